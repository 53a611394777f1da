string[] steps = ["mix", "rest", "bake", "cool"];
foreach (var (index, step) in steps.Index()) Console.WriteLine($"{index + 1}. {step}");
Console.WriteLine(steps.Index().Where(s => s.Item.Contains('e')).Sum(s => s.Index));
Console.WriteLine(string.Join(" ", steps.Select((s, i) => s[i % s.Length])));
Console.WriteLine(string.Join(" ", steps.Where((_, i) => i % 2 == 1)));
Console.WriteLine(string.Join(" ", steps.TakeWhile((s, i) => s.Length > i + 2)));
Console.WriteLine(string.Join(" ", steps.SkipWhile((s, i) => s.Length > i + 2)));
