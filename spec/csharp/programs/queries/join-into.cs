Team[] teams = [new(1, "Otters"), new(2, "Herons"), new(3, "Voles")];
Player[] players = [new("Ada", 2, 7), new("Bo", 1, 3), new("Cy", 2, 4)];

var rosters =
    from team in teams
    join player in players on team.Id equals player.TeamId into roster
    orderby roster.Count() descending, team.Name
    select new { team.Name, Size = roster.Count(), Goals = roster.Sum(p => p.Goals) };
foreach (var roster in rosters) Console.WriteLine(roster);

record Team(int Id, string Name);
record Player(string Name, int TeamId, int Goals);
