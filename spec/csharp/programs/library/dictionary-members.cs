var ages = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase) { { "Ann", 30 }, { "Bo", 0 } };
var keys = ages.Keys;
ages["ANN"]++;
ages["Cy"] = 5;
Console.WriteLine($"{keys.Count} {string.Join(",", keys)} {string.Join(",", keys)} {ages.Values.Sum()} {ages.Keys.Contains("cy")}");
Console.WriteLine($"{ages.TryGetValue("bo", out var bo)} {bo} {ages.TryGetValue("zz", out var zz)} {zz}");
Console.WriteLine($"{ages.TryAdd("cy", 1)} {ages.ContainsKey("CY")} {ages.ContainsValue(31)} {ages.GetValueOrDefault("zz", -1)}");
foreach (var (name, age) in ages) Console.WriteLine($"{name} {age}");
var groups = new Dictionary<(int, int), List<string>>();
foreach (var word in new[] { "ab", "cd", "e" })
{
    if (!groups.TryGetValue((word.Length, 0), out var list)) groups[(word.Length, 0)] = list = new List<string>();
    list.Add(word);
}
Console.WriteLine(string.Join(" ", groups.Select(g => $"{g.Key}={g.Value.Count}")));
var notes = new Dictionary<int, string?> { [1] = null };
Console.WriteLine(notes.TryGetValue(1, out var note) + " " + (note == null));
