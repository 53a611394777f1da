// Errors in plain words.
import { METHODS } from "../../../lib/trace/methods.js";
import { preview } from "../../../lib/trace/preview.js";
import { STEP_LIMIT } from "../running/limits.js";
import type { Problem } from "../running/protocol.js";
import { counted } from "../words.js";
import { lineOf } from "./lines.js";

export const TOO_MANY_STEPS: Problem = {
  title: `The query was stopped after ${counted(STEP_LIMIT, "step")}`,
  advice:
    "If the source is endless, something must stop asking: put take or takeWhile before any " +
    "operator that reads everything. If it is only large, make an array of it first.",
};

const ARRAY_HABITS = new Map(
  Object.entries({
    filter: "where",
    map: "select",
    flatMap: "selectMany",
    reduce: "aggregate",
    sort: "orderBy",
    some: "any",
    every: "all",
    find: "firstOrDefault",
    includes: "contains",
  }),
);

type Words = [title: string, advice: string];
type Rule = [pattern: RegExp, words: (match: string, variables: readonly string[]) => Words];

/** The first whose pattern matches "Name: message" is used. */
const RULES: readonly Rule[] = [
  [
    /^SyntaxError: .*return/,
    () => ["There is no function to return from", "The last statement's value is the result."],
  ],
  [
    /^SyntaxError: .*await/,
    () => ["await cannot be used here", "Mark the function that it is in as async."],
  ],
  [
    /^SyntaxError: (?!.*JSON)/,
    () => ["This code cannot be read", "Look for a missing bracket, quote or comma."],
  ],
  [
    /^ReferenceError: (?:Can't find variable: )?(\S+)(?: is not defined)?$/,
    (name, variables) => [
      `Nothing is called ${name}`,
      `Check its spelling. The data gives you: ${variables.slice(0, 12).join(", ") || "nothing"}.`,
    ],
  ],
  [
    /^TypeError: .*\.(\w+) is not a function/s,
    (name) => [`There is no method ${name} here`, methodAdvice(name)],
  ],
  [
    /^TypeError: (?:Cannot read properties of \w+ \(reading '|can't access property ")([^'"]*)/,
    (name) => [
      `A missing value has no ${name}`,
      `What comes before .${name} is null or undefined. Check its spelling, or allow for it with ?.`,
    ],
  ],
  [
    /^(?:RangeError: Maximum call stack|InternalError: too much recursion)/,
    () => ["A function calls itself without end", "Give it a case in which it stops."],
  ],
  [
    /^InvalidOperationError: Sequence contains more than one/,
    () => [
      "single found a second element",
      "single insists on exactly one. If any of them will do, use first.",
    ],
  ],
  [
    /^InvalidOperationError: Sequence contains no/,
    () => [
      "There was no element to give",
      "If finding none is normal, use an OrDefault method, or put defaultIfEmpty before this one.",
    ],
  ],
  [/^Argument\w*Error: (.*)/s, (message) => ["An operator was given a wrong value", message]],
  [/^Invalid\w+Error: (.*)/s, (message) => ["The data does not allow this", message]],
];

export function explain(error: unknown, variables: readonly string[]): Problem {
  const original = preview(error, 400);
  const line = lineOf(error);
  for (const [pattern, words] of RULES) {
    const match = pattern.exec(original);
    if (!match) continue;
    const [title, advice] = words(match[1], variables);
    return { title, advice, line, original: original.includes(advice) ? undefined : original };
  }
  return { title: "The code threw an error", advice: original, line };
}

function methodAdvice(name: string): string {
  const methods = Object.keys(METHODS);
  const respelt = methods.find((method) => method.toLowerCase() === name.toLowerCase());
  if (respelt && respelt !== name) return `Write ${respelt}: names are .NET's, in camelCase.`;
  if (name.startsWith("thenBy")) return `${name} can only follow orderBy or another thenBy.`;
  if (respelt) return `${name} is a method of queries. To make one of an array, use from(…).`;
  const operator = ARRAY_HABITS.get(name);
  return operator ? `On a query, that is called ${operator}.` : "Check its spelling.";
}
