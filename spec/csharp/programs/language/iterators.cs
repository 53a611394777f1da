var countdown = From(3);
Console.WriteLine("not started");
Console.WriteLine(string.Join(",", countdown) + " " + string.Join(",", countdown));
foreach (var n in Guarded()) { Console.WriteLine(n); if (n == 2) break; }
var tree = new Tree(2, new Tree(1), new Tree(3));
Console.WriteLine(string.Join(",", tree.InOrder()) + " " + tree.InOrder().Skip(1).First());
Console.WriteLine(string.Join(" ", Pairs("ab")));
using var cursor = From(2).GetEnumerator();
while (cursor.MoveNext()) Console.WriteLine(cursor.Current);

static IEnumerable<int> From(int n)
{
    Console.WriteLine("started");
    while (true)
    {
        if (n == 0) yield break;
        yield return n--;
    }
}

static IEnumerable<int> Guarded()
{
    try { yield return 1; yield return 2; yield return 3; }
    finally { Console.WriteLine("closed"); }
}

static IEnumerable<(int, char)> Pairs(string text)
{
    for (var i = 0; i < text.Length; i++) yield return (i, text[i]);
}

class Tree(int value, Tree? left = null, Tree? right = null)
{
    public IEnumerable<int> InOrder()
    {
        foreach (var item in Of(left)) yield return item;
        yield return Own();
        foreach (var item in Of(right)) yield return item;

        int Own() => value;
        static IEnumerable<int> Of(Tree? tree) => tree?.InOrder() ?? [];
    }
}
