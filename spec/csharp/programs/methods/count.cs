var text = "Mississippi";
Console.WriteLine($"{text.Count()} {text.Count(c => c == 's')} {text.LongCount()} {text.LongCount(char.IsUpper)}");
Console.WriteLine(text.Count(c => c == 'i') / 3);
var list = new List<int> { 1, 2, 3 };
Console.WriteLine($"{list.Count} {list.Count()} {list.Count(n => n > 1)}");
if (list.TryGetNonEnumeratedCount(out var known)) Console.WriteLine(known);
Console.WriteLine(list.Where(n => n > 1).TryGetNonEnumeratedCount(out var unknown) + " " + unknown);
