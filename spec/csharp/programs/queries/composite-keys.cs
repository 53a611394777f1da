var plans = new[] { (Year: 2023, Month: 1, Target: 10), (Year: 2023, Month: 2, Target: 12), (Year: 2024, Month: 1, Target: 20) };
var sales = new[] { (Year: 2024, Month: 1, Sold: 17), (Year: 2023, Month: 1, Sold: 11), (Year: 2023, Month: 1, Sold: 2) };

var byObject =
    from p in plans
    join s in sales on new { p.Year, p.Month } equals new { s.Year, s.Month }
    select s.Sold - p.Target;
var byTuple =
    from p in plans
    join s in sales on (p.Year, p.Month) equals (s.Year, s.Month) into matches
    select matches.Sum(m => m.Sold) * 100 / p.Target;
Console.WriteLine(string.Join(" ", byObject));
Console.WriteLine(string.Join(" ", byTuple));
