import { lines, type Lesson } from "../lesson.js";

export const twice: Lesson = {
  id: "twice",
  title: "Enumerating twice",
  idea: "A query remembers nothing. Each time you use it, it starts again from the source, and calls your callbacks again.",
  data: ["numbers"],
  examples: [
    {
      label: "Twice",
      watch: "`sum` and `count` each run `where` from the start: 12 calls for 6 numbers.",
      code: lines(
        "const even = from(numbers).where((n) => n % 2 === 0);",
        "",
        "even.sum() / even.count();",
      ),
      csharp: lines(
        "var even = numbers.Where(n => n % 2 == 0);",
        "",
        "var result = even.Sum() / even.Count();",
      ),
    },
    {
      label: "Once",
      watch: "`toArray` keeps the answer, so `where` is called 6 times.",
      code: lines(
        "const even = from(numbers)",
        "  .where((n) => n % 2 === 0)",
        "  .toArray();",
        "",
        "from(even).sum() / even.length;",
      ),
      csharp: lines(
        "var even = numbers",
        "    .Where(n => n % 2 == 0)",
        "    .ToArray();",
        "",
        "var result = even.Sum() / even.Length;",
      ),
    },
  ],
  exercises: [
    {
      id: "read-once",
      label: "Read it once",
      task: "This finds the gap between the largest and the smallest even number, but reads `numbers` twice. Read it once.",
      demands: ["few reads"],
      hint: {
        code: "Keep the even numbers with `toArray`, and start both queries from that array.",
        csharp:
          "Keep the even numbers with `ToArray`, so that `Max` and `Min` both read that array.",
      },
      data: ["numbers"],
      code: lines(
        "const even = from(numbers).where((n) => n % 2 === 0);",
        "",
        "even.max() - even.min();",
      ),
      csharp: lines(
        "var even = numbers.Where(n => n % 2 == 0);",
        "",
        "var result = even.Max() - even.Min();",
      ),
      answer: {
        code: lines(
          "const even = from(numbers).where((n) => n % 2 === 0).toArray();",
          "",
          "from(even).max() - from(even).min();",
        ),
        csharp: lines(
          "var even = numbers.Where(n => n % 2 == 0).ToArray();",
          "",
          "var result = even.Max() - even.Min();",
        ),
      },
    },
  ],
};
