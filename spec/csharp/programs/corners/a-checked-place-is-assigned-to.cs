var grid = new int[2, 2]; int row = 1, col = 0;
try { grid[row, col] = 7; } catch (Exception) { }
Console.WriteLine(grid[row, col]);
