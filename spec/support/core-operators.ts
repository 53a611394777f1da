// Every method of a query, in every overload shape. The source is [3, 1, 4, 1, 5] unless stated.
import { fromEnd } from "truelinq";
import {
  callback,
  comparer,
  deferred,
  immediate,
  integer,
  plain,
  sequence,
  synchronous,
  type Row,
} from "./rows.js";

/** In a slot that several overloads share, a bad value is blamed on another parameter. */
const SHARED_SLOT: unknown[] = [];

const predicate = synchronous((n) => n > 3);
const lonePredicate = synchronous((n) => n > 3, SHARED_SLOT);
const never = synchronous((n) => n > 9);
const selector = callback((n) => n * 10);
const sharedSelector = callback((n) => n * 10, SHARED_SLOT);
const parity = synchronous((n) => n % 2);
const itself = synchronous((n) => n);
const add = callback((a, b) => a + b);
const second = sequence([5, 9, 3]);
const backwards = comparer((a, b) => b - a);
const backwardsObject = comparer({ compare: (a, b) => b - a });
const sameParity = comparer((a, b) => a % 2 === b % 2);
const hashedParity = comparer({ equals: (a, b) => a % 2 === b % 2, getHashCode: (n) => n % 2 });
const type = plain("number", [null, undefined, 42, "Number", (n: unknown) => n]);

const none = { source: [] };
const one = { source: [7] };
const unique = { source: [3, 4] };
const byParity = { on: (query) => query.orderBy((n) => n % 2) };

const group = (key: unknown, ...elements: unknown[]) => ({ key, elements });
const groups = [group(1, 3, 1, 1, 5), group(0, 4)];
const groupsOfTens = [group(1, 30, 10, 10, 50), group(0, 40)];
const groupsByComparer = [group(3, 3, 1, 1, 5), group(4, 4)];
const groupsOfTensByComparer = [group(3, 30, 10, 10, 50), group(4, 40)];
const describeGroup = callback((key, elements) => `${key}:${[...elements]}`, SHARED_SLOT);

/** Reads "1:a 2:b" as [[1, "a"], [2, "b"]], with numbers for digits and undefined for "_". */
function pairs(text: string): unknown[][] {
  const read = (word: string) => (word === "_" ? undefined : isNaN(+word) ? word : +word);
  return text.split(" ").map((pair) => pair.split(":").map(read));
}

const joinKeys = { inner: sequence([4, 2, 3]), outerKeySelector: itself, innerKeySelector: itself };
const joinSource = { source: [3, 1, 4] };

function joins(method: string, byValue: string, byComparer: string): Row[] {
  const text = (a, b) => `${a ?? "_"}:${b ?? "_"}`;
  return [
    deferred(method, joinKeys, pairs(byValue), joinSource),
    deferred(method, { ...joinKeys, comparer: hashedParity }, pairs(byComparer), joinSource),
    deferred(
      method,
      { ...joinKeys, resultSelector: callback(text, SHARED_SLOT) },
      byValue.split(" "),
      joinSource,
    ),
    deferred(
      method,
      { ...joinKeys, resultSelector: callback(text), comparer: sameParity },
      byComparer.split(" "),
      joinSource,
    ),
  ];
}

function orDefaults(method: string, match: number, more?: Partial<Row>): Row[] {
  return [
    immediate(method, {}, 7, one),
    immediate(method, { defaultValue: plain(0) }, 0, none),
    immediate(method, { predicate: lonePredicate }, match, more),
    immediate(method, { predicate: never, defaultValue: plain(0) }, 0),
  ];
}

const RANGE = { range: plain({ start: 1, end: 3 }, [{ from: 1 }, [1, 3], new Date(0)]) };

// prettier-ignore
export const CORE_OPERATORS: readonly Row[] = [
  deferred("where", { predicate }, [4, 5]),
  deferred("ofType", { type }, [1, 2], { source: [1, "a", null, 2] }),
  deferred("ofType", { type: plain(Date) }, [new Date(5)], { source: [1, new Date(5)] }),
  deferred("cast", {}, [3, 1, 4, 1, 5]),
  deferred("cast", { type }, [3, 1, 4, 1, 5]),
  deferred("select", { selector }, [30, 10, 40, 10, 50]),
  deferred("selectMany", { selector: callback((n) => [n, -n]) }, [3, -3, 4, -4], unique),
  deferred("selectMany", { collectionSelector: callback(() => [10, 20]), resultSelector: add }, [13, 23, 14, 24], unique),
  deferred("index", {}, pairs("0:3 1:1 2:4 3:1 4:5")),

  deferred("take", { count: integer(2) }, [3, 1]),
  deferred("take", RANGE, [1, 4]),
  deferred("take", { range: plain({ start: 1, end: fromEnd(1) }) }, [1, 4, 1]),
  deferred("take", { range: plain({ start: fromEnd(4), end: 3 }) }, [1, 4]),
  deferred("take", { range: plain({ start: fromEnd(3), end: fromEnd(1) }) }, [4, 1]),
  deferred("takeLast", { count: integer(2) }, [1, 5]),
  deferred("takeWhile", { predicate: synchronous((n) => n < 4) }, [3, 1]),
  deferred("skip", { count: integer(2) }, [4, 1, 5]),
  deferred("skipLast", { count: integer(2) }, [3, 1, 4]),
  deferred("skipWhile", { predicate: synchronous((n) => n < 4) }, [4, 1, 5]),
  deferred("chunk", { size: integer(2, 0, -1, Infinity) }, [[3, 1], [4, 1], [5]]),

  deferred("orderBy", { keySelector: parity }, [4, 3, 1, 1, 5]),
  deferred("orderBy", { keySelector: parity, comparer: backwards }, [3, 1, 1, 5, 4]),
  deferred("orderByDescending", { keySelector: parity }, [3, 1, 1, 5, 4]),
  deferred("orderByDescending", { keySelector: parity, comparer: backwardsObject }, [4, 3, 1, 1, 5]),
  deferred("order", {}, [1, 1, 3, 4, 5]),
  deferred("order", { comparer: backwards }, [5, 4, 3, 1, 1]),
  deferred("orderDescending", {}, [5, 4, 3, 1, 1]),
  deferred("orderDescending", { comparer: backwards }, [1, 1, 3, 4, 5]),
  deferred("thenBy", { keySelector: itself }, [4, 1, 1, 3, 5], byParity),
  deferred("thenBy", { keySelector: itself, comparer: backwards }, [4, 5, 3, 1, 1], byParity),
  deferred("thenByDescending", { keySelector: itself }, [4, 5, 3, 1, 1], byParity),
  deferred("thenByDescending", { keySelector: itself, comparer: backwards }, [4, 1, 1, 3, 5], byParity),
  deferred("reverse", {}, [5, 1, 4, 1, 3]),
  deferred("shuffle", {}, [7, 7, 7], { source: [7, 7, 7] }),
  deferred("shuffle", { random: callback(() => 0.5, [null, 42, {}]) }, [7, 7, 7], { source: [7, 7, 7] }),

  deferred("concat", { second }, [3, 1, 4, 1, 5, 5, 9, 3]),
  deferred("append", { element: plain(0) }, [3, 1, 4, 1, 5, 0]),
  deferred("prepend", { element: plain(0) }, [0, 3, 1, 4, 1, 5]),
  deferred("defaultIfEmpty", {}, [3, 1, 4, 1, 5]),
  deferred("defaultIfEmpty", { defaultValue: plain(0) }, [0], none),
  deferred("zip", { second }, pairs("3:5 1:9 4:3")),
  deferred("zip", { second, resultSelector: callback((a, b) => a + b, [null, undefined]) }, [8, 13], unique),
  deferred("zip", { second, third: sequence([0, 2], [42, {}]) }, [[3, 5, 0], [1, 9, 2]]),

  deferred("distinct", {}, [3, 1, 4, 5]),
  deferred("distinct", { comparer: sameParity }, [3, 4]),
  deferred("distinctBy", { keySelector: parity }, [3, 4]),
  deferred("distinctBy", { keySelector: itself, comparer: hashedParity }, [3, 4]),
  deferred("union", { second }, [3, 1, 4, 5, 9]),
  deferred("union", { second, comparer: sameParity }, [3, 4]),
  deferred("unionBy", { second, keySelector: synchronous((n) => n % 3) }, [3, 1, 5]),
  deferred("unionBy", { second, keySelector: itself, comparer: hashedParity }, [3, 4]),
  deferred("intersect", { second }, [3, 5]),
  deferred("intersect", { second, comparer: sameParity }, [3]),
  deferred("intersectBy", { second, keySelector: synchronous((n) => n + 2) }, [3, 1]),
  deferred("intersectBy", { second, keySelector: itself, comparer: hashedParity }, [3]),
  deferred("except", { second }, [1, 4]),
  deferred("except", { second, comparer: sameParity }, [4]),
  deferred("exceptBy", { second, keySelector: synchronous((n) => n + 2) }, [4, 5]),
  deferred("exceptBy", { second, keySelector: itself, comparer: hashedParity }, [4]),

  deferred("groupBy", { keySelector: parity }, groups),
  deferred("groupBy", { keySelector: itself, comparer: hashedParity }, groupsByComparer),
  deferred("groupBy", { keySelector: parity, elementSelector: sharedSelector }, groupsOfTens),
  deferred("groupBy", { keySelector: itself, elementSelector: selector, comparer: hashedParity }, groupsOfTensByComparer),
  deferred("groupBy", { keySelector: parity, elementSelector: plain(undefined, [null, 42]), resultSelector: describeGroup }, ["1:3,1,1,5", "0:4"]),
  deferred("groupBy", { keySelector: itself, elementSelector: plain(undefined), resultSelector: describeGroup, comparer: sameParity }, ["3:3,1,1,5", "4:4"]),
  deferred("groupBy", { keySelector: parity, elementSelector: sharedSelector, resultSelector: describeGroup }, ["1:30,10,10,50", "0:40"]),
  deferred("groupBy", { keySelector: itself, elementSelector: sharedSelector, resultSelector: callback((key) => key), comparer: sameParity }, [3, 4]),
  deferred("countBy", { keySelector: parity }, pairs("1:4 0:1")),
  deferred("countBy", { keySelector: itself, keyComparer: sameParity }, pairs("3:4 4:1")),
  deferred("aggregateBy", { keySelector: parity, seed: plain(100), func: add }, pairs("1:110 0:104")),
  deferred("aggregateBy", { keySelector: parity, seedSelector: sharedSelector, func: add }, pairs("1:20 0:4")),
  deferred("aggregateBy", { keySelector: itself, seed: plain(100), func: add, keyComparer: hashedParity }, pairs("3:110 4:104")),
  deferred("aggregateBy", { keySelector: itself, seedSelector: sharedSelector, func: add, keyComparer: sameParity }, pairs("3:40 4:44")),

  ...joins("join", "3:3 4:4", "3:3 1:3 4:4 4:2"),
  ...joins("leftJoin", "3:3 1:_ 4:4", "3:3 1:3 4:4 4:2"),
  ...joins("rightJoin", "4:4 _:2 3:3", "4:4 4:2 3:3 1:3"),
  ...joins("fullJoin", "3:3 1:_ 4:4 _:2", "3:3 1:3 4:4 4:2"),
  deferred("groupJoin", joinKeys, [group(3, 3), group(1), group(4, 4)], joinSource),
  deferred("groupJoin", { ...joinKeys, comparer: hashedParity }, [group(3, 3), group(1, 3), group(4, 4, 2)], joinSource),
  deferred("groupJoin", { ...joinKeys, resultSelector: describeGroup }, ["3:3", "1:", "4:4"], joinSource),
  deferred("groupJoin", { ...joinKeys, resultSelector: describeGroup, comparer: sameParity }, ["3:3", "1:3", "4:4,2"], joinSource),

  immediate("first", {}, 3),
  immediate("first", { predicate }, 4),
  ...orDefaults("firstOrDefault", 4),
  immediate("last", {}, 5),
  immediate("last", { predicate: synchronous((n) => n < 4) }, 1),
  ...orDefaults("lastOrDefault", 5),
  immediate("single", {}, 7, one),
  immediate("single", { predicate }, 4, unique),
  ...orDefaults("singleOrDefault", 4, unique),
  immediate("elementAt", { index: integer(2, Infinity, {}) }, 4),
  immediate("elementAt", { index: plain(fromEnd(3), [{ fromEnd: -1 }, { fromEnd: "1" }]) }, 4),
  immediate("elementAtOrDefault", { index: integer(9, Infinity) }, undefined),
  immediate("elementAtOrDefault", { index: plain(fromEnd(5)) }, 3),

  immediate("any", {}, true),
  immediate("any", { predicate }, true),
  immediate("all", { predicate: synchronous((n) => n < 4) }, false),
  immediate("contains", { value: plain(4) }, true),
  immediate("contains", { value: plain(8), comparer: sameParity }, true),
  immediate("sequenceEqual", { second: sequence([3, 1, 9, 1, 5]) }, false),
  immediate("sequenceEqual", { second: sequence([1, 1, 0, 1, 1]), comparer: sameParity }, true),

  immediate("count", {}, 5),
  immediate("count", { predicate }, 2),
  immediate("longCount", {}, 5),
  immediate("longCount", { predicate }, 2),
  immediate("tryGetNonEnumeratedCount", {}, undefined, { on: (query) => query.where((n) => n > 1) }),
  immediate("sum", {}, 14),
  immediate("sum", { selector }, 140),
  immediate("average", {}, 2.8),
  immediate("average", { selector }, 28),
  immediate("min", {}, 1),
  immediate("min", { selector: sharedSelector }, 10),
  immediate("min", { comparer: backwardsObject }, 5),
  immediate("max", {}, 5),
  immediate("max", { selector: sharedSelector }, 50),
  immediate("max", { comparer: backwardsObject }, 1),
  immediate("minBy", { keySelector: parity }, 4),
  immediate("minBy", { keySelector: parity, comparer: backwards }, 3),
  immediate("maxBy", { keySelector: parity }, 3),
  immediate("maxBy", { keySelector: parity, comparer: backwards }, 4),
  immediate("aggregate", { func: add }, 14),
  immediate("aggregate", { seed: plain(""), func: add }, "31415"),
  immediate("aggregate", { seed: plain(1), func: add, resultSelector: selector }, 150),
  immediate("stringJoin", { separator: plain("-", [null, undefined, 42]) }, "3-1-4-1-5"),

  immediate("toArray", {}, [3, 1, 4, 1, 5]),
  immediate("toList", {}, [3, 1, 4, 1, 5]),
  immediate("toJSON", {}, [3, 1, 4, 1, 5]),
  immediate("toHashSet", {}, [3, 1, 4, 5]),
  immediate("toHashSet", { comparer: sameParity }, [3, 4]),
  immediate("toDictionary", {}, pairs("1:a 2:b"), { source: pairs("1:a 2:b") }),
  immediate("toDictionary", { comparer: hashedParity }, pairs("1:a 2:b"), { source: pairs("1:a 2:b") }),
  immediate("toDictionary", { keySelector: synchronous((n) => n % 2, SHARED_SLOT) }, pairs("1:3 0:4"), unique),
  immediate("toDictionary", { keySelector: itself, comparer: hashedParity }, pairs("3:3 4:4"), unique),
  immediate("toDictionary", { keySelector: parity, elementSelector: sharedSelector }, pairs("1:30 0:40"), unique),
  immediate("toDictionary", { keySelector: itself, elementSelector: selector, comparer: sameParity }, pairs("3:30 4:40"), unique),
  immediate("toLookup", { keySelector: parity }, groups),
  immediate("toLookup", { keySelector: itself, comparer: hashedParity }, groupsByComparer),
  immediate("toLookup", { keySelector: parity, elementSelector: sharedSelector }, groupsOfTens),
  immediate("toLookup", { keySelector: itself, elementSelector: selector, comparer: sameParity }, groupsOfTensByComparer),

  deferred("asEnumerable", {}, [3, 1, 4, 1, 5]),
  deferred("memoize", {}, [3, 1, 4, 1, 5], { remembers: true }),
  immediate("forEach", { action: selector }, undefined),
  immediate("pipe", { operator: callback((query) => query.count()) }, 5),
];
