void Fill(ICollection<int> target)
{
    target.Add(1);
    target.Add(1);
    target.Add(2);
    Console.WriteLine($"{target.Count} {target.Remove(1)} {target.Contains(1)}");
    target.Clear();
}
Fill(new List<int>());
Fill(new HashSet<int>());
IReadOnlyList<string> names = new List<string> { "a", "b" }.AsReadOnly();
IReadOnlyCollection<char> letters = new HashSet<char>("hello");
IDictionary<string, int> map = new Dictionary<string, int>();
map.Add(new KeyValuePair<string, int>("k", 1));
IList<int> list = new[] { 3, 4 };
Console.WriteLine($"{names[1]} {names.Count} {letters.Count} {map["k"]} {map.Count} {list.IndexOf(4)}");
