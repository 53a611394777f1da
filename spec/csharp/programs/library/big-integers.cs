using System.Numerics;
var factorial = Enumerable.Range(1, 25).Aggregate(BigInteger.One, (product, n) => product * n);
Console.WriteLine(factorial);
Console.WriteLine($"{factorial:N0} {factorial % 1000003} {factorial > long.Parse("1000")} {BigInteger.Pow(2, 100).ToString().Sum(c => c - '0')}");
Console.WriteLine($"{BigInteger.ModPow(4, 13, 497)} {BigInteger.GreatestCommonDivisor(-12, 18)} {(int)(BigInteger.Parse("-7") / 2)} {factorial.IsEven}");
