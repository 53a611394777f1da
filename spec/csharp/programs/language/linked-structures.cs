var tree = new Tree<string, int>();
foreach (var word in "the quick brown fox".Split(' ')) tree[word] = word.Length;
Console.WriteLine(string.Join(" ", tree.InOrder().Select(p => $"{p.Key}={p.Value}")));
Console.WriteLine($"{tree.TryFind("fox", out var length)} {length} {tree.Count} {tree.Height()}");
var chain = new Chain();
for (var i = 0; i < 4; i++) chain.Push(i);
chain.Reverse();
Console.WriteLine(chain + " " + chain.Clone().Head.Value);
var grid = new int[2, 3];
for (var row = 0; row < grid.GetLength(0); row++)
    for (var column = 0; column < grid.GetLength(1); column++) grid[row, column] = row * 3 + column;
var copy = (int[,])grid.Clone();
copy[0, 0] = 9;
Console.WriteLine($"{grid.Length} {grid[0, 0]} {copy[0, 0]} {grid.Cast<int>().Sum()}");
var jagged = new List<int>[2];
(jagged[0] ??= new()).Add(1);
Console.WriteLine($"{jagged[0].Count} {jagged[1] == null} {jagged[1]?.Count ?? -1}");

class Tree<K, V> where K : IComparable<K>
{
    class Node(K key, V value) { public K Key = key; public V Value = value; public Node Left, Right; }
    Node root;
    public int Count { get; private set; }
    public V this[K key] { set => Put(ref root, key, value); }
    void Put(ref Node node, K key, V value)
    {
        if (node == null) { node = new Node(key, value); Count++; }
        else if (key.CompareTo(node.Key) < 0) Put(ref node.Left, key, value);
        else Put(ref node.Right, key, value);
    }
    public bool TryFind(K key, out V value)
    {
        var node = root;
        while (node != null)
        {
            var order = key.CompareTo(node.Key);
            if (order == 0) { value = node.Value; return true; }
            var next = order < 0 ? node.Left : node.Right;
            node = next;
        }
        value = default;
        return false;
    }
    public int Height() { return Of(root); int Of(Node node) => node is null ? Count * 0 : 1 + Math.Max(Of(node.Left), Of(node.Right)); }
    public IEnumerable<KeyValuePair<K, V>> InOrder()
    {
        var waiting = new Stack<Node>();
        for (var node = root; node != null || waiting.Count > 0; node = node.Right)
        {
            for (; node != null; node = node.Left) waiting.Push(node);
            node = waiting.Pop();
            yield return new(node.Key, node.Value);
        }
    }
}
class Link { public int Value { get; init; } public Link Next { get; set; } }
class Chain
{
    public Link Head { get; private set; }
    public void Push(int value) => Head = new Link { Value = value, Next = Head };
    public Chain Clone() => (Chain)MemberwiseClone();
    public void Reverse()
    {
        Link previous = null, current = Head;
        while (current != null) { var next = current.Next; current.Next = previous; previous = current; current = next; }
        Head = previous;
    }
    public override string ToString() { var text = ""; for (var link = Head; link != null; link = link.Next) text += link.Value; return text; }
}
