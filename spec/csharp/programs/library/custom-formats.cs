foreach (var x in new[] { 0, 0.125, -0.004, 1234.5, -9876543.21 })
{
    Console.WriteLine($"{x:0.00} | {x:#.##} | {x:#,##0} | {x:000.0} | {x:0.0%} | {x:0.00E+00}");
    Console.WriteLine(x.ToString("$#,0.00;($#,0.00);nil") + " | " + x.ToString("#,0,'K'"));
}
Console.WriteLine(5551234567.ToString("(###) ###-####"));
Console.WriteLine(7.ToString("00") + ":" + 5.ToString("\\#0"));
