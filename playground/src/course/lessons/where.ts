import { lines, startFrom, type Lesson } from "../lesson.js";

export const where: Lesson = {
  id: "where",
  title: "from and where",
  idea: "A query asks a question of a list. `from` starts one, and `toArray` collects the answer. Between them, `where` keeps the elements for which your function gives `true`.",
  data: ["numbers", "people"],
  examples: [
    {
      label: "Keep some",
      watch:
        "`(n) => n > 4` is a function: given `n`, it says whether to keep it. Press Play to watch each number being tested, then change the 4.",
      code: lines("from(numbers)", "  .where((n) => n > 4)", "  .toArray();"),
      csharp: lines("var result = numbers", "    .Where(n => n > 4)", "    .ToArray();"),
    },
    {
      label: "Test a field",
      watch:
        "Each person is an object, and `p.city` is one of its fields. The C# asks the same in query syntax: press its Run to step through that.",
      code: lines("from(people)", '  .where((p) => p.city === "Oslo")', "  .toArray();"),
      csharp: lines(
        "var result =",
        "    from p in people",
        '    where p.City == "Oslo"',
        "    select p;",
      ),
    },
  ],
  exercises: [
    {
      id: "even",
      label: "Even numbers",
      task: "Keep the even numbers.",
      hint: {
        code: "Add a `where` before `toArray`. A number is even when `n % 2` is 0.",
        csharp: "Add a `Where` before `ToArray`. A number is even when `n % 2` is 0.",
      },
      ...startFrom("numbers"),
      answer: {
        code: lines("from(numbers)", "  .where((n) => n % 2 === 0)", "  .toArray();"),
        csharp: lines("var result = numbers", "    .Where(n => n % 2 == 0)", "    .ToArray();"),
      },
    },
    {
      id: "two-tests",
      label: "Two tests",
      task: "Find the people in Oslo who are 30 or older.",
      hint: {
        code: "Join two tests with `&&`, or use `where` twice. Someone who is exactly 30 counts.",
        csharp: "Join two tests with `&&`, or use `Where` twice. Someone who is exactly 30 counts.",
      },
      ...startFrom("people"),
      answer: {
        code: lines(
          "from(people)",
          '  .where((p) => p.city === "Oslo" && p.age >= 30)',
          "  .toArray();",
        ),
        csharp: lines(
          "var result = people",
          '    .Where(p => p.City == "Oslo" && p.Age >= 30)',
          "    .ToArray();",
        ),
      },
    },
  ],
};
