namespace Shop.Tools;

public static class Sequences
{
    public static IEnumerable<T> EveryOther<T>(this IEnumerable<T> source) => source.Where((_, index) => index % 2 == 0);
    public static double Median(this IEnumerable<int> source)
    {
        var sorted = source.Order().ToArray();
        var middle = sorted.Length / 2;
        return sorted.Length % 2 == 1 ? sorted[middle] : (sorted[middle - 1] + sorted[middle]) / 2.0;
    }
    public static string OrDash(this string? text) => string.IsNullOrEmpty(text) ? "-" : text;
    public static bool IsEven(this int n) => n % 2 == 0;
    public static int Count(this string text, char wanted) => text.Count(c => c == wanted);
    public static void Dump<T>(this IEnumerable<T> source, string title = "items") => Console.WriteLine($"{title}: {string.Join(" ", source)}");
}

public static class Program
{
    public static void Main(string[] args)
    {
        string? nothing = null;
        Enumerable.Range(1, 7).EveryOther().Select(n => n * n).Dump();
        "hello".EveryOther().Dump(title: "letters");
        var median = new[] { 1, 4 }.Median();
        Console.WriteLine($"{median} {nothing.OrDash()} {4.IsEven()} {"banana".Count('a')} {args.Length}");
        System.Console.WriteLine(Shop.Tools.Sequences.Median([3]) + System.Linq.Enumerable.Sum(new[] { 1, 2 }));
    }
}
