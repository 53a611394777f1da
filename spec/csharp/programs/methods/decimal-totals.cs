decimal[] prices = [0.1m, 0.2m, 19.99m];
Console.WriteLine(prices.Sum().ToString("F2"));
Console.WriteLine(prices.Take(2).Sum() == 0.3m);
Console.WriteLine($"{prices.Average():F4} {prices.Max():F2} {prices.Min():F2}");
Console.WriteLine(string.Join(" ", prices.OrderDescending().Select(p => $"{p * 3:0.00}")));
Console.WriteLine(prices.Where(p => p > 100).Sum().ToString("F1"));
Console.WriteLine(new[] { 1.0m, 1.00m, 2m }.Distinct().Count());
