var a = new Point { X = 1 };
var b = a;
b.X = 5;
b.Y += 2;
Console.WriteLine($"{a.X} {a.Y} {b.X} {b.Y} {a.Equals(new Point { X = 1 })}");
var points = new Point[2];
points[0].X++;
Move(points[1]);
Console.WriteLine($"{points[0].X} {points[1].X} {points.Where(p => p.X > 9).FirstOrDefault().Y}");
var line = new Line();
var copy = line;
line.End.X = 3;
Console.WriteLine($"{line.End.X} {copy.End.X}");
Point late;
late.X = 1;
late.Y = 2;
var size = new Size(2, 3);
var wider = size;
wider.Width = 4;
Console.WriteLine($"{late.Y} {size} {wider} {default(Size)} {size == new Size(2, 3)}");
var v = new Vector(1, 2) + new Vector(3, 4) * 2;
v += -v * 2;
Console.WriteLine($"{v} {default(Vector)} {new Vector()} {v == new Vector(-7, -10)} {(double)v}");
Vector lifted = 3;
Console.WriteLine(lifted);

static void Move(Point p) => p.X = 100;

struct Point { public int X; public int Y; }
struct Line { public Point Start, End; }
record struct Size(int Width, int Height);
readonly struct Vector
{
    public int X { get; }
    public int Y { get; }
    public Vector(int x, int y) => (X, Y) = (x, y);
    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y);
    public static Vector operator *(Vector a, int k) => new(a.X * k, a.Y * k);
    public static Vector operator -(Vector a) => a * -1;
    public static bool operator ==(Vector a, Vector b) => a.Equals(b);
    public static bool operator !=(Vector a, Vector b) => !(a == b);
    public static implicit operator Vector(int n) => new(n, n);
    public static explicit operator double(Vector a) => a.X / 2.0;
    public override string ToString() => $"<{X}, {Y}>";
}
