string[] texts = ["10", "10", "10"];
Console.WriteLine(string.Join(",", texts.Select(int.Parse)));
Console.WriteLine(string.Join(",", new[] { -1.5, 2 }.Select(Math.Abs).Select(Label)));
Console.WriteLine("a1b2".Count(char.IsDigit) + " " + texts.Where(new HashSet<string> { "10" }.Contains).Count());
var scale = new Scale(3);
var scaled = new[] { 1, 2 }.Select(scale.Apply);
Console.WriteLine(string.Join(",", scaled));
new List<bool> { true }.ForEach(Console.WriteLine);
Console.WriteLine(new[] { 3, 8, 5 }.Aggregate(Math.Max) + " " + new[] { "x", "y" }.Select(WithIndex).Last());
Console.WriteLine(new[] { 1, 2 }.Sum(Price).ToString("0.0") + " " + new[] { 1, 2, 3 }.Count(new[] { 2, 3 }.Contains));
Func<int, int> bound = scale.Apply;
scale = new Scale(100);
Console.WriteLine(bound(1) + " " + scaled.First());

static string Label(double value) => "#" + value;
static string WithIndex(string text, int index) => text + index;
static decimal Price(int count) => count * 1.5m;

class Scale(int factor) { public int Apply(int n) => n * factor; }
