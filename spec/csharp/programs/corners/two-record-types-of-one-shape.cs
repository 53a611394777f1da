var cache = new Dictionary<object, string>();
cache[new CustomerId(7)] = "Ann";
cache[new OrderId(7)] = "an order";
Console.WriteLine(cache[new CustomerId(7)]);
record CustomerId(int Value);
record OrderId(int Value);
