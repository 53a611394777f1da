int[] days = [1, 2, 3];
string[] weather = ["sun", "rain"];
Console.WriteLine(string.Join(" ", days.Zip(weather)));
Console.WriteLine(string.Join(" ", days.Zip(weather, (d, w) => $"{d}:{w}")));
foreach (var row in days.Zip(weather, "xyz")) Console.WriteLine($"{row.First} {row.Second} {row.Third}");
Console.WriteLine(days.Zip(days.Skip(1)).All(pair => pair.First < pair.Second));
Console.WriteLine("GATTACA".Zip("GACTATA", (a, b) => a == b ? 0 : 1).Sum());
