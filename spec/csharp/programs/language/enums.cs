var day = Day.Tuesday;
Console.WriteLine($"{day} {(int)day} {day + 1} {(Day)5} {(Day)42} {day < Day.Friday} {Day.Friday - day} {default(Day)} {default(Code)}");
day++;
Console.WriteLine("Today is " + day + (day == Day.Monday));
var rights = Rights.Read | Rights.Run;
rights &= ~Rights.Run;
rights ^= Rights.Write;
Console.WriteLine($"{rights} {rights | Rights.Run} {(rights & Rights.Run) != 0} {rights.HasFlag(Rights.Read)} {(char)Code.B}");
Console.WriteLine(string.Join(",", new[] { Day.Friday, Day.Monday }.Order()) + Enum.GetValues<Day>().Length);
Day? unset = null;
Console.WriteLine($"[{unset}] {unset ?? Day.Monday} {unset == Day.Monday} {new Job().Day} {Job.Last}");
var fixedDay = Day.Monday;
switch (fixedDay)
{
    case Day.Monday or Day.Tuesday: Console.WriteLine("early"); break;
    default: Console.WriteLine("late"); break;
}

enum Day { Monday, Tuesday, Wednesday, Friday = 5 }
enum Code { A = 'a', B }
[Flags] enum Rights { None = 0, Read = 1, Write = 1 << 1, Run = 4, All = Read | Write | Run }
class Job { public const Day Last = Day.Friday; public Day Day { get; set; } public bool IsEarly => Day == Day.Monday; }
