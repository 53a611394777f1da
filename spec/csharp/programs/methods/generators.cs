Console.WriteLine(string.Join(" ", Enumerable.Range(-2, 5)));
Console.WriteLine(string.Concat(Enumerable.Repeat("ab", 3)));
Console.WriteLine(Enumerable.Empty<string>().Count());
Console.WriteLine(string.Join(" ", Enumerable.Sequence(10, 0, -5)));
Console.WriteLine(string.Join(" ", Enumerable.Sequence(0.0, 1.0, 0.25)));
Console.WriteLine(string.Join(" ", Enumerable.InfiniteSequence(1, 3).Select(n => n / 2).Take(4)));
Console.WriteLine(string.Concat(Enumerable.Range('a', 5).Select(code => (char)code)));
