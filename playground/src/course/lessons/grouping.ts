import { lines, startFrom, type Lesson } from "../lesson.js";

export const grouping: Lesson = {
  id: "grouping",
  title: "Composite keys",
  idea: "To group by two things, make the key an object. Plain objects are equal when their contents are, like C#'s anonymous types.",
  data: ["people"],
  examples: [
    {
      label: "Two keys",
      watch: "Ada and Eva get separate key objects, yet land in the same group.",
      code: lines(
        "from(people)",
        "  .groupBy((p) => ({ city: p.city, team: p.team }))",
        "  .select((g) => ({ ...g.key, n: g.count() }))",
        "  .toArray();",
      ),
      csharp: lines(
        "var result = people",
        "    .GroupBy(p => new { p.City, p.Team })",
        "    .Select(g => new { g.Key.City, g.Key.Team, N = g.Count() })",
        "    .ToArray();",
      ),
    },
    {
      label: "One key",
      watch: "No group leaves before the source ends: the last person could join any of them.",
      code: lines(
        "from(people)",
        "  .groupBy((p) => p.city)",
        "  .select((g) => ({ city: g.key, n: g.count() }))",
        "  .toArray();",
      ),
      csharp: lines(
        "var result = people",
        "    .GroupBy(p => p.City)",
        "    .Select(g => new { City = g.Key, N = g.Count() })",
        "    .ToArray();",
      ),
    },
  ],
  exercises: [
    {
      id: "oldest-by-two",
      label: "Group by two things",
      task: "For each pair of `city` and `team`, give an object with both, and the highest age there as `oldest`.",
      hint: {
        code: "Group by `({ city: p.city, team: p.team })`. Then `g.key.city` is the city, and `g.max` takes a function.",
        csharp:
          "Group by `new { p.City, p.Team }`. Then `g.Key.City` is the city, and `g.Max` takes a function.",
      },
      ...startFrom("people"),
      answer: {
        code: lines(
          "from(people)",
          "  .groupBy((p) => ({ city: p.city, team: p.team }))",
          "  .select((g) => ({ ...g.key, oldest: g.max((p) => p.age) }))",
          "  .toArray();",
        ),
        csharp: lines(
          "var result = people",
          "    .GroupBy(p => new { p.City, p.Team })",
          "    .Select(g => new { g.Key.City, g.Key.Team, Oldest = g.Max(p => p.Age) })",
          "    .ToArray();",
        ),
      },
    },
  ],
};
