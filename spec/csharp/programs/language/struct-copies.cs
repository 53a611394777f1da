var a = new Counter();
a.Step();
var b = a;
b.Step();
b.Count += 10;
Console.WriteLine($"{a.Count} {b.Count}");
var all = new Counter[2];
all[0].Step();
all[1].Count = 5;
Console.WriteLine($"{all[0].Count} {all[1].Count}");
var list = new List<Counter> { a };
list[0].Step();
Console.WriteLine(list[0].Count);
Bump(a);
BumpInPlace(ref a);
Console.WriteLine(a.Count);
IStep boxed = a;
boxed.Step();
Console.WriteLine($"{a.Count} {((Counter)boxed).Count}");
var holder = new Holder();
holder.Field.Step();
holder.Fixed.Step();
holder.Line.To.X = 4;
var line = holder.Line;
holder.Line.To.X++;
Console.WriteLine($"{holder.Field.Count} {holder.Fixed.Count} {line.To.X} {holder.Line.To.X} {holder.Line.From.X}");
var pair = (Left: 1, Right: "r");
var other = pair;
other.Left++;
var third = pair with { Left = 7 };
Console.WriteLine($"{pair} {other} {third}");
Console.WriteLine($"{a.Before().Count} {a.Count}");
Point p;
p.X = 1;
p.Y = 2;
var points = new HashSet<Point> { p };
p.X = 3;
Console.WriteLine($"{points.First().X} {points.Contains(new Point { X = 1, Y = 2 })}");

static void Bump(Counter counter) => counter.Step();
static void BumpInPlace(ref Counter counter) => counter.Step();
interface IStep { void Step(); }
struct Counter : IStep
{
    public int Count;
    public void Step() => Count++;
    public Counter Before() { var old = this; Step(); return old; }
}
struct Point { public int X, Y; }
struct Line { public Point From, To; }
class Holder { public Counter Field; public readonly Counter Fixed; public Line Line; }
