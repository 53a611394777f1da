double[] values = { 0.1 + 0.2, 1e15, 1e17, 1e21, 0.0001, 0.00001, -0.0, 1.0 / 3, 100, double.NaN, double.NegativeInfinity, double.MaxValue, double.Epsilon };
foreach (var value in values) Console.WriteLine(value);
float third = 1f / 3;
Console.WriteLine($"{third} {1e9f} {0.1f + 0.2f} {(double)0.1f} {float.MaxValue}");
Console.WriteLine("sum: " + (0.1 + 0.7));
double? missing = null;
Console.WriteLine($"[{missing}] [{missing:F2}]");
