using Shop.Pricing;

namespace Shop.Orders;

public enum Status { Open, Paid }

public class Order
{
    private readonly List<Line> lines = [];

    public event Action<Order>? Paid;

    public IReadOnlyList<Line> Lines => lines;
    public Status Status { get; private set; }
    public Discount Discount { get; set; } = Discount.None;

    public decimal Subtotal => lines.Sum(line => line.Amount);
    public decimal Total => Subtotal - Discount.For(this);

    /// <summary>Adds units of a product, to its line if it has one.</summary>
    public void Add(string product, decimal price, int units = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(units);
        if (Status == Status.Paid) throw new InvalidOperationException("The order is paid.");

        var index = lines.FindIndex(line => line.Product == product);
        if (index < 0) lines.Add(new Line(product, price, units));
        else lines[index] = lines[index] with { Units = lines[index].Units + units };
    }

    public async Task PayAsync(Func<decimal, Task> charge, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        await charge(Total);
        Status = Status.Paid;
        Paid?.Invoke(this);
    }
}
