var order = new Order
{
    Id = 1,
    Lines = { "tea", "milk" },
    Address = { City = "Oslo" },
    Counts = { ["tea"] = 2, ["milk"] = 1 },
};
Console.WriteLine($"{order.Id} {order.Lines.Count} {order.Address.City} {order.Counts["tea"]}");
var bag = new Bag { 1, { 2, 3 } };
var ages = new Dictionary<string, List<int>>(StringComparer.OrdinalIgnoreCase) { { "a", new() { 1 } }, { "b", [] } };
var more = new List<int>(new[] { 1, 2 }) { 3 };
Dictionary<char, (int, decimal)> rates = new() { ['a'] = (1, 2) };
List<Order> orders = [new() { Id = 2 }, new Order()];
Console.WriteLine($"{bag.Sum()} {ages["A"][0]} {more.Count} {rates['a'].Item2 / 4:0.0} {orders.Sum(o => o.Id)}");

class Address { public string City { get; set; } = ""; }
class Order
{
    public int Id { get; init; }
    public List<string> Lines { get; } = new();
    public Address Address { get; } = new Address();
    public Dictionary<string, int> Counts { get; } = [];
}
class Bag : IEnumerable<int>
{
    readonly List<int> items = [];
    public void Add(int item) => items.Add(item);
    public void Add(int item, int times) => items.AddRange(Enumerable.Repeat(item, times));
    public IEnumerator<int> GetEnumerator() => items.GetEnumerator();
    System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
}
