import { lines, type Lesson } from "../lesson.js";

export const endless: Lesson = {
  id: "endless",
  title: "Endless sequences",
  idea: "Elements are made only when they are asked for, so a sequence need not end. Something further on just has to stop asking.",
  data: [],
  examples: [
    {
      label: "take",
      watch: "The source counts to 5 and no further. Try `where((n) => n < 5)`: why no answer?",
      code: lines(
        "Enumerable.infiniteSequence(1, 1)",
        "  .select((n) => n * n)",
        "  .where((n) => n % 2 === 1)",
        "  .take(3)",
        "  .toArray();",
      ),
      csharp: lines(
        "var result = Enumerable.InfiniteSequence(1, 1)",
        "    .Select(n => n * n)",
        "    .Where(n => n % 2 == 1)",
        "    .Take(3)",
        "    .ToArray();",
      ),
    },
    {
      label: "takeWhile",
      watch: "`takeWhile` ends at the first failure. `where` would go on looking for ever.",
      code: lines(
        "Enumerable.infiniteSequence(1, 1)",
        "  .select((n) => n * n)",
        "  .takeWhile((n) => n < 20)",
        "  .toArray();",
      ),
      csharp: lines(
        "var result = Enumerable.InfiniteSequence(1, 1)",
        "    .Select(n => n * n)",
        "    .TakeWhile(n => n < 20)",
        "    .ToArray();",
      ),
    },
  ],
  exercises: [
    {
      id: "squares-below",
      label: "Know when to stop",
      task: "Give every square from 1 up that is smaller than `limit`, however large that is. Stop as soon as one is too large.",
      demands: ["few reads"],
      hint: {
        code: "`where` would never know that no more are coming. Use `takeWhile` in place of `take`.",
        csharp:
          "`Where` would never know that no more are coming. Use `TakeWhile` in place of `Take`.",
      },
      data: ["numbers"],
      code: lines(
        "const limit = from(numbers).sum();",
        "",
        "Enumerable.infiniteSequence(1, 1)",
        "  .select((n) => n * n)",
        "  .take(3)",
        "  .toArray();",
      ),
      csharp: lines(
        "var limit = numbers.Sum();",
        "",
        "var result = Enumerable.InfiniteSequence(1, 1)",
        "    .Select(n => n * n)",
        "    .Take(3)",
        "    .ToArray();",
      ),
      answer: {
        code: lines(
          "const limit = from(numbers).sum();",
          "",
          "Enumerable.infiniteSequence(1, 1)",
          "  .select((n) => n * n)",
          "  .takeWhile((n) => n < limit)",
          "  .toArray();",
        ),
        csharp: lines(
          "var limit = numbers.Sum();",
          "",
          "var result = Enumerable.InfiniteSequence(1, 1)",
          "    .Select(n => n * n)",
          "    .TakeWhile(n => n < limit)",
          "    .ToArray();",
        ),
      },
    },
  ],
};
