object boxed = 42;
object text = "t";
Console.WriteLine($"{(int)boxed / 5} {boxed} {text as string} [{boxed as string}] {boxed.Equals(42)} {boxed is string}");
try { Console.WriteLine((string)boxed); } catch (InvalidCastException e) { Console.WriteLine(e.Message); }
try { Console.WriteLine((int)text); } catch (InvalidCastException e) { Console.WriteLine(e.Message); }
decimal price = 7;
price /= 2;
price++;
Console.WriteLine($"{price:0.0} {(int)price} {(double)price / 2} {(decimal)0.25 + 1:0.00} {-price:0.0} {(true ? 1 : 2m) / 2:0.0}");
var choice = price > 1 ? 1 : 2.5;
int? optional = price > 100 ? 1 : null;
long wide = optional ?? 5;
Console.WriteLine($"{choice / 2} [{optional}] {wide / 2} {(optional ?? 0.5) + 1}");
IEnumerable<char> letters = "a😀";
IEnumerable<object> objects = new List<string> { "x" };
IReadOnlyList<int> view = new[] { 1, 2 };
var lazy = view.Where(n => n > 1);
lazy = new List<int> { 7, 8 };
Console.WriteLine($"{letters.Count()} {objects.First()} {view.Count} {lazy.Sum()}");
