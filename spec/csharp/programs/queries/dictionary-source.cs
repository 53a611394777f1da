var stock = new Dictionary<string, int> { ["nails"] = 120, ["screws"] = 0, ["bolts"] = 45 };
var available = from item in stock where item.Value > 0 orderby item.Key select item;
foreach (var item in available) Console.WriteLine(item);
foreach (var (name, count) in available) Console.WriteLine($"{name,-8}|{count,5}|");
Console.WriteLine((from key in stock.Keys where stock[key] == 0 select key).Single());
