int[] first = [1, 2];
int[] second = [1, 2];
Console.WriteLine(first == second);
Console.WriteLine(first.SequenceEqual(second));
Console.WriteLine(first.SequenceEqual(new List<int> { 2, 1 }));
Console.WriteLine("level".SequenceEqual("level".Reverse()));
Console.WriteLine(new List<string> { "a" }.SequenceEqual(new List<string> { "A" }, StringComparer.OrdinalIgnoreCase));
