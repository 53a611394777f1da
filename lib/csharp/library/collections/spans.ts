import { is, nonNull, STRING } from "../../bound/types.js";
import { method } from "../../tree/build.js";
import { js } from "../../tree/template.js";
import type { Emit, LibraryType, Members, Value } from "../contract.js";
import { all, camelCase, each, helper, NOTHING, run, typed } from "../entries.js";
import { searching } from "../text/searching.js";
import { equalityFor } from "../values/comparison.js";

const TEXT = "this ReadOnlySpan<char> span";

function view(self: string): Members {
  return {
    ...all(["new(T[]? array)", "new(T[]? array, int start, int length)"], "new @Span<$T>($args)"),
    [`implicit operator ${self}(T[]? array)`]: "new @Span<$T>($0)",
    [`static ${self} Empty`]: "new @Span<$T>()",
    [`bool operator ==(${self} left, T[]? right)`]: "$0.isSame(new @Span<$T>($1))",
    [`bool operator !=(${self} left, T[]? right)`]: "!$0.isSame(new @Span<$T>($1))",
    [`bool operator ==(${self} left, ${self} right)`]: "$0.isSame($1)",
    [`bool operator !=(${self} left, ${self} right)`]: "!$0.isSame($1)",
    "int Length": "$this.length",
    "bool IsEmpty": "$this.length === 0",
    "T this[int index]": "$this.get($0)",
    [`${self} Slice(int start)`]: "$this.slice($0)",
    [`${self} Slice(int start, int length)`]: "$this.slice($0, $1)",
    "T[] ToArray()": "[...$this]",
    "void CopyTo(Span<T> destination)": "$0.write($this)",
    "bool TryCopyTo(Span<T> destination)": "$this.length <= $0.length && ($0.write($this), true)",
    "int IndexOf(T value)": "$this.indexOfAny([$0])",
    "int IndexOfAny(ReadOnlySpan<T> values)": "$this.indexOfAny($0)",
    "bool Contains(T value)": "$this.indexOfAny([$0]) >= 0",
    "bool SequenceEqual(ReadOnlySpan<T> other)": ({ context, receiver, args, types }) =>
      method(context.query(receiver), "sequenceEqual", args[0], equalityFor(context, types.T)),
  };
}

const changing: Members = {
  "set T this[int index]": "$this.set($0, $1)",
  "implicit operator ReadOnlySpan<T>(Span<T> span)": "$0",
  "void Fill(T value)": "$this.write([...$this].fill($0))",
  "void Clear()": ({ context, receiver, types }) =>
    js`${receiver}.write([...${receiver}].fill(${context.defaultOf(types.T)}!))`,
  "void Reverse()": "$this.write([...$this].reverse())",
};

const asText = (value: Value): Value =>
  is(nonNull(value.type), "ReadOnlySpan") ? typed(js`${value}.toString()`, STRING) : value;

/** A search of a string's, on the text of a span. */
function onText(signature: string): Emit {
  return (call) =>
    run(searching[signature], {
      ...call,
      receiver: asText(call.receiver),
      args: call.args.map(asText),
    });
}

export const spanOperators: Members = {
  ...each(["", ", int start", ", int start, int length"], (rest) => ({
    [`ReadOnlySpan<char> AsSpan(this string? text${rest})`]: "new @Span<string>($this, $args)",
    [`Span<T> AsSpan<T>(this T[]? array${rest})`]: "new @Span<$T>($this, $args)",
  })),
  ...each(["Trim", "TrimStart", "TrimEnd"], (name) => ({
    [`ReadOnlySpan<char> ${name}(${TEXT}, char trimChar = default)`]: ({ receiver, args }) =>
      js`new @Span<string>(${helper(camelCase(name), asText(receiver), args[0])})`,
  })),
  ...each(
    ["bool Contains", "bool StartsWith", "bool EndsWith", "int IndexOf", "int LastIndexOf"],
    (name) =>
      each(["string", "char"], (type) => {
        const rest = `${type} value, StringComparison comparisonType = default)`;
        return { [`${name}(${TEXT}, ${rest}`]: onText(`${name}(${rest}`) };
      }),
  ),
  [`bool Equals(${TEXT}, string other, StringComparison comparisonType)`]:
    "$1.equals($this.toString(), $0)",
  "void CopyTo<T>(this T[] source, Span<T> destination)": "$0.write($this)",
  [`bool IsWhiteSpace(${TEXT})`]: "@isNullOrWhiteSpace($this.toString())",
};

const HELD = {
  typescript: "@Span<$T>",
  default: "new @Span<never>()",
  fromArray: "new @Span<$T>($0)",
};

export const spanTypes: readonly LibraryType[] = [
  {
    name: "Span<T>",
    bases: ["IEnumerable<T>"],
    ...HELD,
    members: { ...view("Span<T>"), ...changing },
  },
  {
    name: "ReadOnlySpan<T>",
    bases: ["IEnumerable<T>"],
    ...HELD,
    members: {
      ...view("ReadOnlySpan<T>"),
      "implicit operator ReadOnlySpan<char>(string? text)": "new @Span<string>($0)",
      // .NET has an overload for a span wherever the tables have one for a string.
      "implicit operator string(ReadOnlySpan<char> span)": "$0.toString()",
    },
  },
  {
    // A pool may always give a new array.
    name: "ArrayPool<T>",
    typescript: "undefined",
    members: {
      "static ArrayPool<T> Shared": "undefined",
      "T[] Rent(int minimumLength)": ({ context, types, fill }) =>
        fill("new Array<$T>($0).fill($item!)", { item: context.defaultOf(types.T) }),
      "void Return(T[] array, bool clearArray = default)": NOTHING,
    },
  },
  {
    name: "ArraySegment<T>",
    bases: ["IReadOnlyCollection<T>"],
    ...HELD,
    members: {
      ...view("ArraySegment<T>"),
      "int Count": "$this.length",
      "set T this[int index]": "$this.set($0, $1)",
    },
  },
];
