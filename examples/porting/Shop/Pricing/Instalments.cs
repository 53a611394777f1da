namespace Shop.Pricing;

public static class Instalments
{
    /// <summary>Splits an amount into equal parts. The last takes the cents that are left.</summary>
    public static IEnumerable<decimal> InParts(this decimal amount, int count)
    {
        var part = Math.Floor(amount * 100 / count) / 100;
        return Enumerable.Repeat(part, count - 1).Append(amount - part * (count - 1));
    }
}
