namespace Shop.Orders;

public record Line(string Product, decimal Price, int Units)
{
    public decimal Amount => Price * Units;
}
