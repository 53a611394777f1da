object?[] mixed = ["one", 2, null, true, "five", new Tag("six")];
Console.WriteLine(string.Join(" ", mixed.OfType<string>().Select(s => s.ToUpper())));
Console.WriteLine(mixed.OfType<bool>().Single());
Console.WriteLine(mixed.OfType<Tag>().Single().Text);
Console.WriteLine(mixed.OfType<object>().Count());
Console.WriteLine(new int?[] { 1, null, 3 }.OfType<int>().Sum());
Console.WriteLine(mixed.Take(1).Cast<string>().Single().Length);
try { Console.WriteLine(mixed.Cast<string>().ToList().Count); }
catch (InvalidCastException) { Console.WriteLine("not all strings"); }

record Tag(string Text);
