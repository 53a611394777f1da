import { lines, startFrom, type Lesson } from "../lesson.js";

export const sets: Lesson = {
  id: "sets",
  title: "Sets and comparers",
  idea: "`distinct`, `union`, `intersect` and `except` give each element once. A comparer decides what counts as the same.",
  data: ["tags", "banned"],
  examples: [
    {
      label: "Ignoring case",
      watch: "sql and Web are banned. linq is dropped too, as a repeat of LINQ.",
      code: lines(
        "from(tags)",
        "  .except(banned, StringComparer.ordinalIgnoreCase)",
        "  .toArray();",
      ),
      csharp: lines(
        "var result = tags",
        "    .Except(banned, StringComparer.OrdinalIgnoreCase)",
        "    .ToArray();",
      ),
    },
    {
      label: "No comparer",
      watch: "By default sql and SQL differ, so nothing is dropped.",
      code: lines("from(tags)", "  .except(banned)", "  .toArray();"),
      csharp: lines("var result = tags", "    .Except(banned)", "    .ToArray();"),
    },
  ],
  exercises: [
    {
      id: "both",
      label: "In both lists",
      task: "Give the tags that are banned, whatever their case: each once, as it is first written in `tags`.",
      hint: {
        code: "`intersect` keeps what is in both. Give it the comparer that `except` had.",
        csharp: "`Intersect` keeps what is in both. Give it the comparer that `Except` had.",
      },
      ...startFrom("tags", "banned"),
      answer: {
        code: lines(
          "from(tags)",
          "  .intersect(banned, StringComparer.ordinalIgnoreCase)",
          "  .toArray();",
        ),
        csharp: lines(
          "var result = tags",
          "    .Intersect(banned, StringComparer.OrdinalIgnoreCase)",
          "    .ToArray();",
        ),
      },
    },
  ],
};
