string[] words = ["pear", "Fig", "apple"];
Console.WriteLine($"{words.Min()} {words.Max()} {words.Min(w => w.Length)} {words.Max(w => w[0])}");
Console.WriteLine($"{words.Min(StringComparer.Ordinal)} {words.Max(StringComparer.Ordinal)}");
Console.WriteLine($"{words.MinBy(w => w.Length)} {words.MaxBy(w => w.Length)} {words.MinBy(w => w, StringComparer.Ordinal)}");
Console.WriteLine($"{"aZb".Max()} {"aZb".Min()}");
Console.WriteLine($"[{words.Where(w => w == "").Max()}] [{new int?[] { null }.Max()}]");
Console.WriteLine(new[] { (2, "b"), (2, "c"), (1, "z") }.Max());
