Console.WriteLine($"{Largest(new[] { 3, 9, 4 })} {Largest(new[] { "b", "C", "a" })} {Pick(true, 1, 2.5) / 2}");
var stack = new Pile<string>();
stack.Push("a");
stack.Push("b");
Console.WriteLine($"{stack.Pop()} {stack.Count} {stack[0]} {stack.Map(s => s.Length)[0] / 2}");
stack[0] += "!";
foreach (var item in stack) Console.WriteLine(item);
Console.WriteLine(stack.Select(s => s.ToUpper()).First());
Console.WriteLine(new Pair<int, string>(1, "x").Swap());
Console.WriteLine(Names(new[] { new City("Oslo") }) + Describe(new City("Rome")) + Describe(true));
int x = 1, y = 2;
Swap(ref x, ref y);
Console.WriteLine($"{x} {y}");

static T Largest<T>(IEnumerable<T> items) where T : IComparable<T> => items.Aggregate((a, b) => a.CompareTo(b) >= 0 ? a : b);
static T Pick<T>(bool first, T a, T b) => first ? a : b;
static string Names<T>(IEnumerable<T> items) where T : INamed => string.Join(",", items.Select(item => item.Name));
static string Describe<T>(T value) => $"<{value}>";
static void Swap<T>(ref T a, ref T b) => (a, b) = (b, a);

interface INamed { string Name { get; } }
record City(string Name) : INamed;
record Pair<A, B>(A First, B Second) { public Pair<B, A> Swap() => new(Second, First); }

class Pile<T> : IEnumerable<T>
{
    private readonly List<T> items = new();
    public int Count => items.Count;
    public T this[int index] { get => items[index]; set => items[index] = value; }
    public void Push(T item) => items.Add(item);
    public T Pop() { var top = items[^1]; items.RemoveAt(items.Count - 1); return top; }
    public Pile<R> Map<R>(Func<T, R> change) { var result = new Pile<R>(); foreach (var item in items) result.Push(change(item)); return result; }
    public IEnumerator<T> GetEnumerator() { foreach (var item in items) yield return item; }
    System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
}
