string[] words = ["listen", "stone", "silent", "notes", "tea"];
foreach (var group in words.GroupBy(w => w, new SameLetters())) Console.WriteLine(string.Join("=", group));
Console.WriteLine(string.Join(" ", words.Order(new ByLastLetter())));
Console.WriteLine(string.Join(" ", words.OrderBy(w => w.Length, Comparer<int>.Create((a, b) => b - a))));

class SameLetters : IEqualityComparer<string>
{
    public bool Equals(string? x, string? y) => Sorted(x!) == Sorted(y!);
    public int GetHashCode(string word) => word.Length;
    private static string Sorted(string word) => new(word.Order().ToArray());
}

class ByLastLetter : IComparer<string>
{
    public int Compare(string? x, string? y) => x![^1].CompareTo(y![^1]);
}
