int[] numbers = [3, 5, 7];
Console.WriteLine(numbers.Aggregate((a, b) => a * b));
Console.WriteLine(numbers.Aggregate("", (text, n) => n + text));
Console.WriteLine(numbers.Aggregate(0, (sum, n) => sum + n, sum => sum / 2));
var (low, high) = numbers.Aggregate((Low: 99, High: 0), (r, n) => (Math.Min(r.Low, n), Math.Max(r.High, n)));
Console.WriteLine($"{low} {high}");
var running = numbers.Aggregate(new List<int>(), (list, n) => { list.Add(list.LastOrDefault() + n); return list; });
Console.WriteLine(string.Join(" ", running));
