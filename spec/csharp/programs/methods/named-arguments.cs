string[] words = ["kiwi", "fig", "plum"];
var lengths = words.ToDictionary(elementSelector: w => w.Length, keySelector: w => w);
Console.WriteLine(lengths["fig"]);
Console.WriteLine(words.Aggregate(seed: 0, func: (total, w) => total + w.Length));
Console.WriteLine(string.Join(" ", Enumerable.Range(start: 3, count: 2)));
Console.WriteLine(Enumerable.Count(Enumerable.Where(words, w => w.Length == 4)));
Console.WriteLine(words.Select<string, double>(w => w.Length).Sum() / 2);
