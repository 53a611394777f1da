int[] sides = [100_000, 300_000];
Console.WriteLine($"{sides[0] * sides[1]} {sides.Select(side => side * side).First()} {sides[1] * 10_000}");
var total = 0;
for (var i = 0; i < 100_000; i++) total += i;
Console.WriteLine(total);
Console.WriteLine(Middle(2_000_000_000, int.MaxValue));

static int Middle(int low, int high) => (low + high) / 2;
