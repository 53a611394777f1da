var list = new LinkedList<string>(["b", "d"]);
var c = list.AddAfter(list.First!, "c");
list.AddFirst("a");
list.AddBefore(c, new LinkedListNode<string>("x"));
Console.WriteLine($"{string.Join("", list)} {list.Count} {c.Previous!.Value} {c.Next!.Next is null}");
list.Remove(c);
list.AddLast(c);
c.Value = "a";
list.RemoveFirst();
Console.WriteLine($"{string.Join("", list)} {list.Remove("x")} {list.Remove("x")} {list.Contains("d")} {list.FindLast("a") == c}");
ICollection<string> items = list;
items.Add("z");
list.RemoveLast();
Console.WriteLine($"{items.Count} {list.Last!.Value} {list.Select(text => text.ToUpper()).Last()}");
void Try(Action action)
{
    try { action(); }
    catch (InvalidOperationException error) { Console.WriteLine(error.Message); }
}
Try(() => list.AddLast(c));
Try(() => { foreach (var item in list) list.AddFirst(item); });
list.Clear();
Try(() => list.Remove(c));
Try(list.RemoveLast);
