import type { Type } from "../../bound/symbols.js";
import {
  admitsNull,
  areSame,
  describe,
  is,
  isNumber,
  nonNull,
  partsOf,
  UNKNOWN,
} from "../../bound/types.js";
import { access, call as invoke, type Code, method } from "../../tree/build.js";
import type { Expression } from "../../tree/nodes.js";
import { js } from "../../tree/template.js";
import type { Call, LibraryType, Members, Value } from "../contract.js";
import {
  camelCase,
  each,
  forBigints,
  orDefault,
  orUndefined,
  sameNames,
  typed,
} from "../entries.js";
import { isHeldAsArray } from "../values/comparison.js";
import { noteKeyType } from "../values/text.js";
import { type Keyed, matching, operator, ordering, SOURCE, unchanged } from "./operators.js";

const KEY = "Func<T, K> keySelector";
const ELEMENT = "Func<T, E> elementSelector";
const SECOND = "IEnumerable<T> second";
const JOIN =
  "this IEnumerable<T> outer, IEnumerable<I> inner, Func<T, K> outerKeySelector, Func<I, K> innerKeySelector";

function elementTypeOf({ context, receiver }: Call): Type {
  const type = nonNull(receiver.type);
  return type.kind === "array"
    ? type.element
    : (context.argumentsAs(type, "IEnumerable")?.[0] ?? UNKNOWN);
}

/** The argument that truelinq's `ofType` and `cast` take for a test, if they can make that test. */
function typeArgumentFor(test: Expression): Code | undefined {
  if (test.kind !== "binary") return undefined;
  const isTypeOf = test.operator === "===" && test.left.kind === "prefix";
  return test.operator === "instanceof" || isTypeOf ? test.right : undefined;
}

function ofType(call: Call): Code {
  const { context, types } = call;
  const element = elementTypeOf(call);
  const argument = typeArgumentFor(context.test(typed(js`item`, element), types.R));
  const isGeneric = partsOf(types.R).length > 0;
  if (argument && !isGeneric) return operator(call, "ofType", argument);
  const test = context.lambda({ item: element }, (item) => context.test(item, types.R));
  const written = context.typeNode(types.R);
  return invoke(access(operator(call, "where", test), "cast"), [], written ? [written] : []);
}

function cast(call: Call): Code {
  const { context, types, fill } = call;
  const element = elementTypeOf(call);
  if (areSame(element, types.R)) return fill("$query");
  const [from, to] = [nonNull(element), nonNull(types.R)];
  if (
    (isNumber(from) || is(from, "char", "decimal")) &&
    (isNumber(to) || is(to, "char", "decimal")) &&
    describe(from) !== describe(to)
  ) {
    context.warn(
      `Cast does not convert, so .NET throws for each ${describe(from)} here, and the output does not. Use Select with a cast.`,
    );
  }
  if (types.R.kind === "unknown" || is(types.R, "object")) return fill("$query.cast<$R>()");
  const check = context.lambda({ item: element }, (item) => {
    const checked = context.cast(item, types.R);
    return admitsNull(checked.type) && !admitsNull(types.R) ? js`${checked}!` : checked;
  });
  return operator(call, "select", check);
}

/** truelinq gives `undefined` for the missing side, where .NET gives `default(T)`. */
function outerJoin(missing: 0 | 1): Keyed {
  return (call, name, [inner, outerKey, innerKey, result, comparer]) => {
    const { context, types } = call;
    const sides = [types.T, types.I];
    if (!context.isValueType(sides[missing]))
      return operator(call, name, inner, outerKey, innerKey, result, comparer);
    sides[missing] = orUndefined(sides[missing]);
    return operator(
      call,
      name,
      inner,
      outerKey,
      innerKey,
      context.lambda({ outer: sides[0], inner: sides[1] }, (...values: Value[]) => {
        values[missing] = orDefault(context, values[missing], nonNull(sides[missing]));
        return js`${result!}(${values[0]}, ${values[1]})`;
      }),
      comparer,
    );
  };
}

/** The operators that give a sequence. */
export const sequenceOperators: Members = {
  ...each(["T", "T, int"], (parameters) =>
    unchanged([
      `Enumerable<T> Where<T>(${SOURCE}, Func<${parameters}, bool> predicate)`,
      `Enumerable<T> TakeWhile<T>(${SOURCE}, Func<${parameters}, bool> predicate)`,
      `Enumerable<T> SkipWhile<T>(${SOURCE}, Func<${parameters}, bool> predicate)`,
      `Enumerable<R> Select<T, R>(${SOURCE}, Func<${parameters}, R> selector)`,
      `Enumerable<R> SelectMany<T, R>(${SOURCE}, Func<${parameters}, IEnumerable<R>> selector)`,
      `Enumerable<R> SelectMany<T, I, R>(${SOURCE}, Func<${parameters}, IEnumerable<I>> collectionSelector, Func<T, I, R> resultSelector)`,
    ]),
  ),
  ...unchanged([
    `Enumerable<T> Take<T>(${SOURCE}, int count)`,
    `Enumerable<T> Take<T>(${SOURCE}, Range range)`,
    `Enumerable<T> TakeLast<T>(${SOURCE}, int count)`,
    `Enumerable<T> Skip<T>(${SOURCE}, int count)`,
    `Enumerable<T> SkipLast<T>(${SOURCE}, int count)`,
    `Enumerable<T[]> Chunk<T>(${SOURCE}, int size)`,
    `Enumerable<T> Reverse<T>(${SOURCE})`,
    `Enumerable<T> Shuffle<T>(${SOURCE})`,
    `Enumerable<T> Concat<T>(${SOURCE}, ${SECOND})`,
    `Enumerable<T> Append<T>(${SOURCE}, T element)`,
    `Enumerable<T> Prepend<T>(${SOURCE}, T element)`,
    `Enumerable<T> DefaultIfEmpty<T>(${SOURCE}, T defaultValue)`,
    `Enumerable<(int Index, T Item)> Index<T>(${SOURCE})`,
    `Enumerable<(T First, U Second)> Zip<T, U>(${SOURCE}, IEnumerable<U> second)`,
    `Enumerable<R> Zip<T, U, R>(${SOURCE}, IEnumerable<U> second, Func<T, U, R> resultSelector)`,
    `Enumerable<(T First, U Second, V Third)> Zip<T, U, V>(${SOURCE}, IEnumerable<U> second, IEnumerable<V> third)`,
  ]),
  // .NET gives the source itself. If that is a set, `Contains` then uses its comparer.
  [`IEnumerable<T> AsEnumerable<T>(${SOURCE})`]: ({ receiver, returns }) =>
    typed(receiver, returns),
  [`Enumerable<T> AsQueryable<T>(${SOURCE})`]: "$query.asEnumerable()",
  "Enumerable<R> OfType<R>(this object source)": ofType,
  "Enumerable<R> Cast<R>(this object source)": cast,
  ...ordering([
    `IOrderedEnumerable<T> Order<T>(${SOURCE})`,
    `IOrderedEnumerable<T> OrderDescending<T>(${SOURCE})`,
    `IOrderedEnumerable<T> OrderBy<T, K>(${SOURCE}, ${KEY})`,
    `IOrderedEnumerable<T> OrderByDescending<T, K>(${SOURCE}, ${KEY})`,
  ]),
  ...ordering(
    [
      `IOrderedEnumerable<T> ThenBy<T, K>(this IOrderedEnumerable<T> source, ${KEY})`,
      `IOrderedEnumerable<T> ThenByDescending<T, K>(this IOrderedEnumerable<T> source, ${KEY})`,
    ],
    // `from` would hide the order that is there already.
    (call, name, args) => method(call.receiver, camelCase(name), ...args),
  ),
  ...matching([
    `Enumerable<T> Distinct<T>(${SOURCE})`,
    `Enumerable<T> DistinctBy<T, K>(${SOURCE}, ${KEY})`,
    `Enumerable<T> Union<T>(${SOURCE}, ${SECOND})`,
    `Enumerable<T> UnionBy<T, K>(${SOURCE}, ${SECOND}, ${KEY})`,
    `Enumerable<T> Intersect<T>(${SOURCE}, ${SECOND})`,
    `Enumerable<T> IntersectBy<T, K>(${SOURCE}, IEnumerable<K> second, ${KEY})`,
    `Enumerable<T> Except<T>(${SOURCE}, ${SECOND})`,
    `Enumerable<T> ExceptBy<T, K>(${SOURCE}, IEnumerable<K> second, ${KEY})`,
    `Enumerable<IGrouping<K, T>> GroupBy<T, K>(${SOURCE}, ${KEY})`,
    `Enumerable<IGrouping<K, E>> GroupBy<T, K, E>(${SOURCE}, ${KEY}, ${ELEMENT})`,
    `Enumerable<R> GroupBy<T, K, E, R>(${SOURCE}, ${KEY}, ${ELEMENT}, Func<K, Enumerable<E>, R> resultSelector)`,
    `Enumerable<KeyValuePair<K, int>> CountBy<T, K>(${SOURCE}, ${KEY})`,
    `Enumerable<KeyValuePair<K, A>> AggregateBy<T, K, A>(${SOURCE}, ${KEY}, Func<K, A> seedSelector, Func<A, T, A> func)`,
    `Enumerable<KeyValuePair<K, A>> AggregateBy<T, K, A>(${SOURCE}, ${KEY}, A seed, Func<A, T, A> func)`,
    `Enumerable<R> Join<T, I, K, R>(${JOIN}, Func<T, I, R> resultSelector)`,
    `Enumerable<R> GroupJoin<T, I, K, R>(${JOIN}, Func<T, Enumerable<I>, R> resultSelector)`,
    `ILookup<K, T> ToLookup<T, K>(${SOURCE}, ${KEY})`,
    `ILookup<K, E> ToLookup<T, K, E>(${SOURCE}, ${KEY}, ${ELEMENT})`,
  ]),
  ...matching(
    [
      `Dictionary<K, T> ToDictionary<T, K>(${SOURCE}, ${KEY})`,
      `Dictionary<K, E> ToDictionary<T, K, E>(${SOURCE}, ${KEY}, ${ELEMENT})`,
      "Dictionary<K, V> ToDictionary<K, V>(this IEnumerable<KeyValuePair<K, V>> source)",
      "Dictionary<K, V> ToDictionary<K, V>(this IEnumerable<(K Key, V Value)> source)",
    ],
    (call, name, args) => {
      noteKeyType(call.context, call.types.K);
      return operator(call, name, ...args);
    },
  ),
  ...matching([`HashSet<T> ToHashSet<T>(${SOURCE})`]),
  ...matching(
    [`Enumerable<R> GroupBy<T, K, R>(${SOURCE}, ${KEY}, Func<K, Enumerable<T>, R> resultSelector)`],
    (call, name, [key, ...rest]) => operator(call, name, key, undefined, ...rest),
  ),
  ...matching(
    [`Enumerable<R> LeftJoin<T, I, K, R>(${JOIN}, Func<T, I?, R> resultSelector)`],
    outerJoin(1),
  ),
  ...matching(
    [`Enumerable<R> RightJoin<T, I, K, R>(${JOIN}, Func<T?, I, R> resultSelector)`],
    outerJoin(0),
  ),
  ...each(["T[] ToArray", "List<T> ToList"], (start) => ({
    [`${start}<T>(${SOURCE})`]: (call) =>
      isHeldAsArray(call.receiver.type)
        ? call.fill("[...$this]")
        : operator(call, start.split(" ")[1]),
  })),
};

export const sequenceTypes: readonly LibraryType[] = [
  {
    name: "IEnumerable<T>",
    typescript: "Iterable<$T>",
    test: "Symbol.iterator in Object($this)",
    fromArray: "$0",
    members: { "IEnumerator<T> GetEnumerator()": "new @Enumerator($this)" },
  },
  {
    name: "IEnumerator<T>",
    bases: ["IDisposable"],
    typescript: "@IEnumerator<$T>",
    members: {
      ...sameNames(["bool MoveNext()", "T Current"]),
      "void Dispose()": "$this.dispose?.()",
    },
  },
  {
    name: "Enumerable<T>",
    bases: ["IEnumerable<T>"],
    typescript: "@Enumerable<$T>",
    fromArray: "@from($0)",
    members: {},
  },
  {
    name: "IOrderedEnumerable<T>",
    bases: ["Enumerable<T>"],
    typescript: "@OrderedEnumerable<$T>",
    members: {},
  },
  {
    name: "IGrouping<K, T>",
    bases: ["Enumerable<T>"],
    typescript: "@Grouping<$K, $T>",
    members: { "K Key": "$this.key" },
  },
  {
    name: "ILookup<K, T>",
    bases: ["Enumerable<IGrouping<K, T>>"],
    typescript: "@Lookup<$K, $T>",
    members: {
      "int Count": "$this.size",
      "Enumerable<T> this[K key]": "$this.get($0)",
      "bool Contains(K key)": "$this.has($0)",
    },
  },
  { name: "Lookup<K, T>", bases: ["ILookup<K, T>"], typescript: "@Lookup<$K, $T>", members: {} },
  { name: "Index", typescript: "number | @FromEnd", members: {} },
  { name: "Range", typescript: "@IndexRange", members: {} },
  {
    name: "Enumerable",
    members: {
      "static Enumerable<T> Empty<T>()": "@Enumerable.empty<$T>()",
      ...sameNames(
        [
          "static Enumerable<int> Range(int start, int count)",
          "static Enumerable<T> Repeat<T>(T element, int count)",
          ...["int", "double"].flatMap((type) => [
            `static Enumerable<${type}> Sequence(${type} start, ${type} endInclusive, ${type} step)`,
            `static Enumerable<${type}> InfiniteSequence(${type} start, ${type} step)`,
          ]),
        ],
        "@Enumerable",
      ),
      "static Enumerable<long> Sequence(long start, long endInclusive, long step)": forBigints(
        "@Enumerable.sequence($args)",
      ),
      "static Enumerable<long> InfiniteSequence(long start, long step)": forBigints(
        "@Enumerable.infiniteSequence($args)",
      ),
    },
  },
];
