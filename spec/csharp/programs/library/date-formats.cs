var moment = new DateTime(2024, 3, 5, 14, 7, 9, 120);
foreach (var format in new[] { "d", "D", "f", "g", "M", "s", "t", "T", "u", "Y", "R" }) Console.WriteLine(moment.ToString(format));
Console.WriteLine($"{moment:yyyy-MM-dd HH:mm:ss.fff} | {moment:d/M/yy h:mm tt} | {moment:ddd, MMM d} | {moment:dddd 'the' d\\t\\h} | {moment:ss.FFFF}");
Console.WriteLine(moment.ToShortDateString() + " " + moment.ToLongDateString() + " " + moment.ToShortTimeString());
var date = new DateOnly(2024, 2, 28);
var time = new TimeOnly(23, 15);
Console.WriteLine($"{date} {date.AddDays(2):o} {date.DayNumber} {time} {time.AddHours(2):HH:mm:ss} {date.ToDateTime(time)} {time - new TimeOnly(23, 45)}");
