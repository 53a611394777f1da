var pair = (Name: "a", Count: 1);
var copy = pair;
copy.Count++;
copy.Item1 = "b";
Console.WriteLine($"{pair} {copy} {pair == ("a", 1)} {pair != copy}");
(double Low, decimal High) wide = (1, 2);
(int, char) narrow = (3, 'a');
(decimal, int) converted = narrow;
Console.WriteLine($"{wide.Low / 2} {wide.High / 4:0.0} {converted.Item1 / 2:0.0} {converted.Item2}");
var (min, max) = Bounds([3, 1, 2]);
(min, max) = (max, min);
var (_, (inner, _)) = (0, (5, 6));
int old;
(old, var fresh) = (7, "new");
Console.WriteLine($"{min} {max} {inner} {old} {fresh} {Bounds([4]).Max}");
int[] items = [1, 2, 3];
(items[0], items[^1]) = (items[^1], items[0]);
var table = new Dictionary<string, int> { ["a"] = 1, ["b"] = 2 };
(table["a"], table["b"]) = (table["b"], table["a"]);
foreach (var (key, value) in table) Console.Write($"{key}={value} ");
foreach ((double number, var word) in new[] { (1, "one") }) Console.Write(number / 2 + word);
Console.WriteLine(string.Join("", items) + default((int, string, bool)) + Tuple.Create(1, "x").Item2);
var (w, h) = new Window();
Console.WriteLine($"{w}x{h} {new Window() is (640, _)}");
(int X, int Y)? nowhere = null;
Console.WriteLine($"{nowhere?.X ?? -1} {nowhere == (0, 0)} {(nowhere ?? (1, 2)).Y}");

static (int Min, int Max) Bounds(int[] values) => (values.Min(), values.Max());

class Window { public void Deconstruct(out int width, out int height) { width = 640; height = 480; } }
