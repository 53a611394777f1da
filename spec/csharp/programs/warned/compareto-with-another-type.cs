IComparable size = new Size(2);
try { Console.WriteLine(size.CompareTo("two")); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
class Size(int n) : IComparable, IComparable<Size>
{
    public int N => n;
    public int CompareTo(Size? other) => N - other!.N;
    public int CompareTo(object? other) => other is Size size ? CompareTo(size) : throw new ArgumentException("Not a size.");
}
