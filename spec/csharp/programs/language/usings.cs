using System.Text;
using static System.Math;
using static System.Console;
using Table = System.Collections.Generic.Dictionary<string, int>;
using Cell = (int Row, int Column);

Table table = new() { ["a"] = 7 };
Cell cell = (1, 2);
WriteLine($"{Max(table["a"], 2) / 2} {Floor(PI)} {cell.Column} {new StringBuilder("x").Append(1)}");
Int32 old = 5;
String text = String.Empty + old;
WriteLine(text);
