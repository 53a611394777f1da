var cart = new Cart("Ann") { 3, 1 };
cart.Add(2);
cart.Sort();
IList<int> list = cart;
Console.WriteLine($"{cart.Owner} {cart.Total} {list[0]} {cart.FindAll(n => n > 1).Count} {cart.Length()} {string.Join(",", cart)}");
Console.WriteLine(new Cart([4, 5]).Total);
var tags = new Tags { "a", "A", "b" };
foreach (var tag in tags) Console.Write(tag);
Console.WriteLine($" {tags.Count} {tags.Has("B")}");
var stock = new Stock<string> { ["tea"] = 2 };
stock.Add("tea");
Console.WriteLine($"{stock["tea"]} {stock.Keys.Count} {new Stock<string>(stock).ContainsKey("tea")}");

class Cart : List<int>
{
    public string Owner { get; } = "";
    public Cart(string owner) { Owner = owner; }
    public Cart(IEnumerable<int> items) : base(items) { }
    public int Total => this.Sum();
    public int Length() => Count * 10;
}
class Tags() : HashSet<string>(StringComparer.OrdinalIgnoreCase)
{
    public bool Has(string tag) => Contains(tag);
}
class Stock<T> : Dictionary<T, int> where T : notnull
{
    public Stock() { }
    public Stock(IDictionary<T, int> other) : base(other) { }
    public void Add(T item) => this[item] = this.GetValueOrDefault(item) + 1;
}
