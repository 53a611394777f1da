int[] whole = [1, 2, 4];
int?[] gaps = [1, null, 4];
double[] real = [0.1, 0.2, 0.3];
Console.WriteLine($"{whole.Sum()} {whole.Average()} {whole.Sum() / whole.Length}");
Console.WriteLine($"{gaps.Sum()} {gaps.Average()}");
Console.WriteLine($"{real.Sum()} {real.Average(r => r * 2)}");
Console.WriteLine($"[{gaps.Where(g => g == null).Average()}] [{gaps.Where(g => g == null).Sum()}]");
Console.WriteLine(whole.Sum(n => (long)n * 1_000_000_000));
Console.WriteLine(whole.Where(n => n > 9).Sum());
