var people = new[] { new Person("Ada", null), new Person("Bo", 1), new Person("Cy", 2) };
var desks = new[] { new Desk("spare", null), new Desk("window", 1) };

foreach (var row in from p in people join d in desks on p.Floor equals d.Floor select $"{p.Name} {d.Label}")
    Console.WriteLine(row);
foreach (var floor in from p in people group p.Name by p.Floor)
    Console.WriteLine($"[{floor.Key}] {floor.Key.HasValue} {floor.Single()}");

record Person(string Name, int? Floor);
record Desk(string Label, int? Floor);
