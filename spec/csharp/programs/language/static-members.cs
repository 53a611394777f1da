class Program
{
    static readonly int[] Primes = [2, 3, Limits.Largest];
    static int count;
    const int Doubled = Base * 2;
    const int Base = 4;
    static int Sum => Primes.Sum();

    static int Count(int count) => Program.count += count;

    static int Main()
    {
        var sum = Sum;
        Count(2);
        Count(3);
        Console.WriteLine($"{sum} {count} {Doubled} {Registry.Default.Name} {Registry.Made} {Outer.Inner.Twice(Base)} {Base == 5}");
        Console.WriteLine(new Outer.Inner().Secret(new Outer()) + nameof(Primes) + nameof(Limits.Largest));
        return 0;
    }
}

static class Limits { public static readonly int Largest = new Registry("five").Name.Length + 1; }

class Registry
{
    public static int Made { get; private set; }
    public static Registry Default { get; } = new("default");
    public string Name { get; }
    public Registry(string name) { Name = name; Made++; }
}

class Outer
{
    private int secret = 42;
    public class Inner
    {
        public static int Twice(int n) => 2 * n;
        public int Secret(Outer outer) => outer.secret;
    }
}
