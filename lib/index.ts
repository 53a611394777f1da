export { Dictionary } from "./collections/dictionary.js";
export { HashSet, type SetLike } from "./collections/hash-set.js";
export { Comparer, type ComparerLike, type IComparer } from "./comparers/comparer.js";
export { EqualityComparer } from "./comparers/equality-comparer.js";
export type { EqualityComparerLike, IEqualityComparer } from "./comparers/equality.js";
export { StringComparer } from "./comparers/string-comparer.js";
export { Enumerable, from, Grouping, Lookup, OrderedEnumerable } from "./enumerable/enumerable.js";
export { fromEnd, type FromEnd, type IndexRange } from "./enumerable/positions.js";
export {
  ArgumentError,
  ArgumentNullError,
  ArgumentOutOfRangeError,
  InvalidCastError,
  InvalidOperationError,
  KeyNotFoundError,
} from "./errors.js";
