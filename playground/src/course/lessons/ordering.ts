import { lines, startFrom, type Lesson } from "../lesson.js";

export const ordering: Lesson = {
  id: "ordering",
  title: "Ordering",
  idea: "`orderBy` sorts by a key: your function says which part of each element to compare. `orderByDescending` puts the largest first, and `take` keeps the first few.",
  data: ["people"],
  examples: [
    {
      label: "Youngest first",
      watch: "Nobody leaves `orderBy` until everyone has arrived.",
      code: lines("from(people)", "  .orderBy((p) => p.age)", "  .toArray();"),
      csharp: lines("var result =", "    from p in people", "    orderby p.Age", "    select p;"),
    },
    {
      label: "The top two",
      watch:
        "A sort and then `take` answers any question about the top few. `skip` passes over the first few instead.",
      code: lines(
        "from(people)",
        "  .orderByDescending((p) => p.age)",
        "  .take(2)",
        "  .toArray();",
      ),
      csharp: lines(
        "var result = people",
        "    .OrderByDescending(p => p.Age)",
        "    .Take(2)",
        "    .ToArray();",
      ),
    },
  ],
  exercises: [
    {
      id: "largest-first",
      label: "Largest first",
      task: "Sort the numbers from the largest to the smallest.",
      demands: ["order"],
      hint: {
        code: "A number is its own key: `(n) => n`. `orderDescending()` says the same.",
        csharp: "A number is its own key: `n => n`. `OrderDescending()` says the same.",
      },
      ...startFrom("numbers"),
      answer: {
        code: lines("from(numbers)", "  .orderByDescending((n) => n)", "  .toArray();"),
        csharp: lines("var result = numbers", "    .OrderByDescending(n => n)", "    .ToArray();"),
      },
    },
    {
      id: "youngest",
      label: "The two youngest",
      task: "Give the names of the two youngest people, the youngest first.",
      demands: ["order"],
      hint: {
        code: "Sort while you still have the ages. Then `take`, and `select` last.",
        csharp: "Sort while you still have the ages. Then `Take`, and `Select` last.",
      },
      ...startFrom("people"),
      answer: {
        code: lines(
          "from(people)",
          "  .orderBy((p) => p.age)",
          "  .take(2)",
          "  .select((p) => p.name)",
          "  .toArray();",
        ),
        csharp: lines(
          "var result = people",
          "    .OrderBy(p => p.Age)",
          "    .Take(2)",
          "    .Select(p => p.Name)",
          "    .ToArray();",
        ),
      },
    },
  ],
};
