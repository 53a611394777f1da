Shape[] shapes = [new Circle(1), new Square(1), new Circle(1), new Box(2, 3) { Colour = "red" }];
foreach (var shape in shapes) Console.WriteLine(shape);
Console.WriteLine($"{shapes.Distinct().Count()} {shapes[0] == shapes[2]} {shapes[0] == shapes[1]}");
var painted = shapes[3] with { Colour = "blue" };
Console.WriteLine($"{painted} {painted is Box} {new Animal("a") == new Dog("a", 1)} {new Dog("Rex", 2)}");
Console.WriteLine(new Money(5, "EUR").ToString() + " " + new Money(7).Amount);

abstract record Shape { public string Colour { get; init; } = "none"; public abstract double Area { get; } }
record Circle(double Radius) : Shape { public override double Area => 3 * Radius * Radius; }
record Square(double Side) : Shape { public override double Area => Side * Side; }
record Box(double Width, double Height) : Shape { public override double Area => Width * Height; }
record Animal(string Name);
record Dog(string Name, int Tricks) : Animal(Name);
record Money(int Amount, string Currency)
{
    public Money(int amount) : this(amount, "USD") { }
    public override string ToString() => $"{Amount} {Currency}";
}
