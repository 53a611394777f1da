using System.Text.RegularExpressions;
Console.WriteLine(Regex.Replace("hi \uD83D\uDE00!", @"\p{Cs}", ""));
Console.WriteLine(Regex.IsMatch("\uD83D\uDE00\uD83D\uDE00", "^.{1,3}$"));
