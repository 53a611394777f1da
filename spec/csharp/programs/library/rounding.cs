foreach (var x in new[] { 0.5, 1.5, 2.5, -2.5, -0.4, 2.675, 1.005 })
    Console.WriteLine($"{Math.Round(x)} {Math.Round(x, MidpointRounding.AwayFromZero)} {Math.Round(x, 2)} {Math.Round(x, 1, MidpointRounding.ToZero)} {Math.Floor(x)} {Math.Ceiling(x)} {Math.Truncate(x)} {Math.Sign(x)}");
Console.WriteLine($"{Math.Pow(2.2, 4)} {Math.Pow(10, -5)} {Math.Pow(5, 23)} {Math.Pow(3, 2)} {Math.Sqrt(2)} {MathF.Sqrt(2)}");
Console.WriteLine($"{Math.Max(7, 2) / 2} {Math.Max(7, 2.0) / 2} {Math.Abs(-7) / 2} {Math.Clamp(15, 0, 10)}");
var (quotient, rest) = Math.DivRem(-7, 2);
Console.WriteLine($"{quotient} {rest} {Math.Sin(1):F6} {Math.Log(8, 2):F3}");
