import { lines, type Lesson } from "../lesson.js";

export const deferred: Lesson = {
  id: "deferred",
  title: "Deferred execution",
  idea: "A query is a recipe, not a result. Writing it reads nothing. It runs when something asks for its elements, over whatever the source holds by then.",
  data: ["numbers"],
  examples: [
    {
      label: "Run later",
      watch: "9 is added after the query is written, and is found all the same.",
      code: lines(
        "const big = from(numbers).where((n) => n > 4);",
        "",
        'console.log("Adding 9");',
        "numbers.push(9);",
        "",
        "big.toArray();",
      ),
      csharp: lines(
        "var big = numbers.Where(n => n > 4);",
        "",
        'Console.WriteLine("Adding 9");',
        "numbers.Add(9);",
        "",
        "var result = big.ToArray();",
      ),
    },
    {
      label: "Run now",
      watch: "`toArray` runs the query on the spot, so 9 comes too late.",
      code: lines(
        "const big = from(numbers).where((n) => n > 4).toArray();",
        "",
        'console.log("Adding 9");',
        "numbers.push(9);",
        "",
        "big;",
      ),
      csharp: lines(
        "var big = numbers.Where(n => n > 4).ToArray();",
        "",
        'Console.WriteLine("Adding 9");',
        "numbers.Add(9);",
        "",
        "var result = big;",
      ),
    },
  ],
  exercises: [
    {
      id: "too-soon",
      label: "Run too soon",
      task: "The 100 is added before the answer is needed, yet it is missed. Change the first line so that it is found.",
      demands: ["deferral"],
      hint: {
        code: "Something on that line runs the query at once. Take it out.",
        csharp: "Something on that line runs the query at once. Take it out.",
      },
      data: ["numbers"],
      code: lines(
        "const big = from(numbers).where((n) => n > 4).toArray();",
        "numbers.push(100);",
        "",
        "from(big).sum();",
      ),
      csharp: lines(
        "var big = numbers.Where(n => n > 4).ToArray();",
        "numbers.Add(100);",
        "",
        "var result = big.Sum();",
      ),
      answer: {
        code: lines(
          "const big = from(numbers).where((n) => n > 4);",
          "numbers.push(100);",
          "",
          "from(big).sum();",
        ),
        csharp: lines(
          "var big = numbers.Where(n => n > 4);",
          "numbers.Add(100);",
          "",
          "var result = big.Sum();",
        ),
      },
    },
  ],
};
