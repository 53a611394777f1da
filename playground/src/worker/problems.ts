// Errors in plain words.
import { METHODS } from "../../../lib/trace/methods.js";
import { preview } from "../../../lib/trace/preview.js";
import { STEP_LIMIT } from "../running/limits.js";
import type { Problem } from "../running/protocol.js";
import { capitalized, counted } from "../words.js";
import { lineOf } from "./lines.js";

/** Backticks mark a member's name, which C# writes with a capital. */
function spelt(text: string, isCSharp: boolean): string {
  return text.replace(/`([^`]+)`/g, (_, name: string) => (isCSharp ? capitalized(name) : name));
}

export function tooManySteps(isCSharp: boolean): Problem {
  const advice =
    "If the source is endless, something must stop asking: put `take` or `takeWhile` before any " +
    "operator that reads everything. If it is only large, make an array of it first.";
  return {
    title: `The query was stopped after ${counted(STEP_LIMIT, "step")}`,
    advice: spelt(advice, isCSharp),
  };
}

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
      `A missing value has no \`${name}\``,
      `What comes before .\`${name}\` is null or undefined. Check its spelling, or allow for it with ?.`,
    ],
  ],
  [
    /^(?:RangeError: Maximum call stack|InternalError: too much recursion)/,
    () => ["A function calls itself without end", "Give it a case in which it stops."],
  ],
  [
    /^InvalidOperationError: Sequence contains more than one/,
    () => [
      "`single` found a second element",
      "`single` insists on exactly one. If any of them will do, use `first`.",
    ],
  ],
  [
    /^InvalidOperationError: Sequence contains no/,
    () => [
      "There was no element to give",
      "If finding none is normal, use an OrDefault method, or put `defaultIfEmpty` before this one.",
    ],
  ],
  [/^Argument\w*Error: (.*)/s, (message) => ["An operator was given a wrong value", message]],
  [/^Invalid\w+Error: (.*)/s, (message) => ["The data does not allow this", message]],
];

export function explain(error: unknown, variables: readonly string[], isCSharp: boolean): Problem {
  const thrown = preview(error, 400);
  const original = isCSharp ? asException(thrown) : thrown;
  const line = lineOf(error);
  for (const [pattern, words] of RULES) {
    const match = pattern.exec(thrown);
    if (!match) continue;
    // An error's own message may quote the data, which stays as it is.
    const [title, advice] = words(match[1], variables).map((text) =>
      text === match[1] ? text : spelt(text, isCSharp),
    );
    return { title, advice, line, original: original.includes(advice) ? undefined : original };
  }
  return { title: "The code threw an error", advice: original, line };
}

/** The library's errors are named after .NET's exceptions. Those of JavaScript itself are not. */
function asException(thrown: string): string {
  return thrown.replace(
    /^(?!(?:Type|Range|Reference|Syntax|Internal)Error)(\w*)Error:/,
    "$1Exception:",
  );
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
