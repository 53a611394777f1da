var id = Guid.Parse("{0F8FAD5B-D9CB-469F-A165-70867728950E}");
Console.WriteLine($"{id} {id:N} {id == new Guid("0f8fad5bd9cb469fa16570867728950e")} {id.Equals(Guid.Empty)} {Guid.TryParse("x", out var other)} {other}");
Console.WriteLine(Guid.NewGuid() != Guid.NewGuid());
var random = new Random(42);
Console.WriteLine($"{random.Next()} {random.Next(10)} {random.Next(-5, 5)} {random.NextDouble()}");
Console.WriteLine(string.Join(",", Enumerable.Range(1, 8).OrderBy(_ => random.Next())));
