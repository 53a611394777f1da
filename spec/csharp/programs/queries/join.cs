var authors = new[] { new { Id = 1, Name = "Ines" }, new { Id = 2, Name = "Olu" }, new { Id = 3, Name = "Wen" } };
var books = new[]
{
    new { Title = "Tides", AuthorId = 2, Year = 2011 },
    new { Title = "Salt", AuthorId = 1, Year = 2004 },
    new { Title = "Reeds", AuthorId = 2, Year = 1999 },
    new { Title = "Orphan", AuthorId = 9, Year = 2020 },
};
foreach (var row in from a in authors join b in books on a.Id equals b.AuthorId select new { a.Name, b.Title })
    Console.WriteLine(row);

var recent =
    from a in authors
    join b in books on a.Id equals b.AuthorId
    where b.Year > 2000
    orderby b.Year descending
    select a.Name + " wrote " + b.Title;
Console.WriteLine(string.Join("; ", recent));
