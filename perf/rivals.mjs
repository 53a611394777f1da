// npm run perf:rivals   prints the README's table of how three LINQ libraries answer the same queries
import { readFileSync } from "node:fs";
import linq from "linq";
import * as linqToTypeScript from "linq-to-typescript";
import * as truelinq from "truelinq";
import { table } from "./report.mjs";

const readJson = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), "utf8"));
const heading = (name) => `\`${name}\` ${readJson(`node_modules/${name}/package.json`).version}`;

/** `statics` holds `range` and the other methods that start a query. */
const LIBRARIES = [
  { name: "truelinq", from: truelinq.from, statics: truelinq.Enumerable },
  { name: heading("linq"), from: linq.from, statics: linq },
  { name: heading("linq-to-typescript"), from: linqToTypeScript.from, statics: linqToTypeScript },
];

const { overloads } = readJson("../spec/dotnet/recorded/surface.json");
const DOTNET_NAMES = new Set(
  overloads.map((signature) => signature[0].toLowerCase() + signature.slice(1).split("(")[0]),
);

const itself = (value) => value;

function countDotnetNames({ from, statics }) {
  const owners = [statics, from([1]).orderBy(itself)];
  const has = (name) => owners.some((owner) => typeof owner[name] === "function");
  return [...DOTNET_NAMES].filter(has).length;
}

const inOrder =
  (values) =>
  ({ from }) =>
    from([...values])
      .orderBy(itself)
      .toArray()
      .map(String)
      .join(", ");

function countTwice({ from }) {
  const query = from([1, 2].values());
  query.count();
  try {
    return query.count();
  } catch {
    return "throws";
  }
}

const QUESTIONS = {
  [`Methods with one of .NET 10's ${DOTNET_NAMES.size} names`]: countDotnetNames,
  "`[10, 9, 2]` in order": inOrder([10, 9, 2]),
  '`["m", null, "c"]` in order': inOrder(["m", null, "c"]),
  '`["Zest", "apple"]` in order': inOrder(["Zest", "apple"]),
  "Distinct values among two equal Dates": ({ from }) =>
    from([new Date(5), new Date(5)])
      .distinct()
      .count(),
  'Groups for the keys `{r: "n"}`, `{r: "s"}`, `{r: "n"}`': ({ from }) =>
    from(["n", "s", "n"])
      .groupBy((r) => ({ r }))
      .count(),
  "Average of `[3, null, 9]`": ({ from }) => from([3, null, 9]).average(),
  "A spent iterator, counted again": countTwice,
};

console.log(
  table(
    ["", ...LIBRARIES.map(({ name }) => name)],
    Object.entries(QUESTIONS).map(([question, ask]) => [question, ...LIBRARIES.map(ask)]),
  ),
);
