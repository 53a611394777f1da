foreach (var x in new[] { 0.125, 2.5, -0.001, 1234567.891, 1.005 })
    Console.WriteLine($"{x:F2} {x:F0} {x:N} {x:P1} {x:E2} {x:G3} {x:C}");
foreach (var n in new[] { 0, 42, -42, 1234567 })
    Console.WriteLine($"{n:D5} {n:N0} {n:X} {n:x4} {n:F1} {n:C0} {n:E1} {n:B8}");
long wide = -1;
short narrow = -2;
Console.WriteLine($"{wide:X} {narrow:X}");
var format = "F" + 3;
Console.WriteLine(Math.PI.ToString(format));
Console.WriteLine(12.5.ToString(System.Globalization.CultureInfo.InvariantCulture));
