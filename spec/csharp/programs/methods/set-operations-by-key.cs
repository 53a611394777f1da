Part[] old = [new("a1", 3), new("b2", 5), new("c3", 3)];
Part[] fresh = [new("B2", 6), new("d4", 5)];
string Codes(IEnumerable<Part> parts) => string.Join(" ", parts.Select(p => p.Code));

Console.WriteLine(Codes(old.UnionBy(fresh, p => p.Size)));
Console.WriteLine(Codes(old.UnionBy(fresh, p => p.Code, StringComparer.OrdinalIgnoreCase)));
Console.WriteLine(Codes(old.IntersectBy(fresh.Select(p => p.Size), p => p.Size)));
Console.WriteLine(Codes(old.IntersectBy(["A1"], p => p.Code, StringComparer.OrdinalIgnoreCase)));
Console.WriteLine(Codes(old.ExceptBy([5], p => p.Size)));
Console.WriteLine(Codes(old.ExceptBy(["A1"], p => p.Code, StringComparer.OrdinalIgnoreCase)));

record Part(string Code, int Size);
