object?[] things = [1, -3, "text", "", 2.5, null, true, new Point(0, 0), new Point(2, 2), new Point(1, 5)];
foreach (var thing in things)
{
    Console.WriteLine(thing switch
    {
        null => "null",
        1 => "one",
        int n and < 0 => $"negative {-n / 2}",
        string { Length: 0 } => "empty",
        string s => s.ToUpper(),
        double d when d > 2 => $"double {d}",
        bool => "bool",
        Point(0, 0) => "origin",
        Point(var x, var y) when x == y => "diagonal",
        Point { Y: > 4 and var y } p => $"high {y} {p.X}",
        _ => "other",
    });
}
foreach (var n in new[] { 3, 5, 15, 7 })
    Console.Write((n % 3, n % 5) switch { (0, 0) => "FB", (0, _) => "F", (_, 0) => "B", _ => n.ToString() });
Console.WriteLine();
int? maybe = 4;
char c = 'q';
Console.WriteLine($"{maybe is > 3 and < 5} {maybe is not null} {maybe is int v && v / 3 == 1} {c is >= 'a' and <= 'z' or '_'} {c is not ('a' or 'b')}");
if (things[2] is not string word) return;
Console.WriteLine(word.Length + " " + (things.Last() is Point { X: 1 }) + " " + (new Line(new(1, 2), null) is { From.X: 1, To: null }));
Console.WriteLine(new Line(new(1, 2), null) is { To.X: 0 } or { From.Y: 9 });
Console.WriteLine(12.5m switch { < 10m => "cheap", 12.5m => "exact", _ => "dear" } + (double.NaN is double.NaN));
try { Console.WriteLine(c switch { 'a' => 1 }); } catch (InvalidOperationException) { Console.WriteLine("no arm"); }

record Point(int X, int Y);
record Line(Point From, Point? To);
