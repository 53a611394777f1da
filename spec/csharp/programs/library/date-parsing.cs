using System.Globalization;
foreach (var text in new[] { "2024-03-05", "2024-03-05T14:30:00", "3/5/2024 2:30 PM", "5 March 2024", "Mar 5, 2024", "13/5/2024", "2023-02-29", "soon" })
    Console.WriteLine(DateTime.TryParse(text, out var parsed) + " " + parsed);
Console.WriteLine(DateTime.ParseExact("05.03.24", "dd.MM.yy", CultureInfo.InvariantCulture));
Console.WriteLine(DateTime.TryParseExact("2024-3-5", "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _));
Console.WriteLine(DateOnly.Parse("2024-12-25").DayOfWeek + " " + Convert.ToDateTime("1999-12-31 23:59:59").AddSeconds(1));
