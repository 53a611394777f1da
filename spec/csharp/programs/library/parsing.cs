foreach (var text in new[] { "42", " -7 ", "+3", "12px", "1.5", "", "1e3", "0x10", "1,000", "99999999999" })
{
    var isInt = int.TryParse(text, out var whole);
    var isDouble = double.TryParse(text, out var real);
    Console.WriteLine($"'{text}': {isInt} {whole} {isDouble} {real} {long.TryParse(text, out _)}");
    try { int.Parse(text); }
    catch (FormatException e) { Console.WriteLine(e.Message); }
    catch (OverflowException e) { Console.WriteLine(e.Message); }
}
Console.WriteLine(bool.Parse(" TRUE ") + " " + bool.TryParse("yes", out var flag) + " " + flag);
Console.WriteLine(int.Parse("ff", System.Globalization.NumberStyles.HexNumber));
Console.WriteLine("1 2 3".Split(' ').Select(int.Parse).Sum());
Console.WriteLine(float.Parse("0.1") + " " + char.Parse("c"));
