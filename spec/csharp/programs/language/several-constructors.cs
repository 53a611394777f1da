Console.WriteLine($"{new Order(1)} {new Order("2")} {new Order()} {new Rush(3, 4)} {new Rush("5")}");
Console.WriteLine($"{new Circle(2).Name} {new Circle().Name} {new Square("sq", 3).Name}");
Console.WriteLine($"{new Box<int>(1).Items.Count} {new Box<string>(["a", "b"]).Items.Count} {new Box<int>().Items.Count}");
foreach (var e in new StockException[] { new(), new("low"), new("low", new Exception("inner")), new(7), new LateException() })
    Console.WriteLine($"{e.Message} {e.InnerException?.Message} {e.Code} {e is LateException}");
Console.WriteLine(new RangeException("n").Message);
Console.WriteLine(Single.Instance.Id + " " + new Early(true).State + new Early(false).State + new Early("x").State);

class Order
{
    public int Id { get; }
    public string Log { get; private set; } = "";
    public Order(int id) { Id = id; Log += "int;"; }
    public Order(string id) : this(int.Parse(id)) { Log += "text;"; }
    public Order() : this("9") { Log += "none;"; }
    public override string ToString() => Id + ":" + Log;
}
class Rush : Order
{
    readonly int days;
    public Rush(int id, int days) : base(id.ToString() + days) { this.days = days; }
    public Rush(string id) : base() { days = id.Length; }
    public override string ToString() => base.ToString() + days;
}
abstract class Shape
{
    public string Name { get; }
    protected Shape(string name) { Name = name; }
    protected Shape(int sides) { Name = sides + " sides"; }
}
class Circle : Shape
{
    public Circle(int radius) : base(radius * 0) { }
    public Circle() : base("round") { }
}
class Square(string name, int side) : Shape(name + side);
class Box<T>
{
    public List<T> Items { get; } = new();
    public Box() { }
    public Box(T item) { Items.Add(item); }
    public Box(IEnumerable<T> items) { Items.AddRange(items); }
}
class StockException : Exception
{
    public int Code { get; }
    public StockException() { }
    public StockException(string message) : base(message) { }
    public StockException(string message, Exception inner) : base(message, inner) { }
    public StockException(int code) : this($"code {code}") => Code = code;
}
class LateException : StockException { }
class RangeException(string name) : ArgumentOutOfRangeException(name, "Too far.");
class Single
{
    public static Single Instance { get; } = new Single();
    public int Id { get; } = 4;
    private Single() { }
}
class Early
{
    public int State;
    public Early(bool stop) { State = 1; if (stop) return; State = 2; }
    public Early(string text) { int Twice() => State * 2; State = 3; State = Twice(); }
}
