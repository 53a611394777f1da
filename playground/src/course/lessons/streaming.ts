import { lines, type Lesson } from "../lesson.js";

export const streaming: Lesson = {
  id: "streaming",
  title: "Streaming and buffering",
  idea: "A streaming operator hands on each element before it asks for the next. A buffering one must see them all first: the last could belong at the front.",
  data: ["people"],
  examples: [
    {
      label: "Streaming",
      watch: "`take` has its two after Chi, and closes the source. Dev and Eva are never read.",
      code: lines("from(people)", "  .where((p) => p.age > 30)", "  .take(2)", "  .toArray();"),
      csharp: lines(
        "var result = people",
        "    .Where(p => p.Age > 30)",
        "    .Take(2)",
        "    .ToArray();",
      ),
    },
    {
      label: "Buffering",
      watch: "Elements pile up in `orderBy`. `take` gets nothing until the source is spent.",
      code: lines(
        "from(people)",
        "  .where((p) => p.age > 30)",
        "  .orderBy((p) => p.age)",
        "  .take(2)",
        "  .toArray();",
      ),
      csharp: lines(
        "var result = people",
        "    .Where(p => p.Age > 30)",
        "    .OrderBy(p => p.Age)",
        "    .Take(2)",
        "    .ToArray();",
      ),
    },
  ],
  exercises: [
    {
      id: "stop-early",
      label: "Stop early",
      task: "This finds the first two people in Oslo, but reads everyone to do it. Make it stop as soon as it has them.",
      demands: ["few reads"],
      hint: {
        code: "`toArray` reads all that comes before it. Let `take` ask `where` directly.",
        csharp: "`ToArray` reads all that comes before it. Let `Take` ask `Where` directly.",
      },
      data: ["people"],
      code: lines(
        "const inOslo = from(people)",
        '  .where((p) => p.city === "Oslo")',
        "  .toArray();",
        "",
        "from(inOslo).take(2).toArray();",
      ),
      csharp: lines(
        "var inOslo = people",
        '    .Where(p => p.City == "Oslo")',
        "    .ToArray();",
        "",
        "var result = inOslo.Take(2).ToArray();",
      ),
      answer: {
        code: lines(
          "from(people)",
          '  .where((p) => p.city === "Oslo")',
          "  .take(2)",
          "  .toArray();",
        ),
        csharp: lines(
          "var result = people",
          '    .Where(p => p.City == "Oslo")',
          "    .Take(2)",
          "    .ToArray();",
        ),
      },
    },
  ],
};
