var lines = new[] { "the quick brown fox", "jumps over", "the lazy dog" };
var query =
    from line in lines
    let words = line.Split(' ')
    let longest = words.Max(w => w.Length)
    where words.Length > 2
    orderby longest
    select $"{words[0]}…{words[^1]}: {longest}";
foreach (var row in query) Console.WriteLine(row);
