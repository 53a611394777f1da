static bool IsOdd(int n) => n % 2 != 0;
static string Pad(int n) => n.ToString().PadLeft(3, '.');

var numbers = "10 11 -13".Split(' ').Select(int.Parse).ToList();
Console.WriteLine(string.Concat(numbers.Where(IsOdd).Select(Math.Abs).Select(Pad)));
var allowed = new HashSet<int> { 10, -13 };
numbers.Where(allowed.Contains).ToList().ForEach(Console.WriteLine);
Console.WriteLine(numbers.Aggregate(Math.Max));
Console.WriteLine(new[] { "", " ", "x" }.Count(string.IsNullOrWhiteSpace));
Console.WriteLine(string.Concat("a1b2".Where(char.IsLetter).Select(char.ToUpper)));
