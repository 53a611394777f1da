import type { ArrayType, Type } from "../../bound/symbols.js";
import { admitsNull, INT, is, isInteger, nonNull } from "../../bound/types.js";
import { arrow, type Code, literal, method, reference, temporary } from "../../tree/build.js";
import { isUndefined } from "../../tree/effects.js";
import { js } from "../../tree/template.js";
import type { Call, Context, Emit, LibraryType, Members, Value } from "../contract.js";
import {
  all,
  byUse,
  constant,
  helper,
  indexed,
  isLong,
  NOTHING,
  orDefault,
  refused,
  typed,
} from "../entries.js";
import {
  defaultComparer,
  equalityFor,
  equals,
  isHeldAsArray,
  isPrimitive,
  orderFor,
} from "../values/comparison.js";

/** Whether `===` is .NET's equality for such elements, so that an array's own searches will do. */
function isFoundByIdentity(type: Type): boolean {
  return isPrimitive(type) || isHeldAsArray(nonNull(type));
}

/** One of two templates, by how the elements are compared. */
function byEquality(identity: string, value: string): Emit {
  return ({ context, types: { T }, fill }) => {
    if (isFoundByIdentity(T)) return fill(identity);
    equalityFor(context, T);
    return fill(value);
  };
}

/** A `Comparison<T>` or an `IComparer<T>` as a function, or else what .NET's default order needs. */
export function comparison(
  context: Context,
  type: Type,
  given: Value | undefined,
): Code | undefined {
  if (!given || isUndefined(given)) {
    const comparer = orderFor(context, type);
    return comparer && js`${comparer}.compare`;
  }
  if (is(given.type, "Comparison", "Func")) return given;
  if (given.member) return js`${given}.compare`;
  const present = admitsNull(given.type)
    ? typed(js`${given} ?? ${defaultComparer(context, type)}`, nonNull(given.type))
    : given;
  return context.once(present, (comparer) =>
    context.lambda({ a: type, b: type }, (a, b) => method(comparer, "compare", a, b)),
  );
}

/** .NET's sort is not stable, which shows unless elements that tie cannot be told apart. */
function sort(context: Context, items: Code, type: Type, given: Value | undefined): Code {
  if (!given && isInteger(type) && !(context.isExact && isLong(type)))
    return js`${items}.sort((a, b) => a - b)`;
  if (!given && is(type, "char")) return js`${items}.sort()`;
  return helper("sort", items, comparison(context, type, given));
}

function found(template: string): Emit {
  return ({ context, types, fill }) => orDefault(context, fill(template), types.T);
}

/** The searches that `List` has as instance members, and `Array` as static ones. */
function searches(isStatic: boolean): Members {
  const [list, a, b] = isStatic ? ["$0", "$1", "$2"] : ["$this", "$0", "$1"];
  const member = (result: string, name: string, parameters: string): string =>
    isStatic
      ? `static ${result} ${name}<T>(T[] array, ${parameters})`
      : `${result} ${name}(${parameters})`;
  const operands = ({ receiver, args }: Call): readonly Value[] =>
    isStatic ? args : [receiver, ...args];
  const MATCH = "Predicate<T> match";
  return {
    [member("int", "IndexOf", "T item")]: byEquality(
      `${list}.indexOf(${a})`,
      `@indexOfItem(${list}, ${a})`,
    ),
    [member("int", "IndexOf", "T item, int index")]: byEquality(
      `${list}.indexOf(${a}, ${b})`,
      `@indexOfItem(${list}, ${a}, ${b})`,
    ),
    [member("int", "IndexOf", "T item, int index, int count")]: isStatic
      ? "@indexOfItem($0.slice(0, $2 + $3), $1, $2)"
      : "@indexOfItem($this.slice(0, $1 + $2), $0, $1)",
    [member("int", "LastIndexOf", "T item")]: (call) => {
      const [items, item] = operands(call);
      const { context, types } = call;
      if (isFoundByIdentity(types.T)) return method(items, "lastIndexOf", item);
      return context.once(item, (held) =>
        helper(
          "findLastIndex",
          items,
          context.lambda({ other: types.T }, (other) => equals(context, other, held)),
        ),
      );
    },
    [member("bool", "Exists", MATCH)]: `${list}.some(${a})`,
    [member("bool", "TrueForAll", MATCH)]: `${list}.every(${a})`,
    [member("T?", "Find", MATCH)]: found(`${list}.find(${a})`),
    [member("T?", "FindLast", MATCH)]: found(`@from(${list}).lastOrDefault(${a})`),
    [member(isStatic ? "T[]" : "List<T>", "FindAll", MATCH)]: `${list}.filter(${a})`,
    [member("int", "FindIndex", MATCH)]: `${list}.findIndex(${a})`,
    [member("int", "FindIndex", `int startIndex, ${MATCH}`)]: (call) => {
      const [items, start, match] = operands(call);
      const { context, types } = call;
      return context.once(start, (first) =>
        method(
          items,
          "findIndex",
          context.lambda(
            { item: types.T, at: INT },
            (item, at) => js`${at} >= ${first} && ${match}(${item})`,
          ),
        ),
      );
    },
    [member("int", "FindLastIndex", MATCH)]: `@findLastIndex(${list}, ${a})`,
    [member("void", "ForEach", "Action<T> action")]: isStatic
      ? "$0.forEach($1)"
      : "@from($this).forEach($0)",
    [member("int", "BinarySearch", "T item, IComparer<T>? comparer = default")]: (call) => {
      const [items, item, comparer] = operands(call);
      const { context, types } = call;
      return helper("binarySearch", items, item, comparison(context, types.T, comparer));
    },
  };
}

function indexer(get: string, set: string): Members {
  return {
    "T this[int index]": indexed(`@${get}($this, $0)`, "$this[$0]"),
    "set T this[int index]": indexed(`@${set}($this, $0, $1)`, "$this[$0] = $1"),
  };
}

const NO_CAPACITY = refused("An array has no Capacity. Use Count.");
const ORDERS = ["IComparer<T>? comparer = default", "Comparison<T> comparison"];

const readOnlyList: Members = {
  "int Count": "$this.length",
  "bool Contains(T item)": byEquality("$this.includes($0)", "$query.contains($0)"),
  ...indexer("itemAt", "setItem"),
};

const changeableList: Members = {
  ...readOnlyList,
  "void Add(T item)": "$this.push($0)",
  "void Insert(int index, T item)": ({ args, fill }) =>
    fill(args[0].constant === 0 ? "$this.splice(0, 0, $1)" : "@insertRange($this, $0, [$1])"),
  "bool Remove(T item)": ({ context, receiver, args, types }) =>
    helper("remove", receiver, args[0], equalityFor(context, types.T)),
  "void RemoveAt(int index)": "$this.splice(@checkListIndex($this, $0), 1)",
  "void Clear()": "$this.length = 0",
  "void CopyTo(T[] array, int arrayIndex = default)": ({ args, fill }) =>
    fill(`@copyRange($this, 0, $0, ${args[1] ? "$1" : "0"}, $this.length)`),
  ...searches(false),
};

const list: LibraryType = {
  name: "List<T>",
  bases: ["IList<T>", "IReadOnlyList<T>"],
  typescript: "$T[]",
  test: "Array.isArray($this)",
  fromArray: "$0",
  members: {
    "new()": "[]",
    "new(int capacity)": "new Array<$T>()",
    "new(IEnumerable<T> collection)": "[...$0]",
    ...changeableList,
    "void AddRange(IEnumerable<T> collection)": "@addRange($this, $0)",
    "void InsertRange(int index, IEnumerable<T> collection)": "@insertRange($this, $0, $1)",
    "int RemoveAll(Predicate<T> match)": "@removeAll($this, $0)",
    "void RemoveRange(int index, int count)": "$this.splice($0, @getRange($this, $0, $1).length)",
    ...all(
      ["List<T> GetRange(int index, int count)", "List<T> Slice(int start, int length)"],
      "@getRange($this, $0, $1)",
    ),
    "List<R> ConvertAll<R>(Converter<T, R> converter)": "$this.map($0)",
    "void Reverse()": "$this.reverse()",
    "void Reverse(int index, int count)":
      "@copyRange(@getRange($this, $0, $1).reverse(), 0, $this, $0, $1)",
    ...all(
      ORDERS.map((order) => `void Sort(${order})`),
      ({ context, receiver, args, types }) => sort(context, receiver, types.T, args[0]),
    ),
    "T[] ToArray()": "[...$this]",
    "ReadOnlyCollection<T> AsReadOnly()": "$this",
    ...all(["void TrimExcess()", "set int Capacity"], NOTHING),
    "int EnsureCapacity(int capacity)": byUse(NOTHING, NO_CAPACITY),
    "int Capacity": NO_CAPACITY,
  },
};

const arrayStatics: Members = {
  ...searches(true),
  "static T[] Empty<T>()": "[]",
  "static R[] ConvertAll<T, R>(T[] array, Converter<T, R> converter)": "$0.map($1)",
  "static ReadOnlyCollection<T> AsReadOnly<T>(T[] array)": "$0",
  "static void Reverse<T>(T[] array)": "$0.reverse()",
  "static void Reverse<T>(T[] array, int index, int length)":
    "@copyRange(@getRange($0, $1, $2).reverse(), 0, $0, $1, $2)",
  ...all(
    ORDERS.map((order) => `static void Sort<T>(T[] array, ${order})`),
    ({ context, args, types }) => sort(context, args[0], types.T, args[1]),
  ),
  "static void Sort<K, T>(K[] keys, T[] items, IComparer<K>? comparer = default)": ({
    context,
    args,
    types,
  }) => helper("sortTogether", args[0], args[1], comparison(context, types.K, args[2])),
  "static void Sort<T>(T[] array, int index, int length, IComparer<T>? comparer = default)": ({
    context,
    args,
    types,
  }) => helper("sort", args[0], comparison(context, types.T, args[3]), args[1], args[2]),
  "static void Fill<T>(T[] array, T value)": "$0.fill($1)",
  "static void Fill<T>(T[] array, T value, int startIndex, int count)": "$0.fill($1, $2, $2 + $3)",
  "static void Clear<T>(T[] array)": ({ context, args, types }) =>
    method(args[0], "fill", defaultItem(context, types.T)),
  "static void Clear<T>(T[] array, int index, int length)": ({
    context,
    args: [array, start, length],
    types,
  }) =>
    context.once(start, (first) =>
      method(array, "fill", defaultItem(context, types.T), first, js`${first} + ${length}`),
    ),
  "static void Copy<T>(T[] sourceArray, T[] destinationArray, int length)":
    "@copyRange($0, 0, $1, 0, $2)",
  "static void Copy<T>(T[] sourceArray, int sourceIndex, T[] destinationArray, int destinationIndex, int length)":
    "@copyRange($args)",
  "static void Resize<T>(ref T[] array, int newSize)": ({ context, args: [array, size], types }) =>
    js`${array} = ${helper("resize", array, size, defaultItem(context, types.T))}`,
};

function defaultItem(context: Context, type: Type): Code {
  const fallback = context.defaultOf(type);
  return isUndefined(fallback) && !admitsNull(type) ? js`undefined!` : fallback;
}

/** An array of several dimensions is an array of its rows. */
function lengthOf({ context, receiver, args: [{ constant: dimension }] }: Call): Code {
  if (typeof dimension !== "number") return context.fail("GetLength needs a constant dimension.");
  if (dimension === 0) return js`${receiver}.length`;
  const row = Array.from({ length: dimension - 1 }).reduce<Code>(
    (rows) => js`${rows}?.[0]`,
    js`${receiver}[0]`,
  );
  return js`${row}?.length ?? 0`;
}

function rowsCopied(rows: Code, rank: number): Code {
  const row = temporary("row");
  return rank === 1
    ? js`[...${rows}]`
    : method(rows, "map", arrow([row], rowsCopied(reference(row), rank - 1)));
}

/** A collection that may be a list or a set, and says which at run time. */
const anyCollection: Members = {
  "int Count": "$query.count()",
  "void CopyTo(T[] array, int arrayIndex = default)": ({ args, fill }) =>
    fill(`new @Span<$T>($0${args[1] ? ", $1" : ""}).write($this)`),
};

export const listTypes: readonly LibraryType[] = [
  list,
  {
    name: "Collection<T>",
    bases: ["IList<T>"],
    typescript: "$T[]",
    fromArray: "$0",
    members: { "new()": "[]" },
  },
  {
    name: "ArrayList",
    bases: ["List<object>"],
    typescript: "unknown[]",
    fromArray: "$0",
    members: { "new()": "[]" },
  },
  {
    name: "BitArray",
    bases: ["IReadOnlyCollection<bool>"],
    typescript: "boolean[]",
    members: {
      "new(int length)": "new Array<boolean>($0).fill(false)",
      "new(int length, bool defaultValue)": "new Array<boolean>($0).fill($1)",
      ...all(["new(bool[] values)", "new(BitArray bits)"], "[...$0]"),
      ...all(["int Length", "int Count"], "$this.length"),
      ...all(["bool this[int index]", "bool Get(int index)"], "@itemAt($this, $0)"),
      ...all(
        ["set bool this[int index]", "void Set(int index, bool value)"],
        "@setItem($this, $0, $1)",
      ),
      "void SetAll(bool value)": "$this.fill($0)",
    },
  },
  {
    name: "IList<T>",
    bases: ["ICollection<T>"],
    typescript: "$T[]",
    test: "Array.isArray($this)",
    fromArray: "$0",
    members: changeableList,
  },
  {
    name: "IReadOnlyList<T>",
    bases: ["IReadOnlyCollection<T>"],
    typescript: "readonly $T[]",
    fromArray: "$0",
    members: readOnlyList,
  },
  {
    name: "ReadOnlyCollection<T>",
    bases: ["IReadOnlyList<T>", "IList<T>"],
    typescript: "$T[]",
    members: { "new(IList<T> list)": "$0" },
  },
  {
    name: "ICollection<T>",
    bases: ["IEnumerable<T>"],
    typescript: "Iterable<$T>",
    fromArray: "$0",
    members: {
      ...anyCollection,
      "void Add(T item)": "@collection($this).add($0)",
      "bool Remove(T item)": "@collection($this).delete($0)",
      "bool Contains(T item)": "@collection($this).has($0)",
      "void Clear()": "@collection($this).clear()",
    },
  },
  {
    name: "IReadOnlyCollection<T>",
    bases: ["IEnumerable<T>"],
    typescript: "Iterable<$T>",
    fromArray: "$0",
    members: anyCollection,
  },
  {
    name: "Array<T>",
    bases: ["IList<T>", "IReadOnlyList<T>"],
    typescript: "$T[]",
    test: "Array.isArray($this)",
    members: {
      ...all(["int Length", "long LongLength"], "$this.length"),
      ...indexer("at", "setAt"),
      "int GetLength(int dimension)": "$this.length",
      "int GetUpperBound(int dimension)": "$this.length - 1",
      "int GetLowerBound(int dimension)": constant(0),
      "int Rank": constant(1),
      "void SetValue(T value, int index)": "@setAt($this, $1, $0)",
      "T[] Clone()": "[...$this]",
    },
  },
  {
    name: "MultiArray<T>",
    bases: ["IEnumerable<T>"],
    members: {
      "int Length": ({ context, receiver }) => js`${context.query(receiver)}.count()`,
      "int Rank": ({ receiver: { type } }) => literal((type as ArrayType).rank),
      "int GetLength(int dimension)": lengthOf,
      "int GetUpperBound(int dimension)": (call) => js`${lengthOf(call)} - 1`,
      "int GetLowerBound(int dimension)": constant(0),
      "object Clone()": ({ receiver }) => rowsCopied(receiver, (receiver.type as ArrayType).rank),
    },
  },
  { name: "Array", members: arrayStatics },
];
