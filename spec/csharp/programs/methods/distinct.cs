string[] words = ["a", "B", "A", "b", "a"];
Console.WriteLine(string.Concat(words.Distinct()));
Console.WriteLine(string.Concat(words.Distinct(StringComparer.OrdinalIgnoreCase)));
Console.WriteLine(string.Concat(words.DistinctBy(w => char.IsUpper(w[0]))));
Console.WriteLine(string.Concat(words.DistinctBy(w => w + "!", StringComparer.InvariantCultureIgnoreCase)));
Console.WriteLine(words.Select(w => new { Key = w.ToLower() }).Distinct().Count());
Console.WriteLine(words.Select(w => new ByValue(w)).Distinct().Count());
Console.WriteLine(words.Select(w => new ByReference { Text = w }).Distinct().Count());
Console.WriteLine(words.Select(w => new[] { w }).Distinct().Count());

record ByValue(string Text);
class ByReference { public string Text = ""; }
