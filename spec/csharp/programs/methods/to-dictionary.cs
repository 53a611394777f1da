string[] words = ["one", "three", "seven"];
var byWord = words.ToDictionary(w => w, w => w.Length);
Console.WriteLine(byWord["three"] / 2);
Console.WriteLine(words.ToDictionary(w => w[0])['s']);
Console.WriteLine(words.ToDictionary(w => w, StringComparer.OrdinalIgnoreCase)["ONE"]);
Console.WriteLine(words.ToDictionary(w => w, w => w.Length, StringComparer.OrdinalIgnoreCase).ContainsKey("Seven"));
Console.WriteLine(byWord.Where(p => p.Value > 3).ToDictionary().Count);
Console.WriteLine(words.Select(w => (w, w[^1])).ToDictionary()["seven"]);
try { words.ToDictionary(w => w.Length); }
catch (ArgumentException) { Console.WriteLine("duplicate key"); }
try { Console.WriteLine(byWord["two"]); }
catch (KeyNotFoundException) { Console.WriteLine("missing key"); }
