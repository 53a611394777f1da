import type { Emit, LibraryType, Members } from "../contract.js";
import { all, each, mayHoldNull, run, sameNames, tried, withArguments } from "../entries.js";
import { comparison } from "./lists.js";

export function tryTake(take: string): Emit {
  return (call) =>
    run(
      mayHoldNull(call.types.T, call.receiver)
        ? `$this.size > 0 ? (($0 = $this.${take}()), true) : (($0 = undefined!), false)`
        : tried(`$this.size > 0 ? $this.${take}() : undefined`),
      call,
    );
}

function sequenceLike(name: string, take: string, put: string): LibraryType {
  return {
    name: `${name}<T>`,
    bases: ["IReadOnlyCollection<T>"],
    typescript: `@${name}<$T>`,
    test: `$this instanceof @${name}`,
    fromArray: `new @${name}<$T>($0)`,
    members: {
      ...all(["new()", "new(int capacity)"], `new @${name}<$T>()`),
      "new(IEnumerable<T> collection)": `new @${name}<$T>($0)`,
      "int Count": "$this.size",
      "T[] ToArray()": "[...$this]",
      ...sameNames([`void ${put}(T item)`, `T ${take}()`, "T Peek()", "void Clear()"]),
      ...each([take, "Peek"], (member) => ({
        [`bool Try${member}(out T result)`]: tryTake(member.toLowerCase()),
      })),
    },
  };
}

function tryWithPriority(member: string): Emit {
  return `$this.size > 0 && Boolean(([$0, $1] = $this.${member}()))`;
}

const priorityQueue: Members = {
  "new(IComparer<P>? comparer = default)": ({ context, args, types, fill }) =>
    withArguments(fill("new @PriorityQueue<$T, $P>()"), [comparison(context, types.P, args[0])]),
  "int Count": "$this.size",
  "T Dequeue()": "$this.dequeue()[0]",
  "T Peek()": "$this.peek()[0]",
  "bool TryDequeue(out T element, out P priority)": tryWithPriority("dequeue"),
  "bool TryPeek(out T element, out P priority)": tryWithPriority("peek"),
  ...sameNames(["void Enqueue(T element, P priority)", "void Clear()"]),
};

export const queueTypes: readonly LibraryType[] = [
  sequenceLike("Queue", "Dequeue", "Enqueue"),
  sequenceLike("Stack", "Pop", "Push"),
  { name: "PriorityQueue<T, P>", typescript: "@PriorityQueue<$T, $P>", members: priorityQueue },
];
