void Try(string name, Func<object> query)
{
    try { Console.WriteLine($"{name}: {query()}"); }
    catch (InvalidOperationException e) { Console.WriteLine($"{name}: {e.Message}"); }
}

var none = Enumerable.Empty<int>();
Try("First", () => none.First());
Try("Last", () => none.Last(n => n > 0));
Try("Single", () => new[] { 1, 2 }.Single());
Try("Max", () => none.Max());
Try("MaxBy", () => none.MaxBy(n => n));
Try("Average", () => none.Average());
Try("Aggregate", () => none.Aggregate((a, b) => a + b));
