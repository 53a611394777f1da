string[] birds = ["wren", "robin", "rook", "warbler", "kite", "raven"];
foreach (var family in from bird in birds group bird by bird[0])
    Console.WriteLine($"{family.Key}: {string.Join(", ", family)}");
foreach (var size in from bird in birds group bird.ToUpper() by bird.Length > 4)
    Console.WriteLine(size.Key + " " + size.First());
