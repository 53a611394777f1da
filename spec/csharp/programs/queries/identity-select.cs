var source = new List<int> { 3, 1, 2 };
var view = from n in source select n;
var copy = (from n in source select n).ToList();
source.Add(9);
copy.Add(7);
Console.WriteLine(string.Join(" ", view));
Console.WriteLine(string.Join(" ", copy));
Console.WriteLine(string.Join(" ", source));
