Console.WriteLine(string.Join(",", Enum.GetValues<Size>()) + " " + string.Join(",", Enum.GetNames(typeof(Size))));
Console.WriteLine($"{Size.Large} {Size.Large:D} {(Size)7} {Enum.Parse<Size>("small", true)} {Enum.IsDefined(typeof(Size), 7)} {Enum.IsDefined(Size.Small)}");
Console.WriteLine($"{Enum.TryParse<Size>("Huge", out var size)} {size} {Enum.TryParse("Large", out Size other)} {other}");
var access = Access.Read | Access.Run;
Console.WriteLine($"{access} {access.HasFlag(Access.Run)} {access.HasFlag(Access.Write)} {Access.None} {(Access)9} {Enum.Parse<Access>("Read, Write")}");
foreach (Size each in Enum.GetValues(typeof(Size))) Console.WriteLine((int)each);
Console.WriteLine(string.Join(",", Enum.GetValues<DayOfWeek>().Where(d => d > DayOfWeek.Thursday)));

enum Size { Large = 10, Small = 1, Medium = 5 }
[Flags] enum Access { None = 0, Read = 1, Write = 2, Run = 4 }
