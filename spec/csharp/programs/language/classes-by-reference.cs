var first = new Item { Name = "tea" };
var second = new Item { Name = "tea" };
var same = first;
same.Count++;
Console.WriteLine($"{first == second} {first.Equals(second)} {first == same} {first.Count}");
Console.WriteLine($"{new[] { first, second, same }.Distinct().Count()} {new List<Item> { first }.Contains(second)} {first}");
var keys = new[] { new Key(1), new Key(1), new Key(2) };
Console.WriteLine($"{keys.Distinct().Count()} {keys[0] == keys[1]} {keys[0].Equals(keys[1])} {keys.Max()}");
Console.WriteLine(new[] { new Loose(1), new Loose(1) }.Distinct().Count() + " " + new Loose(1).Equals(new Loose(1)));
var a = new { X = 1 };
var b = new { X = 1 };
Console.WriteLine($"{a == b} {a.Equals(b)} {a with { X = 2 }}");

class Item { public string Name { get; set; } = ""; public int Count; }

class Key(int id) : IEquatable<Key>, IComparable<Key>
{
    public int Id => id;
    public bool Equals(Key? other) => other is not null && other.Id == id;
    public override bool Equals(object? other) => Equals(other as Key);
    public override int GetHashCode() => id;
    public int CompareTo(Key? other) => id.CompareTo(other!.Id);
    public override string ToString() => "#" + id;
}

class Loose(int id)
{
    public int Id { get; } = id;
    public bool Equals(Loose other) => Id == other.Id;
}
