Node? none = null;
var chain = new Node("a", new Node("b", null));
Console.WriteLine($"[{none?.Next?.Name}] [{chain.Next?.Name.ToUpper()}] [{chain.Next?.Next?.Name.Length}] {none?.Name.Length > 0}");
List<int>? numbers = null;
Console.WriteLine($"[{numbers?.Sum()}] [{numbers?[0]}] {numbers?.Count ?? -1} {numbers?.Any() == true}");
numbers?.Add(1);
numbers ??= [4, 5];
numbers?.Add(6);
Console.WriteLine($"{numbers?.Where(n => n > 4).Sum()} {numbers?[^1]} {Make()?.Name.Trim().Length}");
Action<string>? say = null;
say?.Invoke("nothing");
say = text => Console.WriteLine(text);
say?.Invoke("something");
string name = none?.Name ?? chain?.Name ?? throw new InvalidOperationException();
Console.WriteLine(name + (none?.Name ?? "") + (none == null || none.Name == "" ? "!" : "?"));
try { Console.WriteLine(none!.Name); } catch (NullReferenceException) { Console.WriteLine("null"); }

static Node? Make() { Console.WriteLine("made once"); return new Node(" x ", null); }

record Node(string Name, Node? Next);
