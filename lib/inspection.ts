// How `console.log` shows the library's objects in Node, Deno and Bun.
import { isFunction, typeName } from "./values.js";

/** A registered symbol, so that nothing of Node has to be imported. */
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/** What the method named by `INSPECT` is given. `depth` is how many more levels may be shown. */
export type Inspection = [
  depth: number | null,
  options: object,
  inspect: (value: unknown, options: object) => string,
];

/** Shows `contents` in the place of `owner`, after a `label`, and `extraDepth` levels deeper. */
export function showAs(
  owner: object,
  label: string,
  contents: unknown,
  [depth, options, inspect]: Inspection,
  extraDepth = 0,
): unknown {
  // With no limit to the depth, only the console's own walk can notice a cycle.
  if (depth === null || depth === Infinity) return owner;
  if (depth < 0) return `[${label}]`;
  return `${label} ${inspect(contents, { ...options, depth: depth + extraDepth })}`;
}

/** A query built in a loop can have any number of operators. */
const MAX_OPERATORS = 20;

/** A query as the calls that built it. It reads no source but an array, and runs no callback. */
export function showCalls<Query>(
  query: Query,
  stepOf: (query: Query) => [operator: string, input: unknown],
  isQuery: (input: unknown) => input is Query,
  [depth, options, inspect]: Inspection,
): string {
  let [operator, input] = stepOf(query);
  let calls = "";
  for (let count = 0; isQuery(input); count++) {
    calls = `.${operator}(…)${calls}`;
    if (count === MAX_OPERATORS) return `…${calls}`;
    [operator, input] = stepOf(input);
  }
  // A finite depth ends a cycle that leads from the array back to the query.
  const shown = { ...options, depth: Math.min(depth ?? Infinity, 4) };
  if (Array.isArray(input)) return `${operator}(${inspect(input, shown)})${calls}`;
  const source = input === undefined ? "…" : isFunction(input) ? "function" : typeName(input);
  return `${operator}(${source})${calls}`;
}
