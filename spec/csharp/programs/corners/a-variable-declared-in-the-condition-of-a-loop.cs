var rows = new Queue<string>(new[] { "a", "b" });
var words = new[] { "ant", "bee", "asp" };
var found = new List<IEnumerable<string>>();
while (rows.TryDequeue(out var prefix)) found.Add(words.Where(w => w.StartsWith(prefix)));
Console.WriteLine(string.Join(" | ", found.Select(f => string.Join(",", f))));
