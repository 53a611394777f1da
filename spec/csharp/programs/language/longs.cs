long big = 3_000_000_000;
Console.WriteLine($"{big * 2} {big / 7} {big % 7} {big & 0xFF} {big >> 3} {1L << 40} {big | 1} {big ^ big} {~big} {-big}");
long previous = 0, current = 1;
for (var i = 0; i < 70; i++) (previous, current) = (current, previous + current);
Console.WriteLine(current);
string[] names = ["zero", "one", "two"];
Console.WriteLine(names[big % 3]);
Console.WriteLine($"{big << 2} {(int)big} {big + 0.5} {(ulong)big / 2}");
