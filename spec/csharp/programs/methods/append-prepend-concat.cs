int[] middle = [2, 3];
var all = middle.Prepend(1).Append(4).Concat(new List<int> { 5, 6 }).Concat([7]);
Console.WriteLine(string.Join(" ", all));
Console.WriteLine(middle.Length);
Console.WriteLine(new string("bc".Prepend('a').Concat("de").ToArray()));
Console.WriteLine(string.Join(" ", all.AsEnumerable().Reverse()));
