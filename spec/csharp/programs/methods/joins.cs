string[] codes = ["fr", "de", "it"];
var cities = new[] { (Code: "FR", Name: "Lille"), (Code: "de", Name: "Ulm"), (Code: "de", Name: "Hof"), (Code: "es", Name: "Vigo") };
var anyCase = StringComparer.OrdinalIgnoreCase;

Console.WriteLine(string.Join(" ", codes.Join(cities, c => c, city => city.Code, (c, city) => city.Name)));
Console.WriteLine(string.Join(" ", codes.Join(cities, c => c, city => city.Code, (c, city) => city.Name, anyCase)));
Console.WriteLine(string.Join(" ", codes.GroupJoin(cities, c => c, city => city.Code, (c, all) => c + all.Count())));
Console.WriteLine(string.Join(" ", codes.GroupJoin(cities, c => c, city => city.Code, (c, all) => c + all.Count(), anyCase)));
