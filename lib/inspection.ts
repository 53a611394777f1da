// How `console.log` shows the library's objects in Node, Deno and Bun.
import { typeName } from "./values.js";

/** A registered symbol, so that nothing of Node has to be imported. */
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/**
 * What the method named by `INSPECT` is given. `depth` is how many more levels may be shown. Some
 * versions of Chai and Vitest call the method too, but with no `inspect`.
 */
export type Inspection = [
  depth: number | null,
  options: object,
  inspect?: (value: unknown, options: object) => string,
];

/** Shows `contents` in the place of `owner`, after a `label`, and `extraDepth` levels deeper. */
export function showAs(
  owner: object,
  label: string,
  contents: unknown,
  [depth, options, inspect]: Inspection,
  extraDepth = 0,
): unknown {
  if (!inspect) return contents;
  // With no limit to the depth, only the console's own walk can notice a cycle.
  if (depth === null || depth === Infinity) return owner;
  if (depth < 0) return `[${label}]`;
  return `${label} ${inspect(contents, { ...options, depth: depth + extraDepth })}`;
}

/** The call that made a query: an operator on another query, or `from` on a user's source. */
export type Call = readonly [operator: string, input: unknown];

/** A query built in a loop can have any number of operators. */
const MAX_OPERATORS = 20;

/** Ends a cycle that leads from a source's elements back to the query. */
const MAX_DEPTH = 4;

/** A query as the calls that built it. It reads no source but an array, and runs no callback. */
export function showCalls(
  query: object,
  callOf: (value: unknown) => Call | undefined,
  inspection: Inspection,
): string {
  let [operator, input] = callOf(query)!;
  let calls = "";
  for (let count = 1, call = callOf(input); call; count++, call = callOf(input)) {
    calls = `.${operator}(…)${calls}`;
    if (count === MAX_OPERATORS) return `…${calls}`;
    [operator, input] = call;
  }
  return `${operator}(${showSource(input, inspection)})${calls}`;
}

function showSource(source: unknown, [depth, options, inspect]: Inspection): string {
  if (source === undefined) return "…";
  if (!Array.isArray(source) || !inspect) return typeName(source);
  return inspect(source, { ...options, depth: Math.min(depth ?? MAX_DEPTH, MAX_DEPTH) });
}
