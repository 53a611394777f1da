export { AsyncEnumerable, fromAsync, OrderedAsyncEnumerable } from "./async-enumerable.js";
export type { AsyncSequence, Awaitable, Signal } from "./types.js";
