// A struct is changed by the very expression that is being stored in it, or passed to it.
var p = new Pair();
p.A = p.B = 5;
p.A += p.B *= 2;
Console.WriteLine($"{p.A} {p.B}");
p.A = p.Bump(1);
Console.WriteLine($"{p.A} {p.B}");
Console.WriteLine(p.Sum(p.A = 100) + " " + p.Bump(p.Bump(2)) + " " + p.B);

var holder = new Holder();
holder.Pair.A = holder.Raise();
Console.WriteLine($"{holder.Pair.A} {holder.Pair.B} {holder.Pair.Sum(holder.Raise())}");

var pairs = new Pair[2];
var at = 0;
pairs[at].A = pairs[at++].B = 3;
Console.WriteLine($"{pairs[0].A} {pairs[0].B} {pairs[1].A}");

var tuple = (A: 1, B: 2);
tuple.A = tuple.B++;
Console.WriteLine(tuple);

int[] cycle = [1, 2, 0];
(cycle[0], cycle[cycle[0]]) = (cycle[cycle[0]], cycle[0]);
Console.WriteLine(string.Join(",", cycle));

Task Done() => Task.FromResult(0);
await Done();
try { Console.WriteLine((decimal)(p.A / 0.0)); }
catch (OverflowException error) { Console.WriteLine(error.Message); }

struct Pair
{
    public int A, B;
    public int Bump(int by) => B += by;
    public int Sum(int extra) => A + B + extra;
}

class Holder
{
    public Pair Pair;
    public int Raise() => ++Pair.B;
}
