Console.WriteLine(new[] { "2024-03-05T10:30:00", "2024-03-05T18:00:00" }.Select(s => DateOnly.Parse(s)).Distinct().Count());
