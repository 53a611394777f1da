var xs = new[] { new Ver(2), new Ver(1) }; Console.WriteLine(xs.OrderBy(x => x).First().N + " " + xs.Max().N);
class Ver(int n) : IComparable<Ver> { public int N = n; public int CompareTo(int other) => N - other; public int CompareTo(Ver o) => N - o.N; }
