var people = new[] { new { Name = "Ada", Team = 1 }, new { Name = "Bob", Team = 2 }, new { Name = "Cy", Team = 1 } };
var teams = new[] { (Id: 1, Title: "red"), (Id: 3, Title: "blue") };
var rows =
    // Every team, even an empty one.
    from team in teams
    join person in people on team.Id equals person.Team into members // may be empty
    from member in members.DefaultIfEmpty()
    let name = member?.Name ?? "nobody"
    where name.Length > 1
    orderby team.Title descending, name
    select $"{team.Title}:{name}";
Console.WriteLine(string.Join(" ", rows));
var sizes = from person in people
            group person.Name.Length by person.Team into lengths
            let mean = lengths.Sum() / lengths.Count()
            select (lengths.Key, mean) into pair
            where pair.mean > 0
            select pair;
Console.WriteLine(string.Join(" ", sizes));
object[] boxed = [1, 2, 3];
Console.WriteLine((from int n in boxed from c in "ab" where n / 2 == 1 select c).Count());
var source = new List<int> { 1 };
var same = from n in source select n;
source.Add(2);
Console.WriteLine(same.Count() + " " + (from a in source from b in source let sum = a + b where 1 < 2 select sum).Sum());
