var next = 0;
int Next() => ++next;
Console.WriteLine("{0,-8}|{1,8:F2}|{2}|{{{0}}}", "tea", 3.456, true);
Console.WriteLine("{1} {0} {1}", Next(), Next());
Console.WriteLine("no holes {0}");
Console.WriteLine(string.Format("{0:D3}-{1}", 7, null));
var template = "{0,6:N1}|{1,-6}|{2}|" + "{3:yyyy}";
Console.WriteLine(string.Format(template + "", 1234.56, false, 'c', new DateTime(2020, 1, 1)));
foreach (var format in new[] { "{0}!", "{1}", "{0" })
{
    try { Console.WriteLine(format, 1e21); }
    catch (FormatException) { Console.WriteLine("bad format"); }
}
const int Width = -6;
Console.WriteLine($"[{42,Width}] [{"x",3}] [{1.5,7:F2}]");
