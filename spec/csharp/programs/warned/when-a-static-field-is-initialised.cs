Config.Rate = 20;
Console.WriteLine(Prices.Gross);
static class Config { public static int Rate = 5; }
static class Prices { public static readonly int Gross = 100 + Config.Rate; }
