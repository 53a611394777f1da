using System.Collections;

object[] things = [new Card(), new Cash(), "text", new GiftCard()];
foreach (var thing in things)
    Console.WriteLine($"{thing is IPay} {thing is IRefund} {(thing as IPay)?.Describe()} {thing is IDisposable}");
IPay pay = new GiftCard();
pay.Limit = 4;
Console.WriteLine($"{pay.Limit} {pay[2]} {pay.Fee} {IPay.Round(7)} {((Card)pay).Limit}");
try { var refund = (IRefund)things[1]; } catch (InvalidCastException) { Console.WriteLine("no refund"); }
var ring = new Ring<int> { 1, 2, 3 };
Console.WriteLine($"{ring.Sum()} {string.Join(",", ring)} {ring[^1]} {Total(ring)}");
foreach (var n in new Countdown(3)) Console.Write(n);
Console.WriteLine(string.Join("", new Letters()));
Base shown = new Hider();
Console.WriteLine($"{shown.Name()} {((Hider)shown).Name()} {((INamed)shown).Name()} {shown.Size} {((Hider)shown).Size}");
using (var first = new Cash()) Console.WriteLine("inside");
Console.WriteLine(new Calculator().Run<int>(new Number(2), new Doubler()));

static int Total(IEnumerable<int> all) { var sum = 0; foreach (var n in all) sum += n; return sum; }
interface IPay
{
    int Limit { get; set; }
    int this[int times] { get; }
    int Fee => Limit / 2;
    string Describe() => "pay " + Hidden();
    private int Hidden() => Limit + 1;
    static int Round(int n) => n / 5 * 5;
}
interface IRefund : IPay { }
class Card : IRefund
{
    int own;
    public int Limit { get; set; } = 1;
    int IPay.Limit { get => own; set => own = value; }
    public int this[int times] => own * times;
    public virtual string Describe() => "card";
}
class GiftCard : Card { public override string Describe() => "gift " + base.Describe(); }
class Cash : IPay, IDisposable
{
    public int Limit { get; set; }
    int IPay.this[int times] => times;
    void IDisposable.Dispose() => Console.WriteLine("closed");
}
class Ring<T> : IEnumerable<T>
{
    readonly List<T> items = [];
    public int Count => items.Count;
    public T this[int index] => items[index % Count];
    public void Add(T item) => items.Add(item);
    public IEnumerator<T> GetEnumerator() { foreach (var item in items) yield return item; }
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
class Countdown(int from)
{
    public Cursor GetEnumerator() => new Cursor(from + 1);
    public struct Cursor(int left)
    {
        public int Current => left;
        public bool MoveNext() => --left > 0;
    }
}
class Letters : IEnumerable<char>
{
    public IEnumerator<char> GetEnumerator() => new Reader();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    class Reader : IEnumerator<char>
    {
        int position = -1;
        public char Current => "abc"[position];
        object IEnumerator.Current => Current;
        public bool MoveNext() => ++position < 3;
        public void Reset() => position = -1;
        public void Dispose() => Console.Write("!");
    }
}
interface INamed { string Name(); }
class Base : INamed { public int Size = 1; public string Name() => "base"; }
class Hider : Base, INamed { public new string Size = "big"; public new string Name() => "hider"; }
interface IVisitor<T> { T Visit(Number number); }
record Number(int Value);
class Doubler : IVisitor<int> { public int Visit(Number number) => number.Value * 2; }
class Calculator { public T Run<T>(Number number, IVisitor<T> visitor) => visitor.Visit(number); }
