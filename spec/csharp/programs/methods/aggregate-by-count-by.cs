var sales = new[] { ("tea", 3), ("Tea", 4), ("jam", 5), ("tea", 1) };
foreach (var pair in sales.CountBy(s => s.Item1)) Console.WriteLine($"{pair.Key} {pair.Value}");
foreach (var (key, count) in sales.CountBy(s => s.Item1, StringComparer.OrdinalIgnoreCase)) Console.WriteLine($"{key} {count}");
foreach (var pair in sales.AggregateBy(s => s.Item1, 0, (total, s) => total + s.Item2)) Console.WriteLine(pair);
foreach (var pair in sales.AggregateBy(s => s.Item1, key => key + ":", (text, s) => text + s.Item2, StringComparer.OrdinalIgnoreCase))
    Console.WriteLine(pair.Value);
