var point = new Point(1, 2);
Console.WriteLine($"{point} {point.Copy()}");
switch (point.X) { case 0: int Twice(int n) => n * 2; break; default: Console.WriteLine(Twice(4)); break; }

record Place(int X) { protected Place(Place other) { X = other.X; } }
record Point(int X, int Y) : Place(X)
{
    protected Point(Point other) : base(other) { Y = other.Y + 1; }
    public Point Copy() => new(this);
}
