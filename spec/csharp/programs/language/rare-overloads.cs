using System.Diagnostics;

Console.WriteLine(new[] { 4, 5 }.Second() + " " + "ab".Joined('-', 2));
Console.WriteLine(Runner.Run(() => Task.FromResult(1)) + " " + Runner.Run(Runner.Quick));
Console.WriteLine(Runner.Name(new[] { 1 }.ToList()) + " " + new Sub().Count(1, 2, 3));

const int Whole = (int)7.9m;
byte small = Whole;
Console.WriteLine(small + " " + TimeSpan.TicksPerSecond / 10);

var calls = 0;
Runner.Trace(calls++);
Console.WriteLine(calls);

// A sequence that was made earlier empties the list while it is read.
var items = new List<int> { 1 };
var emptying = new[] { 1 }.Select(n => { items.Clear(); return n; });
try
{
    if (items.Count > 0) Console.WriteLine(emptying.Sum() + items[0]);
}
catch (ArgumentOutOfRangeException) { Console.WriteLine("empty"); }

static class Extensions
{
    extension<T>(IList<T> list)
    {
        public T Second() => list[1];
    }

    extension(string text)
    {
        public string Joined(char separator, int times) => string.Join(separator, Enumerable.Repeat(text, times));
    }
}

static class Runner
{
    public static ValueTask<int> Quick() => new(1);
    public static string Run(Func<ValueTask<int>> work) => "value task";
    public static string Run(Func<Task<int>> work) => "task";
    public static string Name(IQueryable<int> source) => "queryable";
    public static string Name(IEnumerable<int> source) => "enumerable";

    [Conditional("VERBOSE")]
    public static void Trace(int value) => Console.WriteLine(value);
}

class Top { public virtual int Count(params int[] all) => 0; }
class Sub : Top { public override int Count(int[] all) => all.Length; }
