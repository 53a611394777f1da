import { admitsNull, describe } from "../../bound/types.js";
import { type Code, method } from "../../tree/build.js";
import { isCallOf } from "../../tree/effects.js";
import { js } from "../../tree/template.js";
import type { Call, Emit, LibraryType, Members } from "../contract.js";
import {
  byUse,
  each,
  mayHoldNull,
  noting,
  orDefault,
  run,
  tried,
  withArguments,
} from "../entries.js";
import { equalityFor, orderFor } from "../values/comparison.js";
import { noteKeyType } from "../values/text.js";

const PAIR = "KeyValuePair<K, V>";

type Kind = "Dictionary" | "HashSet";

/** Makes a collection whose key is `K`, or else `T`, from the arguments at the given positions. */
function create(name: string, itemsAt: number | undefined, comparerAt: number): Emit {
  return ({ context, args, types, fill }) => {
    const isSet = name.endsWith("Set");
    const key = isSet ? types.T : types.K;
    const comparer =
      args[comparerAt] ?? (name.startsWith("Sorted") ? orderFor : equalityFor)(context, key);
    if (!isSet) noteKeyType(context, key);
    const items = itemsAt === undefined ? undefined : args[itemsAt];
    return withArguments(fill(`new @${name}<${isSet ? "$T" : "$K, $V"}>()`), [items, comparer]);
  };
}

/** .NET's constructor throws for a key that comes twice, as `toDictionary` does. */
function copyUnique({ context, args: [pairs, comparer], types }: Call): Code {
  noteKeyType(context, types.K);
  return method(context.query(pairs), "toDictionary", comparer ?? equalityFor(context, types.K));
}

export function constructors(name: string): Members {
  const [key, contents] = name.endsWith("Set") ? ["T", "T"] : ["K", PAIR];
  const comparer = `${name.startsWith("Sorted") ? "IComparer" : "IEqualityComparer"}<${key}>? comparer = default`;
  return {
    [`new(${comparer})`]: create(name, undefined, 0),
    [`new(int capacity, ${comparer})`]: create(name, undefined, 1),
    [`new(IEnumerable<${contents}> collection, ${comparer})`]:
      name === "Dictionary" ? copyUnique : create(name, 0, 1),
  };
}

/** .NET gives the place of a removed entry to the next one added, where a `Map` adds at its end. */
function removing(kind: Kind, emit: Emit): Emit {
  return (call) => {
    const { context, receiver } = call;
    const isSorted = describe(receiver.type).startsWith("Sorted");
    if (!isSorted) {
      context.warnIf(
        [`enumerates ${kind}`, `adds to ${kind}`],
        `What is added to a ${kind} after a removal takes the freed place in .NET, and the last place in the output. If the order matters, sort it.`,
      );
    }
    return run(emit, call);
  };
}

function tryGetValue(call: Call): Code {
  const { receiver, types, isStatement, fill } = call;
  if (isStatement || !mayHoldNull(types.V, receiver)) return run(tried("$this.get($0)"), call);
  return fill("($1 = $this.get($0)!), $this.has($0)");
}

export function removeWithValue(call: Call): Code {
  return js`${tryGetValue({ ...call, isStatement: true })}, ${call.fill("$this.delete($0)")}`;
}

const readOnlyDictionary: Members = {
  "int Count": "$this.size",
  "V this[K key]": "$this.getOrThrow($0)",
  "KeyCollection<K> Keys": noting("enumerates Dictionary", "@keysOf($this)"),
  "ValueCollection<V> Values": noting("enumerates Dictionary", "@valuesOf($this)"),
  "bool ContainsKey(K key)": "$this.has($0)",
  "bool TryGetValue(K key, out V value)": tryGetValue,
  "V? GetValueOrDefault(K key)": ({ context, types, fill }) =>
    orDefault(context, fill("$this.get($0)"), types.V),
  "V GetValueOrDefault(K key, V defaultValue)": ({ types, fill }) =>
    fill(admitsNull(types.V) ? "$this.has($0) ? $this.get($0) : $1" : "$this.get($0) ?? $1"),
};

const dictionary: Members = {
  ...readOnlyDictionary,
  "set V this[K key]": noting("adds to Dictionary", "$this.set($0, $1)"),
  "void Add(K key, V value)": noting("adds to Dictionary", "$this.add($0, $1)"),
  "void Add(KeyValuePair<K, V> item)": noting("adds to Dictionary", "$this.add(...$0)"),
  "bool TryAdd(K key, V value)": noting("adds to Dictionary", "$this.tryAdd($0, $1)"),
  "bool Remove(K key)": removing("Dictionary", "$this.delete($0)"),
  "bool Remove(K key, out V value)": removing("Dictionary", removeWithValue),
  "bool ContainsValue(V value)": ({ context, args, types, fill }) =>
    method(fill("@valuesOf($this)"), "contains", args[0], equalityFor(context, types.V)),
  "void Clear()": "$this.clear()",
  "IReadOnlyDictionary<K, V> AsReadOnly()": "$this",
};

const readOnlySet: Members = {
  "int Count": "$this.size",
  "bool Contains(T item)": "$this.has($0)",
  "bool IsSubsetOf(IEnumerable<T> other)": "$this.isSubsetOf(new Set($0))",
  "bool IsSupersetOf(IEnumerable<T> other)": "$this.isSupersetOf(new Set($0))",
  "bool IsProperSubsetOf(IEnumerable<T> other)":
    "$this.isSubsetOf(new Set($0)) && !$this.isSupersetOf(new Set($0))",
  "bool IsProperSupersetOf(IEnumerable<T> other)":
    "$this.isSupersetOf(new Set($0)) && !$this.isSubsetOf(new Set($0))",
  "bool Overlaps(IEnumerable<T> other)": "!$this.isDisjointFrom(new Set($0))",
  "bool SetEquals(IEnumerable<T> other)": "$this.symmetricDifference(new Set($0)).size === 0",
};

const set: Members = {
  ...readOnlySet,
  "bool Add(T item)": noting("adds to HashSet", byUse("$this.add($0)", "$this.tryAdd($0)")),
  "bool Remove(T item)": removing("HashSet", "$this.delete($0)"),
  "int RemoveWhere(Predicate<T> match)": removing("HashSet", "@removeAll($this, $0)"),
  "void Clear()": "$this.clear()",
  "void UnionWith(IEnumerable<T> other)": noting("adds to HashSet", "@unionWith($this, $0)"),
  "void ExceptWith(IEnumerable<T> other)": removing("HashSet", "@exceptWith($this, $0)"),
  "void IntersectWith(IEnumerable<T> other)": removing("HashSet", "@intersectWith($this, $0)"),
  "void SymmetricExceptWith(IEnumerable<T> other)": noting(
    "adds to HashSet",
    removing("HashSet", "@symmetricExceptWith($this, $0)"),
  ),
};

/** `dictionary.Keys.Contains` must use the dictionary's comparer, and need not search. */
function keysContain({ receiver, args, fill }: Call): Code {
  const { code } = receiver;
  return isCallOf(code, "keysOf")
    ? method(code.args[0], "has", args[0])
    : fill("$this.contains($0)");
}

const DICTIONARY = {
  typescript: "@Dictionary<$K, $V>",
  test: "$this instanceof @Dictionary",
  fromArray: create("Dictionary", 0, 1),
};
const SET = {
  typescript: "@HashSet<$T>",
  test: "$this instanceof @HashSet",
  fromArray: create("HashSet", 0, 1),
};

export const keyedTypes: readonly LibraryType[] = [
  {
    name: "Dictionary<K, V>",
    bases: ["IDictionary<K, V>", "IReadOnlyDictionary<K, V>"],
    ...DICTIONARY,
    members: constructors("Dictionary"),
  },
  {
    name: "ReadOnlyDictionary<K, V>",
    bases: ["IReadOnlyDictionary<K, V>"],
    ...DICTIONARY,
    members: { "new(IDictionary<K, V> dictionary)": "$0" },
  },
  {
    name: "IDictionary<K, V>",
    bases: [`ICollection<${PAIR}>`],
    ...DICTIONARY,
    members: dictionary,
  },
  {
    name: "IReadOnlyDictionary<K, V>",
    bases: [`IReadOnlyCollection<${PAIR}>`],
    ...DICTIONARY,
    members: readOnlyDictionary,
  },
  ...["SortedDictionary", "SortedList"].map((name) => ({
    name: `${name}<K, V>`,
    bases: ["IDictionary<K, V>", "IReadOnlyDictionary<K, V>"],
    typescript: "@SortedDictionary<$K, $V>",
    fromArray: create("SortedDictionary", 0, 1),
    members: {
      ...constructors("SortedDictionary"),
      ...(name === "SortedList" && {
        "IList<K> Keys": "[...$this.keys()]",
        "IList<V> Values": "[...$this.values()]",
      }),
    },
  })),
  {
    name: "KeyCollection<K>",
    bases: ["Enumerable<K>", "ICollection<K>", "IReadOnlyCollection<K>"],
    typescript: "@Enumerable<$K>",
    members: { "int Count": "$this.count()", "bool Contains(K item)": keysContain },
  },
  {
    name: "ValueCollection<V>",
    bases: ["Enumerable<V>", "ICollection<V>", "IReadOnlyCollection<V>"],
    typescript: "@Enumerable<$V>",
    members: { "int Count": "$this.count()", "bool Contains(V item)": "$this.contains($0)" },
  },
  {
    name: PAIR,
    typescript: "[$K, $V]",
    default: "[undefined!, undefined!]",
    positions: ["Key", "Value"],
    members: {
      "new(K key, V value)": "[$0, $1] as [$K, $V]",
      "K Key": "$this[0]",
      "V Value": "$this[1]",
    },
  },
  {
    name: "KeyValuePair",
    members: { [`static ${PAIR} Create<K, V>(K key, V value)`]: "[$0, $1] as [$K, $V]" },
  },
  {
    name: "HashSet<T>",
    bases: ["ISet<T>", "IReadOnlySet<T>"],
    ...SET,
    members: constructors("HashSet"),
  },
  { name: "ISet<T>", bases: ["ICollection<T>"], ...SET, members: set },
  { name: "IReadOnlySet<T>", bases: ["IReadOnlyCollection<T>"], ...SET, members: readOnlySet },
  {
    name: "SortedSet<T>",
    bases: ["ISet<T>", "IReadOnlySet<T>"],
    typescript: "@SortedSet<$T>",
    fromArray: create("SortedSet", 0, 1),
    members: {
      ...constructors("SortedSet"),

      ...each(["Min", "Max"], (name) => ({
        [`T? ${name}`]: ({ context, types, fill }) =>
          orDefault(context, fill(`$this.${name.toLowerCase()}`), types.T),
      })),
    },
  },
];
