string[] files = ["a.cs", "b.TS", "c.cs", "d.ts"];
var byExtension = files.ToLookup(f => f[2..]);
Console.WriteLine($"{byExtension.Count} {byExtension["cs"].Count()} {byExtension["md"].Count()} {byExtension.Contains("ts")}");
foreach (var group in files.ToLookup(f => f[2..], f => f[0], StringComparer.OrdinalIgnoreCase))
    Console.WriteLine($"{group.Key}: {string.Join(",", group)}");
Console.WriteLine(files.ToLookup(f => f[2..], StringComparer.OrdinalIgnoreCase).Count);
Console.WriteLine(string.Concat(files.ToLookup(f => f.EndsWith("cs"), f => f[0])[false]));
