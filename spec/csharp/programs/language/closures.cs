var shared = new List<Func<int>>();
for (var i = 0; i < 3; i++) shared.Add(() => i);
var own = new List<Func<int>>();
foreach (var i in new[] { 0, 1, 2 }) own.Add(() => i);
for (var i = 0; i < 2; i++) { var copy = i; own.Add(() => copy); }
Console.WriteLine(string.Join("", shared.Select(f => f())) + " " + string.Join("", own.Select(f => f())));
IEnumerable<int> query = Enumerable.Range(0, 6);
for (var i = 0; i < 3; i++) query = query.Where(n => n != i);
Console.WriteLine(string.Join("", query));
var limit = 2;
var small = new[] { 1, 2, 3 }.Where(n => n < limit);
limit = 4;
Console.WriteLine(small.Count());
Func<int, Func<int, int>> add = a => b => a + b;
Func<int, int> fibonacci = null!;
fibonacci = n => n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
var square = (int n) => n * n;
Predicate<int> isOdd = delegate (int n) { return n % 2 == 1; };
Rule halve = n => n / 2;
var parse = Half;
Console.WriteLine($"{add(1)(2)} {fibonacci(10)} {square(7) / 2} {isOdd(3)} {halve(5)} {halve.Invoke(9)} {parse(3)}");
string? last = null;
new List<string> { "a", "b" }.ForEach(word => last = word);
Console.WriteLine(last?.ToUpper());

static double Half(int n) => n / 2.0;
delegate double Rule(int n);
