string[] names = ["bert", "Anna", "anna", "Émile", "Zed", "eve", "Bert"];
Console.WriteLine(string.Join(" ", from n in names orderby n select n));
Console.WriteLine(string.Join(" ", from n in names orderby n.Length ascending, n descending select n));
Console.WriteLine(string.Join(" ", from n in names orderby n[0] select n));
Console.WriteLine(string.Join(" ", from n in names orderby n orderby n.Length select n));
Console.WriteLine(string.Join(" ", from n in names orderby char.IsUpper(n[0]) select n));
