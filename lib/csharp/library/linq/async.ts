// `IAsyncEnumerable<T>`, and the everyday operators of `System.Linq.AsyncEnumerable`.
import { is } from "../../bound/types.js";
import { type Code, method } from "../../tree/build.js";
import { isUndefined } from "../../tree/effects.js";
import { js } from "../../tree/template.js";
import type { Call, Emit, LibraryType, Members } from "../contract.js";
import { all, camelCase, each, helper } from "../entries.js";
import { orderFor } from "../values/comparison.js";
import { type Keyed, matching, ordering } from "./operators.js";

const SOURCE = "this IAsyncEnumerable<T> source";
const PREDICATE = "Func<T, bool> predicate";
const KEY = "Func<T, K> keySelector";
const TOKEN = "CancellationToken cancellationToken = default";

function queryOf({ receiver }: Call): Code {
  return is(receiver.type, "AsyncEnumerable", "IOrderedAsyncEnumerable")
    ? receiver
    : helper("fromAsync", receiver);
}

const deferred: Keyed = (call, name, args) => method(queryOf(call), camelCase(name), ...args);

function unchanged(signatures: readonly string[]): Members {
  return each(signatures, (signature) => ({
    [signature]: (call) =>
      deferred(call, /(\w+)<[\w, ]+>\(this /.exec(signature)![1], [...call.args]),
  }));
}

/** The source, which looks at the call's token before each element. */
function watched(call: Call): Code {
  const token = call.args.find(({ type }) => is(type, "CancellationToken"));
  return token ? helper("fromAsync", js`${token}.watch(${call.receiver})`) : queryOf(call);
}

/** An operator that gives a task. `more` gives the arguments that .NET leaves to its defaults. */
function awaited(name: string, more?: (call: Call) => Code | undefined): Emit {
  return (call) => {
    const args = call.args.filter(({ type }) => !is(type, "CancellationToken"));
    return method(watched(call), camelCase(name), ...args, more?.(call));
  };
}

function defaultElement({ context, types }: Call): Code | undefined {
  const fallback = context.defaultOf(types.T);
  return isUndefined(fallback) ? undefined : fallback;
}

function finding(result: string, name: string, more?: typeof defaultElement): Members {
  const start = `Task<${result}> ${name}Async<T>(${SOURCE}`;
  return all([`${start}, ${TOKEN})`, `${start}, ${PREDICATE}, ${TOKEN})`], awaited(name, more));
}

export const asyncOperators: Members = {
  "AsyncEnumerable<T> ToAsyncEnumerable<T>(this IEnumerable<T> source)": "@fromAsync($this)",
  [`IAsyncEnumerable<T> ConfigureAwait<T>(${SOURCE}, bool continueOnCapturedContext)`]: "$this",
  [`IAsyncEnumerable<T> WithCancellation<T>(${SOURCE}, CancellationToken cancellationToken)`]: (
    call,
  ) => {
    call.context.warn(
      "The output looks at this token before each element, and does not hand it to the iterator. Pass it as an argument.",
    );
    return watched(call);
  },
  ...unchanged([
    ...["Where", "TakeWhile", "SkipWhile"].map(
      (name) => `AsyncEnumerable<T> ${name}<T>(${SOURCE}, ${PREDICATE})`,
    ),
    ...["Take", "Skip", "TakeLast", "SkipLast"].map(
      (name) => `AsyncEnumerable<T> ${name}<T>(${SOURCE}, int count)`,
    ),
    `AsyncEnumerable<R> Select<T, R>(${SOURCE}, Func<T, R> selector)`,
    `AsyncEnumerable<R> Select<T, R>(${SOURCE}, Func<T, int, R> selector)`,
    `AsyncEnumerable<R> SelectMany<T, R>(${SOURCE}, Func<T, IEnumerable<R>> selector)`,
    `AsyncEnumerable<R> SelectMany<T, R>(${SOURCE}, Func<T, IAsyncEnumerable<R>> selector)`,
    `AsyncEnumerable<T> Concat<T>(${SOURCE}, IAsyncEnumerable<T> second)`,
    `AsyncEnumerable<T> Append<T>(${SOURCE}, T element)`,
    `AsyncEnumerable<T> Prepend<T>(${SOURCE}, T element)`,
    `AsyncEnumerable<T> Reverse<T>(${SOURCE})`,
    `AsyncEnumerable<T[]> Chunk<T>(${SOURCE}, int size)`,
  ]),
  ...matching(
    [
      `AsyncEnumerable<T> Distinct<T>(${SOURCE})`,
      `AsyncEnumerable<T> DistinctBy<T, K>(${SOURCE}, ${KEY})`,
      `AsyncEnumerable<IGrouping<K, T>> GroupBy<T, K>(${SOURCE}, ${KEY})`,
    ],
    deferred,
  ),
  ...ordering(
    ["", "Descending"].flatMap((way) => [
      `IOrderedAsyncEnumerable<T> OrderBy${way}<T, K>(${SOURCE}, ${KEY})`,
      `IOrderedAsyncEnumerable<T> ThenBy${way}<T, K>(this IOrderedAsyncEnumerable<T> source, ${KEY})`,
    ]),
    deferred,
  ),
  ...each(["First", "Last", "Single"], (name) => ({
    ...finding("T", name),
    ...finding("T?", `${name}OrDefault`, defaultElement),
  })),
  ...finding("bool", "Any"),
  ...finding("int", "Count"),
  [`Task<bool> AllAsync<T>(${SOURCE}, ${PREDICATE}, ${TOKEN})`]: awaited("All"),
  [`Task<List<T>> ToListAsync<T>(${SOURCE}, ${TOKEN})`]: awaited("ToList"),
  [`Task<T[]> ToArrayAsync<T>(${SOURCE}, ${TOKEN})`]: awaited("ToArray"),
  ...each(["int", "double"], (type) => ({
    [`Task<${type}> SumAsync(this IAsyncEnumerable<${type}> source, ${TOKEN})`]: awaited("Sum"),
    [`Task<double> AverageAsync(this IAsyncEnumerable<${type}> source, ${TOKEN})`]:
      awaited("Average"),
  })),
  ...each(["Min", "Max"], (name) => ({
    [`Task<T> ${name}Async<T>(${SOURCE}) where T : struct`]: awaited(name, ({ context, types }) =>
      orderFor(context, types.T),
    ),
  })),
};

export const asyncTypes: readonly LibraryType[] = [
  { name: "IAsyncEnumerable<T>", typescript: "AsyncIterable<$T>", members: {} },
  {
    name: "AsyncEnumerable<T>",
    bases: ["IAsyncEnumerable<T>"],
    typescript: "@AsyncEnumerable<$T>",
    members: {},
  },
  {
    name: "IOrderedAsyncEnumerable<T>",
    bases: ["AsyncEnumerable<T>"],
    typescript: "@OrderedAsyncEnumerable<$T>",
    members: {},
  },
  {
    name: "AsyncEnumerable",
    members: { "static AsyncEnumerable<T> Empty<T>()": "@AsyncEnumerable.empty<$T>()" },
  },
];
