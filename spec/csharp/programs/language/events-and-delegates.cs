var till = new Till();
void Note(object? sender, int amount) => Console.WriteLine($"note {amount}");
var audit = new Audit();
till.Sold += Note;
till.Sold += audit.Record;
till.Sold += (_, amount) => Console.WriteLine($"lambda {amount}");
till.Sell(1);
till.Sold -= Note;
till.Sold -= audit.Record;
till.Sell(2);
Console.WriteLine(audit.Total);
Action greet = () => Console.Write("a");
greet += () => Console.WriteLine("b");
greet();
Parser parse = (string text, out int value) => int.TryParse(text, out value);
Console.WriteLine($"{parse("4", out var four)} {four} {parse("x", out _)}");
Change twice = (ref int n) => n *= 2;
int[] cells = [3];
twice(ref cells[0]);
Console.WriteLine(cells[0]);
Audit? missing = null;
missing?.Total = 3;
audit?.Total += 3;
Console.WriteLine(audit.Total);

delegate bool Parser(string text, out int value);
delegate void Change(ref int n);
class Till
{
    public event EventHandler<int>? Sold;
    public void Sell(int amount) => Sold?.Invoke(this, amount);
}
class Audit
{
    public int Total;
    public void Record(object? sender, int amount) => Total += amount;
}
