using System.Collections;

var cells = new int[2];
var holder = new Plain();
Console.WriteLine($"{int.TryParse("4", out cells[1])} {int.TryParse("5", out holder.Count)} {cells[1]} {holder.Count}");
Console.WriteLine($"{holder} {holder.Equals(holder)} {holder.Equals(new Plain())} {new Price(2):C} {new Price(3)}");
Bag bag = [1, 2, .. cells];
Console.WriteLine(string.Join("", bag));
int Say(int n) { Console.Write(n); return n; }
Console.WriteLine(new Child(Say).Sum);
var grid = new Pair(1, 2);
var before = grid;
grid[0] = 7;
grid.Swap();
Console.WriteLine($"{grid[0]} {grid[1]} {before[0]} {default(Pair)[1]}");
lock (holder) { lock (Gate()) Console.WriteLine("locked"); }
var router = new Router();
IRoute<int, string> byNumber = router;
IRoute<string, int> byName = router;
IRoute<Plain, bool> byObject = router;
Console.WriteLine($"{byNumber.Find(2)} {byName.Find("abc") + 1} {byObject.Find(holder)}");
object value = new List<int> { 1 };
Console.WriteLine(((List<int>)value).Count + " " + ((IEnumerable<int>)value).Sum() + " " + (long?)(object?)null + (Level)(object)Level.High);
try { Console.WriteLine(((List<int>)(object)"text").Count); } catch (InvalidCastException) { Console.WriteLine("not a list"); }
try { throw new FormatException("a"); } catch (Exception e) { e = new Exception("b" + e.Message); Console.WriteLine(e.Message); }
Func<int, int> pick = n => n > 0 ? n : throw new ArgumentException("none");
Func<Task<List<int>>> load = async () => { await Task.Yield(); return []; };
Console.WriteLine(pick(1) + (await load()).Count);

static object Gate() { Console.Write("gate "); return new object(); }
enum Level { Low, High }
class Plain
{
    public int Count;
    public override string ToString() => base.ToString() + Count;
    public override bool Equals(object? other) => base.Equals(other);
    public override int GetHashCode() => base.GetHashCode();
}
class Price(int cents) : IFormattable
{
    public string ToString(string? format, IFormatProvider? provider) => (format ?? "G") + cents;
}
class Bag : IEnumerable<int>
{
    readonly List<int> items = [];
    public void Add(int item) => items.Add(item * 2);
    public IEnumerator<int> GetEnumerator() => items.GetEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
class Parent(int first, int second) { public int Sum => first * 10 + second; }
class Child(Func<int, int> say) : Parent(second: say(1), first: say(2));
struct Pair(int left, int right)
{
    public int this[int side]
    {
        get => side == 0 ? left : right;
        set { if (side == 0) left = value; else right = value; }
    }
    public void Swap() => this = new Pair(right, left);
}
interface IRoute<K, V> { V Find(K key); }
class Router : IRoute<int, string>, IRoute<string, int>, IRoute<Plain, bool>
{
    public string Find(int key) => "#" + key;
    public int Find(string key) => key.Length;
    bool IRoute<Plain, bool>.Find(Plain key) => key.Count > 0;
}
