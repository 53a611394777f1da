import { lines, startFrom, type Lesson } from "../lesson.js";

export const select: Lesson = {
  id: "select",
  title: "select",
  idea: "`select` turns each element into something else: a field, a sum or a new object. As many come out as go in, and the list that you started from is left as it was.",
  data: ["people"],
  examples: [
    {
      label: "One field",
      watch: "A person goes in, and a name comes out.",
      code: lines("from(people)", "  .select((p) => p.name)", "  .toArray();"),
      csharp: lines("var result = people", "    .Select(p => p.Name)", "    .ToArray();"),
    },
    {
      label: "New objects",
      watch:
        "Operators chain: `select` sees only what `where` lets through. The object needs its parentheses, or its braces would be read as a block.",
      code: lines(
        "from(people)",
        "  .where((p) => p.age > 30)",
        "  .select((p) => ({ name: p.name, months: p.age * 12 }))",
        "  .toArray();",
      ),
      csharp: lines(
        "var result =",
        "    from p in people",
        "    where p.Age > 30",
        "    select new { p.Name, Months = p.Age * 12 };",
      ),
    },
  ],
  exercises: [
    {
      id: "squares",
      label: "Squares",
      task: "Give the square of each number.",
      hint: {
        code: "`select` a number times itself.",
        csharp: "`Select` a number times itself.",
      },
      ...startFrom("numbers"),
      answer: {
        code: lines("from(numbers)", "  .select((n) => n * n)", "  .toArray();"),
        csharp: lines("var result = numbers", "    .Select(n => n * n)", "    .ToArray();"),
      },
    },
    {
      id: "team-names",
      label: "Names in a team",
      task: "Give the names of the people whose `team` is Data.",
      hint: {
        code: "Put `where` first: after `select`, only the names are left to test.",
        csharp: "Put `Where` first: after `Select`, only the names are left to test.",
      },
      ...startFrom("people"),
      answer: {
        code: lines(
          "from(people)",
          '  .where((p) => p.team === "Data")',
          "  .select((p) => p.name)",
          "  .toArray();",
        ),
        csharp: lines(
          "var result = people",
          '    .Where(p => p.Team == "Data")',
          "    .Select(p => p.Name)",
          "    .ToArray();",
        ),
      },
    },
    {
      id: "objects",
      label: "Make objects",
      task: "For each person, give an object with their `name`, and the number of their skills as `count`.",
      hint: {
        code: "Write `(p) => ({ name: …, count: … })`. An array has a `length`.",
        csharp: "Write `p => new { p.Name, Count = … }`. A list has a `Count`.",
      },
      ...startFrom("people"),
      answer: {
        code: lines(
          "from(people)",
          "  .select((p) => ({ name: p.name, count: p.skills.length }))",
          "  .toArray();",
        ),
        csharp: lines(
          "var result = people",
          "    .Select(p => new { p.Name, p.Skills.Count })",
          "    .ToArray();",
        ),
      },
    },
  ],
};
