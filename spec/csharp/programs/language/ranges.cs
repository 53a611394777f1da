int[] numbers = [0, 1, 2, 3, 4];
var text = "abcdef";
int none = 0, two = 2;
Console.WriteLine($"{numbers[^1]} {text[^two]} {text[1..^1]} {text[..two]} {text[^2..]} {text[..^none]} [{text[^none..]}] {text[..]}");
var copy = numbers[..];
copy[^1] = 9;
copy[^2] += 5;
Index last = ^1;
Range middle = 1..^1;
Console.WriteLine($"{string.Join("", numbers[middle])} {numbers[last]} {string.Join("", copy)} {numbers.ToList()[^2]} {numbers.ToList()[1..3].Count}");
Console.WriteLine(string.Join("", numbers.Take(^2..)) + numbers.ElementAt(^2));
try { Console.WriteLine(text[4..2]); } catch (ArgumentOutOfRangeException) { Console.WriteLine("backwards"); }
try { Console.WriteLine(numbers[^none]); } catch (IndexOutOfRangeException) { Console.WriteLine("past the end"); }
