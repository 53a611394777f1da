namespace Shop.Tests;

public class PricingTests
{
    [Theory]
    [InlineData(1, 10, 2.03)]
    [InlineData(99, 0, 222.75)]
    [InlineData(100, 10, 191.25)]
    public void TakesAPercentageOff(int units, int percent, decimal total)
    {
        var order = new Order { Discount = new PercentOff(percent) };
        order.Add("tea", 2.25m, units);
        Assert.Equal(total, order.Total);
    }

    public static TheoryData<decimal, decimal[]> Splits => new()
    {
        { 100m, [33.33m, 33.33m, 33.34m] },
        { 0.05m, [0.02m, 0.03m] },
    };

    [Theory]
    [MemberData(nameof(Splits))]
    public void LosesNoCentInInstalments(decimal amount, decimal[] parts)
    {
        Assert.Equal(parts, amount.InParts(parts.Length));
    }
}
