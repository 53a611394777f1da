namespace Shop.Tests;

public class OrderTests
{
    private readonly Order order = new();

    [Fact]
    public void MergesTheLinesOfOneProduct()
    {
        order.Add("tea", 3.50m);
        order.Add("tea", 3.50m, units: 2);
        Assert.Equal(new Line("tea", 3.5m, 3), Assert.Single(order.Lines));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    public void NeedsSomeUnits(int units)
    {
        var error = Assert.Throws<ArgumentOutOfRangeException>(() => order.Add("tea", 1, units));
        Assert.Equal("units", error.ParamName);
    }

    [Fact]
    public async Task IsClosedByPayment()
    {
        var events = new List<string>();
        order.Add("tea", 0.10m, 3);
        order.Paid += paid => events.Add($"{paid.Status}");
        await order.PayAsync(amount =>
        {
            events.Add($"Charged {amount}");
            return Task.CompletedTask;
        });
        Assert.Equal(["Charged 0.30", "Paid"], events);
        Assert.Throws<InvalidOperationException>(() => order.Add("milk", 1));
    }

    [Fact]
    public async Task StaysOpenIfPaymentIsCancelled()
    {
        var cancelled = new CancellationToken(canceled: true);
        await Assert.ThrowsAsync<OperationCanceledException>(() => order.PayAsync(_ => Task.CompletedTask, cancelled));
        Assert.Equal(Status.Open, order.Status);
    }
}
