using Shop.Orders;

namespace Shop.Pricing;

public class PercentOff(int percent) : Discount
{
    public override decimal For(Order order)
    {
        var rate = percent;
#if BULK_DISCOUNTS
        if (order.Lines.Sum(line => line.Units) >= 100) rate += 5;
#endif
        return Math.Round(order.Subtotal * rate / 100, 2);
    }
}
