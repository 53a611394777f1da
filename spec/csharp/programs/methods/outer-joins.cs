string[] words = ["a", "bb", "cccc"];
int[] lengths = [2, 3, 1];
Console.WriteLine(string.Join(" ", words.LeftJoin(lengths, w => w.Length, n => n, (w, n) => $"{w}={n}")));
Console.WriteLine(string.Join(" ", words.RightJoin(lengths, w => w.Length, n => n, (w, n) => $"{w ?? "?"}={n}")));

string[] loud = ["BB", "Z"];
var anyCase = StringComparer.OrdinalIgnoreCase;
Console.WriteLine(string.Join(" ", words.LeftJoin(loud, w => w, l => l, (w, l) => w + l, anyCase)));
Console.WriteLine(string.Join(" ", words.RightJoin(loud, w => w, l => l, (w, l) => w + l, anyCase)));
