using System.Text.RegularExpressions;
var m = Regex.Match("x=1;y=2;", @"^(?:x=(?<x>\d);|y=(?<y>\d);)+$");
Console.WriteLine(m.Groups["x"].Value + m.Groups["y"].Value);
Console.WriteLine(Regex.IsMatch("abc", @"^(')?abc\1$"));
