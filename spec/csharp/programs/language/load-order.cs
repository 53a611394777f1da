Console.WriteLine($"{Shape.None.Name} {Shape.Count} {Square.Unit.Name}");
Console.WriteLine($"{Limits.First} {Limits.Second} {Limits.Both} {Limits.Table[1]}");
Console.WriteLine($"{Status.All.Count} {Status.Open.Code} {Cache<int>.Empty.Count} {Cache<string>.Make("a").Count}");
Console.WriteLine(Colors.Default + " " + Settings.Name + " " + Settings.Next() + Settings.Next());

abstract class Shape
{
    public static readonly Shape None = new Square("none");
    public static int Count { get; private set; } = 5;
    public abstract string Name { get; }
}
class Square(string name) : Shape
{
    public static readonly Square Unit = new("unit");
    public override string Name => name;
}
static class Limits
{
    public static readonly int First = Second + 1;
    public static readonly int Second = 10;
    public const int Both = Low + High;
    const int Low = 1, High = 2;
    public static readonly int[] Table;
    static Limits() { Table = new int[Both]; for (var i = 0; i < Both; i++) Table[i] = i * Second; }
}
class Status
{
    public static List<Status> All { get; } = new();
    public static Status Open { get; } = new(1);
    public static Status Shut { get; } = new(2);
    public int Code { get; }
    Status(int code) { Code = code; All.Add(this); }
}
class Cache<T>
{
    public static readonly Cache<T> Empty = new();
    public int Count;
    public static Cache<T> Make(T item) => new() { Count = 1 };
}
static class Colors { public const Color Default = Color.Green; }
enum Color { Red, Green }
static class Settings
{
    static int last;
    public static string Name { get; }
    static Settings() { Name = "set"; if (last == 0) return; Name = "never"; }
    public static int Next() => ++last;
}
