Console.WriteLine(new int[0].DefaultIfEmpty().Single() + 1);
Console.WriteLine(new bool[0].DefaultIfEmpty().Single());
Console.WriteLine(new string[0].DefaultIfEmpty().Single() == null);
Console.WriteLine(new string[0].DefaultIfEmpty("none").Single());
Console.WriteLine(new[] { 4, 5 }.DefaultIfEmpty(-1).Max());
Console.WriteLine(new List<double>().DefaultIfEmpty().Average());
Console.WriteLine(new List<(int, string)>().DefaultIfEmpty().First());
