// On one thread, each of these is an ordinary collection.
import type { LibraryType } from "../contract.js";
import { all, refused } from "../entries.js";
import { constructors, removeWithValue } from "./keyed.js";
import { tryTake } from "./queues.js";

const UPDATE = "Func<K, V, V> updateValueFactory";

function sequence(name: string, held: string, put: string, take: string): LibraryType {
  const [add, remove] = held === "Queue" ? ["enqueue", "dequeue"] : ["push", "pop"];
  return {
    name: `${name}<T>`,
    bases: ["IReadOnlyCollection<T>"],
    typescript: `@${held}<$T>`,
    fromArray: `new @${held}<$T>($0)`,
    members: {
      ...all(["new()", "new(IEnumerable<T> collection)"], `new @${held}<$T>($args)`),
      "int Count": "$this.size",
      "bool IsEmpty": "$this.size === 0",
      "T[] ToArray()": "[...$this]",
      "void Clear()": "$this.clear()",
      [`void ${put}(T item)`]: `$this.${add}($0)`,
      [`bool ${take}(out T result)`]: tryTake(remove),
      "bool TryPeek(out T result)": tryTake("peek"),
    },
  };
}

export const concurrentTypes: readonly LibraryType[] = [
  sequence("ConcurrentQueue", "Queue", "Enqueue", "TryDequeue"),
  sequence("ConcurrentStack", "Stack", "Push", "TryPop"),
  sequence("ConcurrentBag", "Stack", "Add", "TryTake"),
  {
    name: "ConcurrentDictionary<K, V>",
    bases: ["IDictionary<K, V>", "IReadOnlyDictionary<K, V>"],
    typescript: "@ConcurrentDictionary<$K, $V>",
    test: "$this instanceof @ConcurrentDictionary",
    fromArray: "new @ConcurrentDictionary<$K, $V>($0)",
    members: {
      ...constructors("ConcurrentDictionary"),
      "new(int concurrencyLevel, int capacity)": "new @ConcurrentDictionary<$K, $V>()",
      "bool IsEmpty": "$this.size === 0",
      // Both are copies, so the dictionary may be changed while they are read.
      "ICollection<K> Keys": "[...$this.keys()]",
      "ICollection<V> Values": "[...$this.values()]",
      "KeyValuePair<K, V>[] ToArray()": "[...$this]",
      "V GetOrAdd(K key, Func<K, V> valueFactory)": "$this.getOrAdd($0, $1)",
      "V GetOrAdd(K key, V value)": "$this.getOrAdd($0, () => $1)",
      [`V AddOrUpdate(K key, Func<K, V> addValueFactory, ${UPDATE})`]: "$this.addOrUpdate($args)",
      [`V AddOrUpdate(K key, V addValue, ${UPDATE})`]: "$this.addOrUpdate($0, () => $1, $2)",
      "bool TryUpdate(K key, V newValue, V comparisonValue)": "$this.tryUpdate($args)",
      "bool TryRemove(K key, out V value)": removeWithValue,
      "bool TryRemove(KeyValuePair<K, V> item)": refused(
        "Test the value, and then remove the key.",
      ),
    },
  },
];
