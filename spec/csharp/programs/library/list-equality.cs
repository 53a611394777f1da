var pairs = new List<(int, string)> { (1, "a"), (2, "b") };
Console.WriteLine($"{pairs.Contains((2, "b"))} {pairs.IndexOf((2, "b"))} {pairs.Remove((1, "a"))} {pairs.Count}");
var days = new List<DateTime> { new DateTime(2024, 1, 1) };
Console.WriteLine(days.Contains(new DateTime(2024, 1, 1)));
Console.WriteLine(new List<double> { double.NaN }.IndexOf(double.NaN));
var row = new[] { 1, 2 };
var rows = new List<int[]> { new[] { 1, 2 }, row, row };
Console.WriteLine($"{rows.IndexOf(row)} {rows.Contains(new[] { 1, 2 })} {rows.Distinct().Count()} {rows.GroupBy(r => r).Count()} {new HashSet<int[]>(rows).Count}");
Console.WriteLine($"{row.Equals(rows[0])} {row.SequenceEqual(rows[0])} {1.Equals(1L)} {"a".Equals('a')} {Equals((1, 2), (1, 2))}");
