int[] numbers = [10, 9, 100, -1];
Console.WriteLine(string.Join(" ", numbers.Order()));
Console.WriteLine(string.Join(" ", numbers.OrderDescending()));
Console.WriteLine(string.Concat("bAaB_1".Order()));
Console.WriteLine(string.Concat("bAaB_1".OrderDescending()));

string[] words = ["b", "A", "a", "B"];
Console.WriteLine(string.Concat(words.Order()));
Console.WriteLine(string.Concat(words.Order(StringComparer.Ordinal)));
Console.WriteLine(string.Concat(words.OrderDescending(StringComparer.OrdinalIgnoreCase)));
Console.WriteLine(string.Join(",", new int?[] { 2, null, 1 }.Order()));
