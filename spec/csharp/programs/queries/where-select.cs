string[] words = ["fig", "cherry", "kiwi", "yam", "blueberry"];
var longWords = from w in words where w.Length > 3 select w;
foreach (var word in longWords) Console.WriteLine(word);
Console.WriteLine(string.Join(", ", from w in words select w.ToUpper()));
Console.WriteLine(string.Join(", ", from w in words where w.Length > 3 where w[0] != 'c' select w.Length));
