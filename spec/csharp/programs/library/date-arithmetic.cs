var day = new DateTime(2024, 1, 31, 23, 30, 0);
Console.WriteLine($"{day.Year} {day.Month} {day.Day} {day.Hour} {day.DayOfWeek} {(int)day.DayOfWeek} {day.DayOfYear} {day.TimeOfDay}");
Console.WriteLine($"{day.AddMonths(1)} | {day.AddMonths(1).AddYears(1)} | {day.AddDays(39.5)} | {day.AddHours(1).Date} | {day.AddMinutes(-90)}");
var gap = new DateTime(2024, 11, 4) - new DateTime(2024, 3, 9, 12, 0, 0);
Console.WriteLine($"{gap} {gap.Days} {gap.TotalDays} {day + gap} {day.Subtract(gap):d}");
Console.WriteLine($"{day == new DateTime(2024, 1, 31, 23, 30, 0)} {day > day.Date} {day.CompareTo(DateTime.MinValue)} {DateTime.DaysInMonth(1900, 2)} {DateTime.IsLeapYear(2000)}");
Console.WriteLine(new DateTime(50, 1, 1).Year + " " + DateTime.MaxValue + " " + (DateTime.Today <= DateTime.Now));
try { Console.WriteLine(new DateTime(2023, 2, 29)); }
catch (ArgumentOutOfRangeException e) { Console.WriteLine(e.Message); }
