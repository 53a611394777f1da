import type { LibraryType, Members } from "../contract.js";
import { each } from "../entries.js";
import { matching, operator, SOURCE } from "../linq/operators.js";

// An immutable or frozen collection is held as an ordinary one, which nothing then changes.

const UNORDERED =
  "An immutable or frozen set or dictionary has an order of its own in .NET, and the order of insertion in the output. If the order matters, sort it.";
const KEY = "Func<T, K> keySelector";

function lists(name: string): LibraryType[] {
  const type = `${name}<T>`;
  return [
    { name, members: { [`static ${type} Create<T>(params T[] items)`]: "[$args] as $T[]" } },
    {
      name: type,
      bases: ["IReadOnlyList<T>"],
      typescript: "readonly $T[]",
      fromArray: "$0",
      members: {
        [`static ${type} Empty`]: "[] as $T[]",
        "int Length": "$this.length",
        "bool IsEmpty": "$this.length === 0",
        [`${type} Add(T item)`]: "[...$this, $0]",
        [`${type} AddRange(IEnumerable<T> items)`]: "[...$this, ...$0]",
      },
    },
  ];
}

export const immutableTypes: readonly LibraryType[] = [
  ...lists("ImmutableArray"),
  ...lists("ImmutableList"),
  ...["ImmutableHashSet", "FrozenSet"].map((name) => ({
    name: `${name}<T>`,
    bases: ["IReadOnlySet<T>"],
    typescript: "@HashSet<$T>",
    members: {},
  })),
  ...["ImmutableDictionary", "FrozenDictionary"].map((name) => ({
    name: `${name}<K, V>`,
    bases: ["IReadOnlyDictionary<K, V>"],
    typescript: "@Dictionary<$K, $V>",
    members: {},
  })),
];

function collecting(held: string, signatures: readonly string[]): Members {
  return matching(signatures, (call, _name, args) => {
    call.context.warn(UNORDERED);
    return operator(call, `to${held}`, ...args);
  });
}

export const immutableOperators: Members = {
  ...each(["ImmutableArray", "ImmutableList"], (name) => ({
    [`${name}<T> To${name}<T>(${SOURCE})`]: "$query.toArray()",
  })),
  ...each(["ImmutableHashSet", "FrozenSet"], (name) =>
    collecting("HashSet", [`${name}<T> To${name}<T>(${SOURCE})`]),
  ),
  ...each(["ImmutableDictionary", "FrozenDictionary"], (name) =>
    collecting("Dictionary", [
      `${name}<K, V> To${name}<K, V>(this IEnumerable<KeyValuePair<K, V>> source)`,
      `${name}<K, T> To${name}<T, K>(${SOURCE}, ${KEY})`,
      `${name}<K, E> To${name}<T, K, E>(${SOURCE}, ${KEY}, Func<T, E> elementSelector)`,
    ]),
  ),
};
