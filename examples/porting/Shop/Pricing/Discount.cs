using Shop.Orders;

namespace Shop.Pricing;

public abstract class Discount
{
    public static readonly Discount None = new PercentOff(0);

    public abstract decimal For(Order order);
}
