var sizes = new[] { 1, 2 };
int Code(int n) => n;
foreach (var row in sizes.Select(n => new { Text = Code(n) switch { 1 => "Orders await payment", _ => "Paid" } })) Console.WriteLine(row.Text);
