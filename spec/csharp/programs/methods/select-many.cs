var boxes = new[] { new { Label = "x", Items = new[] { 1, 2 } }, new { Label = "y", Items = new[] { 3 } } };
Console.WriteLine(string.Join(" ", boxes.SelectMany(b => b.Items)));
Console.WriteLine(string.Join(" ", boxes.SelectMany((b, i) => b.Items.Select(n => n * i))));
Console.WriteLine(string.Join(" ", boxes.SelectMany(b => b.Items, (b, n) => b.Label + n)));
Console.WriteLine(string.Join(" ", boxes.SelectMany((b, i) => b.Items.Append(i), (b, n) => b.Label + n)));
Console.WriteLine(string.Join(" ", new[] { "hi", "yo" }.SelectMany(w => w).Select(c => c + 1)));
