const string All = "0.############################";
Console.WriteLine((1m / 3).ToString(All));
Console.WriteLine((100m / 3).ToString(All));
Console.WriteLine(1m / 3 * 3 == 1m);
Console.WriteLine(100m / 3 * 3 == 100m);
Console.WriteLine(new[] { 1m / 3, 1m / 3, 1m / 3 }.Sum().ToString(All));
Console.WriteLine(new[] { 1m, 2m, 2m }.Average().ToString(All));
Console.WriteLine(new decimal?[] { null }.Average() == null);
decimal zero = 0;
try { Console.WriteLine((1m / zero).ToString(All)); }
catch (DivideByZeroException e) { Console.WriteLine(e.Message); }
try { Console.WriteLine(new decimal[0].Average().ToString(All)); }
catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
