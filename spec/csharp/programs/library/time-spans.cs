var span = new TimeSpan(1, 2, 3, 4, 50);
Console.WriteLine($"{span} {span:g} {span:hh\\:mm} {span.Hours} {span.TotalMinutes} {-span} {span.Ticks}");
Console.WriteLine("took " + TimeSpan.FromMinutes(90.5));
var laps = new[] { "00:01:30", "0:00:45.5", "1.00:00:00" }.Select(TimeSpan.Parse).ToList();
Console.WriteLine($"{laps.Min()} {laps.Aggregate(TimeSpan.Zero, (sum, lap) => sum + lap)} {laps[0] * 2} {laps[0] / 4} {laps[2] / laps[0]}");
Console.WriteLine($"{laps[0] > laps[1]} {laps[0] == TimeSpan.FromSeconds(90)} {(laps[1] - laps[0]).Duration()} {laps.Concat(laps).Distinct().Count()}");
