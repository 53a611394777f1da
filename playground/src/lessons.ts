import type { DataName } from "./sample-data.js";

/** One way to write a lesson's query. In prose, `backticks` mark code. */
export interface Variant {
  readonly label: string;
  /** What to look for in the trace. */
  readonly watch: string;
  readonly code: string;
  /** The same query, which leaves its answer in `result`. */
  readonly csharp?: string;
}

export interface Lesson {
  readonly id: string;
  readonly title: string;
  readonly idea: string;
  readonly data: readonly DataName[];
  readonly variants: readonly Variant[];
}

const lines = (...text: string[]): string => text.join("\n");

export const LESSONS: readonly Lesson[] = [
  {
    id: "deferred",
    title: "Deferred execution",
    idea: "A query is a recipe, not a result. Writing it reads nothing. It runs when something asks for its elements, over whatever the source holds by then.",
    data: ["numbers"],
    variants: [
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
  },
  {
    id: "streaming",
    title: "Streaming and buffering",
    idea: "A streaming operator hands on each element before it asks for the next. A buffering one must see them all first: the last could belong at the front.",
    data: ["people"],
    variants: [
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
  },
  {
    id: "twice",
    title: "Enumerating twice",
    idea: "A query remembers nothing. Each time you use it, it starts again from the source, and calls your callbacks again.",
    data: ["numbers"],
    variants: [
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
  },
  {
    id: "endless",
    title: "Endless sequences",
    idea: "Elements are made only when they are asked for, so a sequence need not end. Something further on just has to stop asking.",
    data: [],
    variants: [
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
  },
  {
    id: "then-by",
    title: "orderBy and thenBy",
    idea: "To sort by city and then by age, use `thenBy`. A second `orderBy` starts a new sort, in which the first key only breaks ties.",
    data: ["people"],
    variants: [
      {
        label: "orderBy twice",
        watch: "The elements pile up twice, and the second sort mixes the cities again.",
        code: lines(
          "from(people)",
          "  .orderBy((p) => p.city)",
          "  .orderBy((p) => p.age)",
          "  .toArray();",
        ),
        csharp: lines(
          "var result = people",
          "    .OrderBy(p => p.City)",
          "    .OrderBy(p => p.Age)",
          "    .ToArray();",
        ),
      },
      {
        label: "thenBy",
        watch: "There is one pile and one sort, with two keys for each element.",
        code: lines(
          "from(people)",
          "  .orderBy((p) => p.city)",
          "  .thenBy((p) => p.age)",
          "  .toArray();",
        ),
        csharp: lines(
          "var result = people",
          "    .OrderBy(p => p.City)",
          "    .ThenBy(p => p.Age)",
          "    .ToArray();",
        ),
      },
    ],
  },
  {
    id: "grouping",
    title: "Composite keys",
    idea: "To group by two things, make the key an object. Plain objects are equal when their contents are, like C#'s anonymous types.",
    data: ["people"],
    variants: [
      {
        label: "Two keys",
        watch: "Ada and Eva get separate key objects, yet land in the same group.",
        code: lines(
          "from(people)",
          "  .groupBy((p) => ({ city: p.city, team: p.team }))",
          "  .select((g) => ({ ...g.key, n: g.count() }))",
          "  .toArray();",
        ),
        csharp: lines(
          "var result = people",
          "    .GroupBy(p => new { p.City, p.Team })",
          "    .Select(g => new { g.Key.City, g.Key.Team, N = g.Count() })",
          "    .ToArray();",
        ),
      },
      {
        label: "One key",
        watch: "No group leaves before the source ends: the last person could join any of them.",
        code: lines(
          "from(people)",
          "  .groupBy((p) => p.city)",
          "  .select((g) => ({ city: g.key, n: g.count() }))",
          "  .toArray();",
        ),
        csharp: lines(
          "var result = people",
          "    .GroupBy(p => p.City)",
          "    .Select(g => new { City = g.Key, N = g.Count() })",
          "    .ToArray();",
        ),
      },
    ],
  },
  {
    id: "select-many",
    title: "Flattening with selectMany",
    idea: "`select` gives one result for each element. `selectMany` gives any number, and joins them into one sequence.",
    data: ["people"],
    variants: [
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
  },
  {
    id: "joins",
    title: "Joins",
    idea: "A join files the inner sequence by key, once. Then it streams the outer one, and looks up each element's matches.",
    data: ["people", "pets"],
    variants: [
      {
        label: "join",
        watch: "The pets are read once, not once a person. People with no pet are dropped.",
        code: lines(
          "from(people)",
          "  .join(pets, (p) => p.name, (pet) => pet.owner,",
          "    (p, pet) => ({ owner: p.name, pet: pet.name }))",
          "  .toArray();",
        ),
        csharp: lines(
          "var result = people",
          "    .Join(pets, p => p.Name, pet => pet.Owner,",
          "        (p, pet) => new { Owner = p.Name, Pet = pet.Name })",
          "    .ToArray();",
        ),
      },
      {
        label: "leftJoin",
        watch: "Nobody is dropped: a person with no pet is paired with `undefined`.",
        code: lines(
          "from(people)",
          "  .leftJoin(pets, (p) => p.name, (pet) => pet.owner,",
          '    (p, pet) => `${p.name}: ${pet?.name ?? "no pet"}`)',
          "  .toArray();",
        ),
        csharp: lines(
          "var result = people",
          "    .LeftJoin(pets, p => p.Name, pet => pet.Owner,",
          '        (p, pet) => $"{p.Name}: {pet?.Name ?? "no pet"}")',
          "    .ToArray();",
        ),
      },
    ],
  },
  {
    id: "sets",
    title: "Sets and comparers",
    idea: "`distinct`, `union`, `intersect` and `except` give each element once. A comparer decides what counts as the same.",
    data: ["tags", "banned"],
    variants: [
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
  },
  {
    id: "first-single",
    title: "first and single",
    idea: "`first` is content with any match, and stops there. `single` promises that there is only one, so it has to keep looking.",
    data: ["people"],
    variants: [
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
  },
];

export const SANDBOX: Lesson = {
  id: "sandbox",
  title: "Your own query",
  idea: "Write any query, over the sample data or JSON that you paste in its place. The value of the last statement is the result.",
  data: ["numbers", "people", "pets"],
  variants: [
    {
      label: "Query",
      watch: "The whole of the JSON is `data`. Each of its top-level properties is a variable too.",
      code: lines(
        "from(people)",
        "  .selectMany((p) => p.skills)",
        "  .countBy((skill) => skill)",
        "  .select(([skill, count]) => ({ skill, count }))",
        "  .toArray();",
      ),
    },
  ],
};
