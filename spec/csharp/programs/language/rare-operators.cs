uint small = 7;
int negative = -8, two = +2;
long wide = 1L << 33;
int? none = null, one = 1;
decimal? price = 2m;
Console.WriteLine($"{small * small} {small & 3} {small << 30} {-small} {-2147483648} {~two} {(float)two} {(float)wide} {(byte)2.9} {(char)'a'}");
Console.WriteLine($"{price != 3} {null == none} {null == null} [{none + null}] {one == default} {default == two} {1 + Day.Monday} {(int)(Day)two}");
Console.WriteLine($"{(Day)(Size)1} {(decimal)Day.Tuesday:0} {(Day)1.0} {((int, int))(1.5, 2.5)} {(double)(two > 1 ? 1 : 2) / 2} {(bool)true}");
(double, double) pair = (1.5, 2.5);
Console.WriteLine(((int, int))pair);
string? text = null, other = null;
text ??= other;
text += two > 1;
(text) = text + "!";
_ = text.Length;
Console.WriteLine($"{text} {!(two == 2)} {!(two != 2)} {(null ?? text)} {(!string.IsNullOrEmpty(text) ? 1 : 0)} {unchecked(negative * two)}");
unchecked { Console.WriteLine(int.MinValue + negative); }
var count = new Counter(1);
count++;
Counter? missing = null;
Console.WriteLine($"{count.Value} {(count & count).Value} {missing < count} {count > missing}");
int x, y;
(x, y) = (3, 4);
(x, _) = (y, x);
(y, _, var z) = (9, 0, 1);
Console.WriteLine($"{x} {y} {z}");

enum Day { Monday, Tuesday }
enum Size { Small, Large }
record Counter(int Value)
{
    public static Counter operator ++(Counter counter) => new(counter.Value + 1);
    public static Counter operator &(Counter a, Counter b) => new(a.Value & b.Value);
    public static bool operator <(Counter? a, Counter? b) => (a?.Value ?? 0) < (b?.Value ?? 0);
    public static bool operator >(Counter? a, Counter? b) => b < a;
}
