using System.Collections;
using static System.Linq.Enumerable;

Console.WriteLine(Range(1, 3).Sum() + " " + string.Join("", new[] { 1, 2 }.Select("n".Plus)));
var tools = new Tools();
var pair = (Twice: new Func<int, int>(n => n * 2), Name: "x");
var halve = double (int n) => n / 2;
Console.WriteLine($"{tools.Step(1)} {pair.Twice(2)} {halve(3) / 2} {Tools.Apply(n => throw new NotSupportedException(), false)}");
Func<int, int, int> add = (a, b) => a + b;
Func<string, object> widened = (Func<object, string>)(value => "any");
Func<char, char> same = c => c;
Console.WriteLine($"{add(1, 2)} {widened("s")} {"ba".Max(same)} {Tools.Total([1, 2])} {Tools.Pass(3, 4)}");
Console.WriteLine($"{Tools.FirstOrNull(new[] { 7 }) / 2} {Tools.Find(new[] { 3 }) / 2} {Tools.Find(new[] { "s" })}");
IEnumerable untyped = new[] { "a", "b" };
foreach (string letter in untyped) Console.Write(letter);
foreach (var n in new Countdown()) Console.Write(n);
foreach (var (w, h) in new[] { new Window() }) Console.WriteLine(w * h);
ValueTuple<int, string> old = new ValueTuple<int, string>(1, "one");
Nullable<int> unset = null;
Console.WriteLine($"{old} {new ValueTuple<int, bool>()} {unset.HasValue} {new { }}");
try { Tools.Fail(); } catch (NotSupportedException) { Console.WriteLine("failed"); }
try { throw new FormatException(); } catch { Console.WriteLine("caught"); }
try { Console.WriteLine("tried"); } finally { Console.WriteLine("done"); }

static class Numbers { public static string Plus(this string a, int b) => a + b; }

class Tools
{
    public Func<int, int> Step { get; } = n => n + 1;
    public static int Apply(Func<int, int> change, bool run) => run ? change(0) : 0;
    public static int Total(IReadOnlyList<int> values) => values.Count;
    public static int Pass(params int[] values) => Add(values);
    static int Add(params int[] values) => values.Sum();
    public static T? FirstOrNull<T>(T[] items) where T : struct => items.Length > 0 ? items[0] : null;
    public static T? Find<T>(T[] items) => items[0];
    public static void Fail() => throw new NotSupportedException();
}
class Countdown { public IEnumerator<int> GetEnumerator() { yield return 2; yield return 1; } }
class Window { public void Deconstruct(out int width, out int height) { width = 2; height = 3; } }
