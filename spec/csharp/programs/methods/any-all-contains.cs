string[] tags = ["Red", "green"];
Console.WriteLine(tags.Any());
Console.WriteLine(tags.Any(t => t.StartsWith('g')));
Console.WriteLine(tags.All(t => t.Length > 3));
Console.WriteLine(Array.Empty<int>().All(n => n > 0));
Console.WriteLine(tags.Contains("red"));
Console.WriteLine(tags.Contains("red", StringComparer.OrdinalIgnoreCase));
Console.WriteLine(new[] { (1, 2) }.Contains((1, 2)));
Console.WriteLine(tags.Select(t => new { t.Length }).Contains(new { Length = 5 }));
