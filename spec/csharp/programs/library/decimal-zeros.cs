var prices = new[] { 18.0000m, 1.50m, 2m, 0.5m };
var price = prices[1];
Console.WriteLine(string.Join(" ", prices));
Console.WriteLine($"{prices.Sum()} {prices.Average()} {prices.Max()} {price * 2} {price * price} {price + 0.500m} {price / 3} {price % 1}");
Console.WriteLine($"{-price} {Math.Abs(-price)} {Math.Round(prices[0], 2)} {Math.Round(price, 4)} {Math.Floor(price)} {Math.Max(price, 1.5m)} {Math.Min(price, 1.5m)} {Math.Clamp(price, 1, 2)}");
Console.WriteLine(new Line("tea", -3.10m));
object boxed = decimal.Parse("7.70");
Console.WriteLine(boxed);
price++;
Console.WriteLine(price + " " + (decimal)2.50 + " " + default(decimal));

record Line(string Name, decimal Total);
