import { lines, startFrom, type Lesson } from "../lesson.js";

export const groups: Lesson = {
  id: "groups",
  title: "Grouping",
  idea: "`groupBy` gathers the elements that share a key. Each group has that `key`, and is a query itself, so it can be counted, summed or sorted.",
  data: ["people"],
  examples: [
    {
      label: "Groups",
      watch:
        "Five people go in, and two groups come out, in the order in which their keys first appeared.",
      code: lines("from(people)", "  .groupBy((p) => p.team)", "  .toArray();"),
      csharp: lines("var result =", "    from p in people", "    group p by p.Team;"),
    },
    {
      label: "A row for each",
      watch: "`select` turns each group into a row. Most reports have this shape.",
      code: lines(
        "from(people)",
        "  .groupBy((p) => p.city)",
        "  .select((g) => ({ city: g.key, age: g.average((p) => p.age) }))",
        "  .toArray();",
      ),
      csharp: lines(
        "var result =",
        "    from p in people",
        "    group p by p.City into g",
        "    select new { City = g.Key, Age = g.Average(p => p.Age) };",
      ),
    },
  ],
  exercises: [
    {
      id: "sizes",
      label: "Team sizes",
      task: "For each team, give an object with its name as `team`, and its number of people as `size`.",
      hint: {
        code: "After `groupBy`, `g.key` is the team and `g.count()` its size.",
        csharp: "After `GroupBy`, `g.Key` is the team and `g.Count()` its size.",
      },
      ...startFrom("people"),
      answer: {
        code: lines(
          "from(people)",
          "  .groupBy((p) => p.team)",
          "  .select((g) => ({ team: g.key, size: g.count() }))",
          "  .toArray();",
        ),
        csharp: lines(
          "var result = people",
          "    .GroupBy(p => p.Team)",
          "    .Select(g => new { Team = g.Key, Size = g.Count() })",
          "    .ToArray();",
        ),
      },
    },
    {
      id: "large-groups",
      label: "Large groups only",
      task: "Give the names of the cities that have at least three people.",
      hint: {
        code: "A `where` after `groupBy` tests whole groups, as `HAVING` does in SQL.",
        csharp: "A `Where` after `GroupBy` tests whole groups, as `HAVING` does in SQL.",
      },
      ...startFrom("people"),
      answer: {
        code: lines(
          "from(people)",
          "  .groupBy((p) => p.city)",
          "  .where((g) => g.count() >= 3)",
          "  .select((g) => g.key)",
          "  .toArray();",
        ),
        csharp: lines(
          "var result = people",
          "    .GroupBy(p => p.City)",
          "    .Where(g => g.Count() >= 3)",
          "    .Select(g => g.Key)",
          "    .ToArray();",
        ),
      },
    },
  ],
};
