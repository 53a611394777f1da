import { lines, startFrom, type Lesson } from "../lesson.js";

export const totals: Lesson = {
  id: "totals",
  title: "Totals",
  idea: "Some operators end a query with one value instead of a list: `count`, `sum`, `average`, `min` and `max`. `any` and `all` answer yes or no.",
  data: ["people"],
  examples: [
    {
      label: "sum",
      watch:
        "Your function says what to add up. There is no `toArray`: `sum` runs the query itself.",
      code: lines("from(people)", '  .where((p) => p.city === "Oslo")', "  .sum((p) => p.age);"),
      csharp: lines(
        "var result = people",
        '    .Where(p => p.City == "Oslo")',
        "    .Sum(p => p.Age);",
      ),
    },
    {
      label: "any",
      watch: "One match settles it, so `any` stops at Chi.",
      code: "from(people).any((p) => p.age > 50);",
      csharp: "var result = people.Any(p => p.Age > 50);",
    },
  ],
  exercises: [
    {
      id: "count",
      label: "How many?",
      task: "Count the people in Lima.",
      hint: {
        code: "Replace `toArray` by `count`, which can take a test of its own.",
        csharp: "Replace `ToArray` by `Count`, which can take a test of its own.",
      },
      ...startFrom("people"),
      answer: {
        code: 'from(people).count((p) => p.city === "Lima");',
        csharp: 'var result = people.Count(p => p.City == "Lima");',
      },
    },
    {
      id: "average",
      label: "An average",
      task: "Find the average age of the Web team.",
      hint: {
        code: "Keep the team with `where`, then end with `average`.",
        csharp: "Keep the team with `Where`, then end with `Average`.",
      },
      ...startFrom("people"),
      answer: {
        code: lines(
          "from(people)",
          '  .where((p) => p.team === "Web")',
          "  .average((p) => p.age);",
        ),
        csharp: lines(
          "var result = people",
          '    .Where(p => p.Team == "Web")',
          "    .Average(p => p.Age);",
        ),
      },
    },
    {
      id: "oldest",
      label: "Who is oldest?",
      task: "Give the name of the oldest person.",
      hint: {
        code: "`max` gives the largest age. `maxBy` gives the person who has it.",
        csharp: "`Max` gives the largest age. `MaxBy` gives the person who has it.",
      },
      ...startFrom("people"),
      answer: {
        code: "from(people).maxBy((p) => p.age)?.name;",
        csharp: "var result = people.MaxBy(p => p.Age)?.Name;",
      },
    },
  ],
};
