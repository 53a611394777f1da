var oslo = new DateTimeOffset(2024, 3, 31, 23, 30, 0, TimeSpan.FromHours(2));
var lima = oslo.ToOffset(TimeSpan.FromHours(-5));
Console.WriteLine($"{oslo} | {lima:yyyy-MM-dd HH:mm zzz} | {lima:o} | {oslo:u} | {oslo.UtcDateTime:s}");
Console.WriteLine($"{oslo == lima} {oslo.EqualsExact(lima)} {oslo.Hour} {lima.Hour} {lima.Offset} {oslo.DayOfWeek} {oslo.ToUnixTimeSeconds()}");
Console.WriteLine($"{oslo.AddHours(1)} {oslo.AddMonths(1)} {oslo.AddDays(1) - lima} {oslo + TimeSpan.FromMinutes(1) > lima} {oslo.Date:d}");
var parsed = DateTimeOffset.Parse("2024-01-02T03:04:05+05:30");
Console.WriteLine($"{parsed} {parsed.ToUniversalTime()} {DateTimeOffset.TryParse("soon", out var none)} {none.Year} {DateTimeOffset.FromUnixTimeSeconds(60)}");
Console.WriteLine($"{new[] { oslo, parsed, lima }.Distinct().Count()} {new[] { oslo, parsed }.Min()}");
try { oslo.ToOffset(TimeSpan.FromHours(15)); }
catch (ArgumentOutOfRangeException error) { Console.WriteLine(error.ParamName); }
