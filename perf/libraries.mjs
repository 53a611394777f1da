// Each job in each library's own idiom. A job takes callbacks and gives a function of the rows for
// every library that can do it.
import * as toolkit from "es-toolkit";
import * as ix from "ix/iterable";
import * as ixOperators from "ix/iterable/operators";
import Lazy from "lazy.js";
import linq from "linq";
import { from as linqToTypeScript } from "linq-to-typescript";
import _ from "lodash";
import * as R from "remeda";
import { from } from "truelinq";
import { from as jitFrom } from "truelinq/jit";

const { distinct, filter, groupBy, innerJoin, map, orderBy, skip, take, thenByDescending } =
  ixOperators;
const ixArray = (rows, ...operators) => ix.toArray(ix.from(rows).pipe(...operators));

export const filterThenSort = (predicate, key) => ({
  truelinq: (rows) => from(rows).where(predicate).orderBy(key).toArray(),
  linq: (rows) => linq.from(rows).where(predicate).orderBy(key).toArray(),
  "linq-to-typescript": (rows) =>
    linqToTypeScript(rows).where(predicate).orderBy(key, subtract).toArray(),
  ix: (rows) => ixArray(rows, filter(predicate), orderBy(key)),
  lodash: (rows) => _.sortBy(_.filter(rows, predicate), key),
  "lazy.js": (rows) => Lazy(rows).filter(predicate).sortBy(key).toArray(),
  remeda: (rows) => R.sortBy(R.filter(rows, predicate), key),
  "es-toolkit": (rows) => toolkit.sortBy(rows.filter(predicate), [key]),
});

/** linq-to-typescript sorts numbers as text unless it is given `compare`. */
export const sortBy = (key, compare) => ({
  truelinq: (rows) => from(rows).orderBy(key).toArray(),
  linq: (rows) => linq.from(rows).orderBy(key).toArray(),
  "linq-to-typescript": (rows) => linqToTypeScript(rows).orderBy(key, compare).toArray(),
  ix: (rows) => ixArray(rows, orderBy(key)),
  lodash: (rows) => _.sortBy(rows, key),
  "lazy.js": (rows) => Lazy(rows).sortBy(key).toArray(),
  remeda: (rows) => R.sortBy(rows, key),
  "es-toolkit": (rows) => toolkit.sortBy(rows, [key]),
});

export const sortByNumber = (key) => sortBy(key, subtract);

export const sortByTwo = (text, number) => ({
  truelinq: (rows) => from(rows).orderBy(text).thenByDescending(number).toArray(),
  linq: (rows) => linq.from(rows).orderBy(text).thenByDescending(number).toArray(),
  "linq-to-typescript": (rows) =>
    linqToTypeScript(rows).orderBy(text).thenByDescending(number, subtract).toArray(),
  ix: (rows) => ixArray(rows, orderBy(text), thenByDescending(number)),
  lodash: (rows) => _.orderBy(rows, [text, number], ["asc", "desc"]),
  remeda: (rows) => R.sortBy(rows, text, [number, "desc"]),
  "es-toolkit": (rows) => toolkit.orderBy(rows, [text, number], ["asc", "desc"]),
});

export const page = (key, start, count) => ({
  truelinq: (rows) => from(rows).orderBy(key).skip(start).take(count).toArray(),
  linq: (rows) => linq.from(rows).orderBy(key).skip(start).take(count).toArray(),
  ix: (rows) => ixArray(rows, orderBy(key), skip(start), take(count)),
  lodash: (rows) => _.sortBy(rows, key).slice(start, start + count),
  "lazy.js": (rows) => Lazy(rows).sortBy(key).drop(start).take(count).toArray(),
  // Its partial selection comes in no particular order.
  remeda: (rows) => R.sortBy(R.takeFirstBy(rows, start + count, key), key).slice(start),
});

export const least = (key) => ({
  truelinq: (rows) => [from(rows).orderBy(key).first()],
  minBy: (rows) => [from(rows).minBy(key)],
  linq: (rows) => [linq.from(rows).minBy(key)],
  lodash: (rows) => [_.minBy(rows, key)],
  "lazy.js": (rows) => [Lazy(rows).min(key)],
  remeda: (rows) => [R.firstBy(rows, key)],
  "es-toolkit": (rows) => [toolkit.minBy(rows, key)],
});

export const lastPage = (key, count) => ({
  truelinq: (rows) => from(rows).orderBy(key).takeLast(count).toArray(),
  linq: (rows) => linq.from(rows).orderBy(key).takeFromLast(count).toArray(),
  lodash: (rows) => _.sortBy(rows, key).slice(-count),
  remeda: (rows) => R.sortBy(R.takeFirstBy(rows, count, [key, "desc"]), key),
});

export const greatest = (key) => ({
  truelinq: (rows) => [from(rows).orderBy(key).last()],
  linq: (rows) => [linq.from(rows).maxBy(key)],
  lodash: (rows) => [_.maxBy(rows, key)],
  remeda: (rows) => [R.firstBy(rows, [key, "desc"])],
  "es-toolkit": (rows) => [toolkit.maxBy(rows, key)],
});

export const filterMapSum = (predicate, selector) => ({
  truelinq: (rows) => from(rows).where(predicate).select(selector).sum(),
  jit: (rows) => jitFrom(rows).where(predicate).select(selector).sum(),
  linq: (rows) => linq.from(rows).where(predicate).select(selector).sum(),
  "linq-to-typescript": (rows) => linqToTypeScript(rows).where(predicate).select(selector).sum(),
  ix: (rows) => ix.sum(ix.from(rows).pipe(filter(predicate), map(selector))),
  lodash: (rows) => _.sumBy(_.filter(rows, predicate), selector),
  "lazy.js": (rows) => Lazy(rows).filter(predicate).map(selector).sum(),
  remeda: (rows) => R.sumBy(R.filter(rows, predicate), selector),
  "es-toolkit": (rows) => toolkit.sumBy(rows.filter(predicate), selector),
});

export const filterMap = (predicate, selector) => ({
  truelinq: (rows) => from(rows).where(predicate).select(selector).toArray(),
  jit: (rows) => jitFrom(rows).where(predicate).select(selector).toArray(),
  linq: (rows) => linq.from(rows).where(predicate).select(selector).toArray(),
  "linq-to-typescript": (rows) =>
    linqToTypeScript(rows).where(predicate).select(selector).toArray(),
  ix: (rows) => ixArray(rows, filter(predicate), map(selector)),
  lodash: (rows) => _.map(_.filter(rows, predicate), selector),
  "lazy.js": (rows) => Lazy(rows).filter(predicate).map(selector).toArray(),
  remeda: (rows) => R.map(R.filter(rows, predicate), selector),
});

export const filterTwiceMapTake = (first, second, selector, count) => ({
  truelinq: (rows) => from(rows).where(first).where(second).select(selector).take(count).toArray(),
  jit: (rows) => jitFrom(rows).where(first).where(second).select(selector).take(count).toArray(),
  linq: (rows) => linq.from(rows).where(first).where(second).select(selector).take(count).toArray(),
  ix: (rows) => ixArray(rows, filter(first), filter(second), map(selector), take(count)),
  lodash: (rows) => _(rows).filter(first).filter(second).map(selector).take(count).value(),
  "lazy.js": (rows) => Lazy(rows).filter(first).filter(second).map(selector).take(count).toArray(),
  remeda: (rows) => R.pipe(rows, R.filter(first), R.filter(second), R.map(selector), R.take(count)),
});

export const filterFlattenFilterSum = (outer, selector, inner) => ({
  truelinq: (rows) => from(rows).where(outer).selectMany(selector).where(inner).sum(),
  jit: (rows) => jitFrom(rows).where(outer).selectMany(selector).where(inner).sum(),
  linq: (rows) => linq.from(rows).where(outer).selectMany(selector).where(inner).sum(),
  lodash: (rows) => _.sum(_.filter(_.flatMap(_.filter(rows, outer), selector), inner)),
  "lazy.js": (rows) => Lazy(rows).filter(outer).map(selector).flatten().filter(inner).sum(),
  "es-toolkit": (rows) => toolkit.sum(toolkit.flatMap(rows.filter(outer), selector).filter(inner)),
});

export const sumOf = (selector) => ({
  truelinq: (rows) => from(rows).sum(selector),
  "select.sum": (rows) => from(rows).select(selector).sum(),
  linq: (rows) => linq.from(rows).sum(selector),
  lodash: (rows) => _.sumBy(rows, selector),
  "lazy.js": (rows) => Lazy(rows).sum(selector),
  remeda: (rows) => R.sumBy(rows, selector),
  "es-toolkit": (rows) => toolkit.sumBy(rows, selector),
});

/** Each gives its groups as iterables. The peers take `peerKey`, as they cannot compare pairs. */
export const group = (key, peerKey = key) => ({
  truelinq: (rows) => from(rows).groupBy(key).toArray(),
  linq: (rows) => linq.from(rows).groupBy(peerKey).toArray(),
  "linq-to-typescript": (rows) => linqToTypeScript(rows).groupBy(peerKey).toArray(),
  ix: (rows) => ixArray(rows, groupBy(peerKey)),
  lodash: (rows) => Object.values(_.groupBy(rows, peerKey)),
  "lazy.js": (rows) => Object.values(Lazy(rows).groupBy(peerKey).toObject()),
  remeda: (rows) => Object.values(R.groupBy(rows, peerKey)),
  "es-toolkit": (rows) => Object.values(toolkit.groupBy(rows, peerKey)),
});

export const unique = () => ({
  truelinq: (values) => from(values).distinct().toArray(),
  linq: (values) => linq.from(values).distinct().toArray(),
  "linq-to-typescript": (values) => linqToTypeScript(values).distinct().toArray(),
  ix: (values) => ixArray(values, distinct()),
  lodash: (values) => _.uniq(values),
  "lazy.js": (values) => Lazy(values).uniq().toArray(),
  remeda: (values) => R.unique(values),
  "es-toolkit": (values) => toolkit.uniq(values),
});

/** linq-to-typescript's join compares every pair of rows, so it is left out. */
export const join = (result, key, peerKey = key) => ({
  truelinq: ([outer, inner]) => from(outer).join(inner, key, key, result).toArray(),
  linq: ([outer, inner]) => linq.from(outer).join(inner, peerKey, peerKey, result).toArray(),
  ix: ([outer, inner]) => ixArray(outer, innerJoin(inner, peerKey, peerKey, result)),
});

function subtract(left, right) {
  return left - right;
}
