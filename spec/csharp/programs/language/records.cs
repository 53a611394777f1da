var ada = new Person("Ada", 36);
var twin = new Person("Ada", 36);
var older = ada with { Age = 37 };
Console.WriteLine($"{ada == twin} {ada != older} {ada.Equals(twin)} {ReferenceEquals(ada, twin)}");
Console.WriteLine(older);
var (name, age) = older;
Console.WriteLine($"{name} {age} {new[] { ada, twin, older }.Distinct().Count()}");
Console.WriteLine(new Team("A", ada, true, null, Level.High, 0.5));
var tags = new List<string> { "x" };
Console.WriteLine($"{new Post("t", tags) == new Post("t", tags)} {new Post("t", tags) == new Post("t", ["x"])}");
var point = new Point(1) { Label = "p" };
Console.WriteLine($"{point.X} {point.Y} {point.Label} {point == new Point(1, 9) { Label = "p" }} {new Point(Y: 2, X: 3).X}");
Console.WriteLine(new Empty());

enum Level { Low, High }
record Person(string Name, int Age);
record Team(string Name, Person Lead, bool Active, int? Size, Level Level, double Share);
record Post(string Title, List<string> Tags);
record Point(int X, int Y = 9) { public string? Label { get; init; } }
record Empty;
