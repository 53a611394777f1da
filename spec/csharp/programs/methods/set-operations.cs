int[] left = [1, 2, 2, 3, 4];
int[] right = [4, 5, 2];
Console.WriteLine(string.Join(" ", left.Union(right)));
Console.WriteLine(string.Join(" ", left.Intersect(right)));
Console.WriteLine(string.Join(" ", left.Except(right)));

string[] mine = ["Oak", "ash"], yours = ["ASH", "elm"];
var anyCase = StringComparer.OrdinalIgnoreCase;
Console.WriteLine(string.Join(" ", mine.Union(yours, anyCase)));
Console.WriteLine(string.Join(" ", mine.Intersect(yours, anyCase)));
Console.WriteLine(string.Join(" ", mine.Except(yours, anyCase)));
Console.WriteLine(string.Concat("banana".Except("n")));
