int? some = 4, none = null;
Console.WriteLine($"{some.HasValue} {none.HasValue} {some.Value} {none.GetValueOrDefault()} {none.GetValueOrDefault(9)}");
Console.WriteLine($"{some.Equals(4)} {none.Equals(null)} [{none.ToString()}]");
try { Console.WriteLine(none.Value); }
catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
DateTime? day = null;
TimeSpan? span = TimeSpan.FromHours(1);
Console.WriteLine($"[{day:yyyy}] [{span}] {day.GetValueOrDefault().Year}");
Console.WriteLine(new int?[] { 1, null, 3 }.Where(n => n.HasValue).Select(n => n!.Value * 2).Sum());
