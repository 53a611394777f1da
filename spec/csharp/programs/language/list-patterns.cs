int[][] lists = [[], [1], [1, 2], [1, 2, 3, 4], [9, 0, 9]];
foreach (var list in lists)
{
    Console.WriteLine(list switch
    {
        [] => "empty",
        [var only] => $"only {only}",
        [1, 2] => "one, two",
        [var first, .., var last] when first == last => "same ends",
        [_, .. var middle, > 3] => string.Join("+", middle),
        _ => "other",
    });
}
Console.WriteLine("a,b".Split(',') is [var left, "b"] ? left : "no");
Console.WriteLine(new List<string> { "x", "y" } is [_, .. var rest] && rest.Count == 1);
Console.WriteLine("hello" is ['h', .., 'o']);
