import type { LibraryType } from "../contract.js";
import { all, each, sameNames } from "../entries.js";

const NODE = "LinkedListNode<T>";

export const linkedTypes: readonly LibraryType[] = [
  {
    name: "LinkedList<T>",
    bases: ["ICollection<T>", "IReadOnlyCollection<T>"],
    typescript: "@LinkedList<$T>",
    test: "$this instanceof @LinkedList",
    fromArray: "new @LinkedList<$T>($0)",
    members: {
      ...all(["new()", "new(IEnumerable<T> collection)"], "new @LinkedList<$T>($args)"),
      "int Count": "$this.size",
      ...each(["First", "Last"], (end) => ({
        [`${NODE} Add${end}(T value)`]: `$this.add${end}(new @LinkedListNode<$T>($0))`,
        ...sameNames([`${NODE}? ${end}`, `void Add${end}(${NODE} node)`, `void Remove${end}()`]),
      })),
      ...each(["Before", "After"], (side) => ({
        [`${NODE} Add${side}(${NODE}? node, T value)`]: `$this.add${side}($0, new @LinkedListNode<$T>($1))`,
        ...sameNames([`void Add${side}(${NODE}? node, ${NODE} newNode)`]),
      })),
      ...sameNames([`${NODE}? Find(T value)`, `void Remove(${NODE}? node)`, "void Clear()"]),
      [`${NODE}? FindLast(T value)`]: '$this.find($0, "previous")',
      "bool Contains(T value)": "$this.has($0)",
      "bool Remove(T value)": "$this.delete($0)",
      "void CopyTo(T[] array, int index)": "@copyRange([...$this], 0, $0, $1, $this.size)",
    },
  },
  {
    name: NODE,
    typescript: "@LinkedListNode<$T>",
    test: "$this instanceof @LinkedListNode",
    members: {
      "new(T value)": "new @LinkedListNode<$T>($0)",
      ...sameNames(["T Value", `${NODE}? Next`, `${NODE}? Previous`, "LinkedList<T>? List"]),
      "set T Value": "$this.value = $0",
    },
  },
];
