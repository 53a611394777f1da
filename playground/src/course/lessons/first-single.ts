import { startFrom, type Lesson } from "../lesson.js";

export const firstSingle: Lesson = {
  id: "first-single",
  title: "first and single",
  idea: "`first` is content with any match, and stops there. `single` promises that there is only one, so it has to keep looking.",
  data: ["people"],
  examples: [
    {
      label: "first",
      watch: "It stops at Chi. The rest are never read.",
      code: "from(people).first((p) => p.age > 50);",
      csharp: "var result = people.First(p => p.Age > 50);",
    },
    {
      label: "single",
      watch: "The same answer, but only after checking everyone else.",
      code: "from(people).single((p) => p.age > 50);",
      csharp: "var result = people.Single(p => p.Age > 50);",
    },
    {
      label: "Two matches",
      watch: "Chi is a second match, so `single` throws, as it does in C#.",
      code: "from(people).single((p) => p.age > 30);",
      csharp: "var result = people.Single(p => p.Age > 30);",
    },
  ],
  exercises: [
    {
      id: "or-default",
      label: "Perhaps nobody",
      task: "Give the name of the first person under 25, or the text `nobody` if there is none.",
      hint: {
        code: '`first` throws when it finds nothing. `firstOrDefault` does not: follow it with `?.name ?? "nobody"`.',
        csharp:
          '`First` throws when it finds nothing. `FirstOrDefault` does not: follow it with `?.Name ?? "nobody"`.',
      },
      ...startFrom("people"),
      answer: {
        code: 'from(people).firstOrDefault((p) => p.age < 25)?.name ?? "nobody";',
        csharp: 'var result = people.FirstOrDefault(p => p.Age < 25)?.Name ?? "nobody";',
      },
    },
  ],
};
