import { lines, startFrom, type Lesson } from "../lesson.js";

export const thenBy: Lesson = {
  id: "then-by",
  title: "orderBy and thenBy",
  idea: "To sort by city and then by age, use `thenBy`. A second `orderBy` starts a new sort, in which the first key only breaks ties.",
  data: ["people"],
  examples: [
    {
      label: "orderBy twice",
      watch: "The elements pile up twice, and the second sort mixes the cities again.",
      code: lines(
        "from(people)",
        "  .orderBy((p) => p.city)",
        "  .orderBy((p) => p.age)",
        "  .toArray();",
      ),
      csharp: lines(
        "var result = people",
        "    .OrderBy(p => p.City)",
        "    .OrderBy(p => p.Age)",
        "    .ToArray();",
      ),
    },
    {
      label: "thenBy",
      watch: "There is one pile and one sort, with two keys for each element.",
      code: lines(
        "from(people)",
        "  .orderBy((p) => p.city)",
        "  .thenBy((p) => p.age)",
        "  .toArray();",
      ),
      csharp: lines(
        "var result = people",
        "    .OrderBy(p => p.City)",
        "    .ThenBy(p => p.Age)",
        "    .ToArray();",
      ),
    },
  ],
  exercises: [
    {
      id: "two-keys",
      label: "Two keys",
      task: "Give everyone's name, ordered by team, and within a team from the oldest to the youngest.",
      demands: ["order"],
      hint: {
        code: "Each key has its own direction: `orderBy`, then `thenByDescending`.",
        csharp: "Each key has its own direction: `OrderBy`, then `ThenByDescending`.",
      },
      ...startFrom("people"),
      answer: {
        code: lines(
          "from(people)",
          "  .orderBy((p) => p.team)",
          "  .thenByDescending((p) => p.age)",
          "  .select((p) => p.name)",
          "  .toArray();",
        ),
        csharp: lines(
          "var result =",
          "    from p in people",
          "    orderby p.Team, p.Age descending",
          "    select p.Name;",
        ),
      },
    },
  ],
};
