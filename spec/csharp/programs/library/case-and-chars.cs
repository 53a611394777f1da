Console.WriteLine("straße ﬁn".ToUpper() + " " + "ΟΔΟΣ".ToLower());
foreach (var c in "aZ5é _٣+")
    Console.WriteLine($"{c}: {char.IsLetter(c)} {char.IsDigit(c)} {char.IsUpper(c)} {char.IsLetterOrDigit(c)} {char.IsWhiteSpace(c)} {char.IsPunctuation(c)} {char.IsSymbol(c)} {char.IsAsciiLetter(c)} {char.ToUpper(c)}");
Console.WriteLine(char.IsLower("aB", 1));
Console.WriteLine("a😀".Length + " " + "a😀".ToCharArray().Length + " " + "a😀".Count());
Console.WriteLine(System.Globalization.CultureInfo.InvariantCulture.TextInfo.ToTitleCase("war and PEACE, o'neil's mIx"));
