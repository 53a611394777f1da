import { lines, startFrom, type Lesson } from "../lesson.js";

export const selectMany: Lesson = {
  id: "select-many",
  title: "Flattening with selectMany",
  idea: "`select` gives one result for each element. `selectMany` gives any number, and joins them into one sequence.",
  data: ["people"],
  examples: [
    {
      label: "selectMany",
      watch: "Ada gives two elements before Ben is read. Ben, with no skills, gives none.",
      code: lines("from(people)", "  .selectMany((p) => p.skills)", "  .toArray();"),
      csharp: lines("var result = people", "    .SelectMany(p => p.Skills)", "    .ToArray();"),
    },
    {
      label: "select",
      watch: "Five people give five lists, the empty one included.",
      code: lines("from(people)", "  .select((p) => p.skills)", "  .toArray();"),
      csharp: lines("var result = people", "    .Select(p => p.Skills)", "    .ToArray();"),
    },
  ],
  exercises: [
    {
      id: "all-skills",
      label: "Every skill",
      task: "List the skills that anyone has, each once, in alphabetical order.",
      demands: ["order"],
      hint: {
        code: "Flatten with `selectMany`, drop repeats with `distinct`, and sort with `order`.",
        csharp: "Flatten with `SelectMany`, drop repeats with `Distinct`, and sort with `Order`.",
      },
      ...startFrom("people"),
      answer: {
        code: lines(
          "from(people)",
          "  .selectMany((p) => p.skills)",
          "  .distinct()",
          "  .order()",
          "  .toArray();",
        ),
        csharp: lines(
          "var result = people",
          "    .SelectMany(p => p.Skills)",
          "    .Distinct()",
          "    .Order()",
          "    .ToArray();",
        ),
      },
    },
    {
      id: "pairs",
      label: "Keep the owner",
      task: "For each skill of each person, give an object with the person's `name` and the `skill`.",
      hint: {
        code: "`selectMany` takes a second function, which gets the person and one skill.",
        csharp:
          "Write `from` twice. Or give `SelectMany` a second function, which gets the person and one skill.",
      },
      ...startFrom("people"),
      answer: {
        code: lines(
          "from(people)",
          "  .selectMany((p) => p.skills,",
          "    (p, skill) => ({ name: p.name, skill }))",
          "  .toArray();",
        ),
        csharp: lines(
          "var result =",
          "    from p in people",
          "    from skill in p.Skills",
          "    select new { p.Name, Skill = skill };",
        ),
      },
    },
  ],
};
