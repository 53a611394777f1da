Console.WriteLine(string.Join(" ", Show.Of(1), Show.Of(1L), Show.Of(1.0), Show.Of('a'), Show.Of("a"), Show.Of(1f), Show.Of((byte)1)));
Console.WriteLine(string.Join(" ", Show.Of(true), Show.Of(new[] { 1 }), Show.Of(new List<string>()), Show.Of(1, 2), Show.Of(), Show.Of(x => x)));
Console.WriteLine(Greet("Ada") + Greet("Bob", punctuation: "?") + Greet(greeting: "Yo", name: "Cy"));
Console.WriteLine(Total() + Total(1, 2) + Total(new[] { 3, 4 }) + Total([5]));
Console.WriteLine(Twice(3) + " " + string.Join(",", new[] { 1.5, 2 }.Select(Show.Of)));

static string Greet(string name, string greeting = "Hi", string punctuation = "!") => $"{greeting} {name}{punctuation}";
static int Total(params int[] values) => values.Sum();
static string Twice(decimal amount) => (amount * 2 / 4).ToString("0.0");

static class Show
{
    public static string Of(int value) => "int";
    public static string Of(long value) => "long";
    public static string Of(double value) => "double";
    public static string Of(string value) => "string";
    public static string Of(object value) => "object";
    public static string Of<T>(IEnumerable<T> values) => "sequence";
    public static string Of(Func<int, int> change) => "function";
    public static string Of(params int[] values) => "params";
}
