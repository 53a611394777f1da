import { lines, startFrom, type Lesson } from "../lesson.js";

export const reports: Lesson = {
  id: "reports",
  title: "Reports",
  idea: "A report needs several totals at once. Name them in an object, and `pipe` the query through `summarizeBy`, `running` or `pivot`. .NET has no such operators, so the C# does the same with LINQ alone.",
  data: ["numbers", "people"],
  examples: [
    {
      label: "Totals by key",
      watch:
        "Each person is read once and added to the totals of their city. No group is kept, only its totals.",
      code: lines(
        "from(people)",
        "  .pipe(summarizeBy((p) => p.city,",
        '    { n: "count", age: { average: (p) => p.age } }))',
        "  .select(([city, totals]) => ({ city, ...totals }))",
        "  .toArray();",
      ),
      csharp: lines(
        "var result =",
        "    from p in people",
        "    group p.Age by p.City into g",
        "    select new { City = g.Key, N = g.Count(), Age = g.Average() };",
      ),
    },
    {
      label: "A running total",
      watch:
        "`running` streams: each number leaves at once, with the totals so far. `moving(3, …)` would look back over only three.",
      code: lines(
        "from(numbers)",
        "  .pipe(running({ total: { sum: (n) => n } }))",
        "  .select(([n, { total }]) => ({ n, total }))",
        "  .toArray();",
      ),
      csharp: lines(
        "var result = numbers",
        "    .Select((n, i) => new { N = n, Total = numbers.Take(i + 1).Sum() })",
        "    .ToArray();",
      ),
    },
    {
      label: "A pivot table",
      watch:
        "`pivot` makes a row for each city and a column for each team, and gives them as an array. The C# has to name its columns in advance.",
      code: lines(
        "from(people)",
        '  .pipe(pivot((p) => p.city, (p) => p.team.toLowerCase(), "count"));',
      ),
      csharp: lines(
        "var result =",
        "    from p in people",
        "    group p.Team by p.City into g",
        "    select new { g.Key,",
        '        Web = g.Count(t => t == "Web"),',
        '        Data = g.Count(t => t == "Data") };',
      ),
    },
  ],
  exercises: [
    {
      id: "team-ages",
      label: "Two totals",
      task: "For each `team`, give an object with it, its lowest age as `youngest`, and its highest as `oldest`.",
      hint: {
        code: "Give `summarizeBy` two totals, such as `youngest: { min: (p) => p.age }`. It gives pairs of a key and its totals.",
        csharp: "Group the ages by team. Then each group has a `Min` and a `Max`.",
      },
      ...startFrom("people"),
      answer: {
        code: lines(
          "from(people)",
          "  .pipe(summarizeBy((p) => p.team, {",
          "    youngest: { min: (p) => p.age },",
          "    oldest: { max: (p) => p.age },",
          "  }))",
          "  .select(([team, totals]) => ({ team, ...totals }))",
          "  .toArray();",
        ),
        csharp: lines(
          "var result =",
          "    from p in people",
          "    group p.Age by p.Team into g",
          "    select new { Team = g.Key, Youngest = g.Min(), Oldest = g.Max() };",
        ),
      },
    },
    {
      id: "record",
      label: "The record so far",
      task: "For each number in order, give the largest that has been seen so far, counting that one.",
      demands: ["order"],
      hint: {
        code: "`running` takes a `max` as well as a `sum`. It gives pairs of an element and its totals.",
        csharp: "`Select` can take the index too, and `Take(i + 1)` gives the numbers so far.",
      },
      ...startFrom("numbers"),
      answer: {
        code: lines(
          "from(numbers)",
          "  .pipe(running({ record: { max: (n) => n } }))",
          "  .select(([, totals]) => totals.record)",
          "  .toArray();",
        ),
        csharp: lines(
          "var result = numbers",
          "    .Select((n, i) => numbers.Take(i + 1).Max())",
          "    .ToArray();",
        ),
      },
    },
  ],
};
