Shelf[] shelves = [new("A", [4, 9, 2]), new("B", []), new("C", [7, 7])];
var mean = (from shelf in shelves from weight in shelf.Weights select weight).Average();
var heavy =
    from shelf in shelves
    let over = (from weight in shelf.Weights where weight > mean select weight).ToList()
    where over.Any()
    select $"{shelf.Name}: {over.Count} over {mean}";
Console.WriteLine(string.Join("\n", heavy));

record Shelf(string Name, int[] Weights);
