import type { LibraryType, Members } from "../../types/tables.js";
import { all, each, refused } from "../entries.js";

const ANYTHING = "params object?[] args";

/** Types that are not translated, by what they are for, with the members that programs start from. */
const OUTSIDE: readonly (readonly [advice: string, types: Readonly<Record<string, string>>])[] = [
  [
    "Threads and tasks are not translated. Use promises, or truelinq/async.",
    {
      Thread: "Sleep",
      ThreadPool: "QueueUserWorkItem",
      Parallel: "For ForEach ForEachAsync Invoke",
      Interlocked: "Increment Decrement Add Exchange CompareExchange",
      Monitor: "Enter Exit",
    },
  ],
  [
    "Reflection is not translated. Name the types and members in the code.",
    {
      Activator: "CreateInstance",
      Assembly: "GetExecutingAssembly GetEntryAssembly GetAssembly Load LoadFrom",
    },
  ],
  [
    "Files are not translated. Read them with node:fs, and pass in the text.",
    {
      File: "ReadAllText ReadAllLines ReadLines ReadAllBytes WriteAllText WriteAllLines AppendAllText Exists Delete Open OpenRead OpenText",
      Directory:
        "GetFiles GetDirectories EnumerateFiles EnumerateDirectories Exists CreateDirectory GetCurrentDirectory",
      StreamReader: "Synchronized",
      StreamWriter: "Synchronized",
    },
  ],
  ["Timing is not translated. Use performance.now().", { Stopwatch: "StartNew GetTimestamp" }],
];

export const outsideTypes: readonly LibraryType[] = OUTSIDE.flatMap(([advice, types]) =>
  Object.entries(types).map(([name, members]) => ({
    name,
    members: {
      [`new(${ANYTHING})`]: refused(`${name} is outside the translator. ${advice}`),
      ...each(members.split(" "), (member) => ({
        [`static object ${member}(${ANYTHING})`]: refused(
          `${name}.${member} is outside the translator. ${advice}`,
        ),
      })),
    },
  })),
);

const ENTITY_FRAMEWORK =
  "Include ThenInclude AsNoTracking AsNoTrackingWithIdentityResolution AsTracking AsSplitQuery AsSingleQuery IgnoreQueryFilters TagWith FromSql FromSqlRaw FromSqlInterpolated ExecuteDelete ExecuteUpdate ExecuteDeleteAsync ExecuteUpdateAsync";
const AWAITED =
  "ToList ToArray ToDictionary ToHashSet First FirstOrDefault Single SingleOrDefault Last LastOrDefault Any All Count LongCount Sum Average Min Max Contains";

function extensions(names: readonly string[], advice: (name: string) => string): Members {
  return each(names, (name) =>
    all(
      [`Enumerable<T> ${name}<T>(this IEnumerable<T> source, ${ANYTHING})`],
      refused(advice(name)),
    ),
  );
}

export const outsideExtensions: Members = {
  ...extensions(
    ENTITY_FRAMEWORK.split(" "),
    (name) =>
      `${name} is Entity Framework's own, and is not translated. Load the rows first, or use truelinq/sql.`,
  ),
  ...extensions(
    AWAITED.split(" ").map((name) => `${name}Async`),
    (name) =>
      `${name} is Entity Framework's own, and is not translated. Use ${name.slice(0, -"Async".length)} on loaded rows, or truelinq/sql.`,
  ),
  ...extensions(
    ["AsParallel", "AsOrdered", "WithDegreeOfParallelism", "ForAll"],
    (name) => `${name} uses threads, which are not translated. Leave it out.`,
  ),
};
