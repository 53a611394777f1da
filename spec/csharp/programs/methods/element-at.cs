var tens = Enumerable.Range(1, 5).Select(n => n * 10);
Console.WriteLine($"{tens.ElementAt(1)} {tens.ElementAt(^1)} {tens.ElementAtOrDefault(9)} {tens.ElementAtOrDefault(^9)}");
Console.WriteLine(tens.Select(n => $"{n}").ElementAtOrDefault(-1) ?? "nothing");
try { tens.ElementAt(5); }
catch (ArgumentOutOfRangeException) { Console.WriteLine("out of range"); }
