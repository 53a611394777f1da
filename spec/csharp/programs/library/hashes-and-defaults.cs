using System.Collections;
using System.Numerics;

var seen = new HashSet<int>();
var isNew = false;
foreach (var number in new[] { 1, 1, 2 }) isNew |= seen.Add(number);
Console.WriteLine($"{isNew} {seen.Count} {false & seen.Add(3)} {seen.Count}");

SortedList<char, int> sorted = [];
sorted['b'] = 1;
object bag = seen;
Console.WriteLine($"{sorted.ContainsKey('b')} {bag is IEnumerable} {new object() is IEnumerable}");

var (first, second) = (new Shingles(), new Shingles());
Console.WriteLine($"{Hash(-7)} {Hash(first) == Hash(first)} {Hash(first) == Hash(second)} {first.Size}");
Console.WriteLine($"{BigInteger.Log10(BigInteger.Pow(10, 400)):F6} {new Ranked<string>().Compare("a", "b")}");

var bits = new BitArray(3) { [1] = true };
using var writer = new StringWriter();
writer.Write(bits[1]);
writer.WriteLine("{0,2}", bits.Length);
Console.Write(writer.ToString());

var (left, right) = (new HashCode(), new HashCode());
left.Add("a");
right.Add("a");
Console.WriteLine($"{left.ToHashCode() == right.ToHashCode()} {TimeSpan.TicksPerHour} {Ranked<int>.Side.Right}");

static int Hash<T>(T value) where T : notnull => value.GetHashCode();

abstract class Profile
{
    private const int Usual = 3;
    protected Profile(int size) => Size = size;
    protected Profile() : this(Usual) { }
    public int Size { get; }
}

class Shingles : Profile;

class Ranked<T>(IComparer<T> comparer)
{
    public enum Side { Left, Right }
    public Side Last { get; set; }
    public Ranked() : this(Comparer<T>.Default) { }
    public int Compare(T left, T right) => comparer.Compare(left, right);
}
