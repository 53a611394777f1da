var triples =
    from a in Enumerable.Range(1, 20)
    from b in Enumerable.Range(a, 21 - a)
    from c in Enumerable.Range(b, 21 - b)
    where a * a + b * b == c * c
    select (a, b, c);
foreach (var (a, b, c) in triples) Console.WriteLine($"{a}² + {b}² = {c}²");

var squares = from file in "abc" from rank in new[] { 1, 2 } select $"{file}{rank}";
Console.WriteLine(string.Join(" ", squares));
