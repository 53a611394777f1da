using System.Collections;
using System.Collections.Immutable;
var mixed = new ArrayList { 1, "a", 2 };
mixed.Add(3);
Console.WriteLine(mixed.OfType<int>().Sum() + " " + mixed.Count + " " + mixed[1]);
var fixedList = ImmutableList.Create(1, 2);
Console.WriteLine($"{fixedList.Add(3).Count} {fixedList.Count} {new[] { 4 }.ToImmutableArray().Length} {fixedList.ToImmutableHashSet().Contains(2)}");
var lazy = new Lazy<int>(() => { Console.WriteLine("made"); return 1; });
Console.WriteLine(lazy.IsValueCreated);
Console.WriteLine(lazy.Value + lazy.Value);
using var cursor = fixedList.GetEnumerator();
while (cursor.MoveNext()) Console.WriteLine(cursor.Current);
var names = new Queue<string?>(new[] { null, "b" });
while (names.TryDequeue(out var name)) Console.WriteLine($"[{name}]");
IEnumerable<string> folded = new[] { "a" }.ToHashSet(StringComparer.OrdinalIgnoreCase);
Console.WriteLine(folded.Contains("A"));
var byArray = new Dictionary<int[], int> { [new[] { 1 }] = 1 };
Console.WriteLine(byArray.ContainsKey(new[] { 1 }));
var stock = new Dictionary<string, int> { ["tea"] = 2 };
Console.WriteLine(stock.Remove("tea", out var left) + " " + left);
var notes = new Dictionary<int, string?> { [1] = null };
Console.WriteLine($"[{notes.GetValueOrDefault(1, "none")}] {new Dictionary<int, string?>(notes).Count}");
var pairs = new List<(int, int)>(4) { (1, 2), (3, 4), (1, 2) };
Console.WriteLine(pairs.LastIndexOf((1, 2)) + " " + pairs.FindIndex(1, p => p.Item1 == 1));
Console.WriteLine(pairs.TryGetNonEnumeratedCount(out var count) + " " + count);
pairs.Sort(new ByLast());
var target = new (int, int)[3];
pairs.CopyTo(target);
Console.WriteLine(target[0] + " " + Tuple.Create(1, "a") + " " + Array.LastIndexOf(new[] { 1, 1 }, 1));
var words = new[] { "a", "b" };
Array.Clear(words);
Console.WriteLine(words[0] == null);

class ByLast : IComparer<(int, int)>
{
    public int Compare((int, int) x, (int, int) y) => y.Item2 - x.Item2;
}
