foreach (var step in Enumerable.Range(0, 5))
{
    try
    {
        try { Run(step); }
        catch (StockException e) when (e.Missing > 1) { Console.WriteLine($"{e.Message} {e.Missing}"); }
        catch (ArgumentException) { Console.WriteLine("argument"); throw; }
        finally { Console.WriteLine("finally"); }
    }
    catch (ShopException error) { Console.WriteLine($"{error.Message} / {error.InnerException?.Message}"); }
    catch { Console.WriteLine("outer"); }
}
using (var outer = new Resource("a"))
using (new Resource("b"))
{
    using var inner = new Resource("c");
    Console.WriteLine("inside");
}
var list = new List<int> { 1, 2 };
try { foreach (var n in list) list.Add(n); } catch (InvalidOperationException) { Console.WriteLine("modified"); }

static int Run(int step) => step switch
{
    0 => throw new StockException(2),
    1 => throw new ArgumentNullException(nameof(step)),
    2 => throw new ShopException("wrapped", new InvalidOperationException("cause")),
    3 => throw new StockException(1),
    _ => step,
};

class StockException(int missing) : Exception($"{missing} short") { public int Missing { get; } = missing; }
class ShopException : Exception
{
    public ShopException(string message) : base(message) { }
    public ShopException(string message, Exception inner) : base(message, inner) { }
}
class Resource(string name) : IDisposable { public void Dispose() => Console.WriteLine("disposed " + name); }
