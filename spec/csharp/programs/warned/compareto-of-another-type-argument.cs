IComparable<int> size = new Size(5);
Console.WriteLine(size.CompareTo(2));
class Size(int n) : IComparable<int> { public int CompareTo(int other) => n - other; }
