int[] sides = [100_000, 300_000];
Console.WriteLine($"{sides[0] * sides[1]} {sides.Select(side => side * side).First()} {sides[1] * 10_000}");
var total = 0;
for (var i = 0; i < 100_000; i++) total += i;
Console.WriteLine(total);
