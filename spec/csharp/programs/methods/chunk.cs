foreach (var row in Enumerable.Range(1, 8).Chunk(3)) Console.WriteLine($"{row.Length}: {string.Join("+", row)} ends with {row[^1]}");
Console.WriteLine(string.Join("-", "ABCDEFG".Chunk(2).Select(pair => new string(pair))));
