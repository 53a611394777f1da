Console.WriteLine("a".CompareTo("B") + " " + string.Compare("a", "A") + " " + string.Compare("a", "A", true));
Console.WriteLine(string.CompareOrdinal("a", "B") + " " + string.Compare("a", "d", StringComparison.OrdinalIgnoreCase));
Console.WriteLine('a'.CompareTo('d') + " " + 5.CompareTo(9) + " " + 2.5.CompareTo(double.NaN) + " " + true.CompareTo(false));
Console.WriteLine("Straße".Equals("STRASSE", StringComparison.OrdinalIgnoreCase));
Console.WriteLine(string.Equals("Tea", "tEA", StringComparison.InvariantCultureIgnoreCase));
Console.WriteLine("Report.PDF".EndsWith(".pdf", StringComparison.OrdinalIgnoreCase));
Console.WriteLine("Hello".IndexOf("LL", StringComparison.CurrentCultureIgnoreCase) + " " + "hello".LastIndexOf('l') + " " + "hello".IndexOf('l', 3));
foreach (var comparison in new[] { StringComparison.Ordinal, StringComparison.OrdinalIgnoreCase })
    Console.WriteLine("Hello".Contains("ELL", comparison) + " " + "a".Equals("A", comparison));
Console.WriteLine("a1b".IndexOfAny(new[] { 'b', '1' }));
Console.WriteLine(string.IsNullOrEmpty(" ") + " " + string.IsNullOrWhiteSpace(" \t"));
