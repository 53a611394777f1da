var grid = new int[2, 3];
for (var y = 0; y < grid.GetLength(0); y++)
    for (var x = 0; x < grid.GetLength(1); x++)
        grid[y, x] += y * 3 + x;
foreach (var cell in grid) Console.Write(cell);
char[,] board = { { 'a', 'b' }, { 'c', 'd' } };
Console.WriteLine($" {grid.Length} {board[1, 0]} {grid.Cast<int>().Sum()}");
var rows = new int[2][];
Console.WriteLine(rows[0] == null);
rows[0] = new int[1];
rows[1] = new[] { 1, 2 };
var mixed = new[] { 1, 2.5, 'a' };
decimal[] prices = { 1, 2.5m };
double[] widened = [.. rows[1], 3];
List<int> codes = [.. "ab"];
HashSet<int> distinct = [1, 1, .. rows[1]];
IEnumerable<string> empty = [];
Console.WriteLine($"{rows.Sum(r => r.Length)} {mixed.Sum()} {prices.Sum():0.0} {widened[0] / 2} {codes[1]} {distinct.Count} {empty.Any()}");
Console.WriteLine($"{(new bool[1])[0]} {(int)(new char[1])[0]} {(new decimal[1])[0]:0} {(new DateTime[1])[0].Year} {(new int?[1])[0] == null} {rows[1] == rows[0]}");
