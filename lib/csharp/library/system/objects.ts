import { admitsNull, declarationOf, describe, is, named, nonNull } from "../../bound/types.js";
import { type Code, literal, method } from "../../tree/build.js";
import type { Call, LibraryType } from "../contract.js";
import { all, each, helper, orDefault, refused, sameNames, tried, typed } from "../entries.js";
import {
  compare,
  defaultComparer,
  defaultEquality,
  equalsArgument,
  equalsObject,
  hash,
} from "../values/comparison.js";
import { formatting, text } from "../values/text.js";
import { shortName } from "../values/type-names.js";

/** A `Type` is held as its name, which is all of it that is translated. */
function getType({ context, receiver }: Call): Code {
  const type = nonNull(receiver.type);
  const isPlain = declarationOf(type)?.isRecord && !context.classOf(type);
  const name = isPlain ? declarationOf(type)!.name : shortName(type);
  if (name) return typed(literal(name), named("Type", type));
  if (!declarationOf(type) && !context.argumentsAs(type, "Exception")) {
    context.warn(
      `The type of this ${describe(type)} is told at run time, where numbers, chars and collections have lost theirs. Test it with a pattern.`,
    );
  }
  return helper("typeNameOf", receiver);
}

function getHashCode({ receiver }: Call): Code {
  return is(receiver.type, "int", "byte", "sbyte", "short", "ushort") ? receiver : hash([receiver]);
}

const object: LibraryType = {
  name: "object",
  typescript: "unknown",
  test: "$this != null",
  members: {
    "new()": "@newObject()",
    "string ToString()": ({ context, receiver }) => text(context, receiver),
    "bool Equals(object? obj)": ({ context, receiver, args }) =>
      equalsObject(context, receiver, args[0]),
    "int GetHashCode()": getHashCode,
    "Type GetType()": getType,
    "object MemberwiseClone()": "@copyWith($this)",
    "static bool Equals(object? objA, object? objB)": ({ context, args }) =>
      equalsObject(context, args[0], args[1]),
    "static bool ReferenceEquals(object? objA, object? objB)": "Object.is($0, $1)",
  },
};

const nullable: LibraryType = {
  name: "Nullable<T>",
  typescript: "$T | undefined",
  members: {
    "bool HasValue": "$this != null",
    "T Value": ({ receiver }) =>
      admitsNull(receiver.type) ? helper("required", receiver) : receiver,
    "T GetValueOrDefault()": ({ context, receiver, types }) =>
      orDefault(context, receiver, types.T),
    "T GetValueOrDefault(T defaultValue)": "$this ?? $0",
    "string ToString()": ({ context, receiver }) => text(context, receiver),
    "bool Equals(object? other)": ({ context, receiver, args }) =>
      equalsObject(context, receiver, args[0]),
    "int GetHashCode()": ({ receiver }) => hash([receiver]),
  },
};

/** `CompareTo` through an interface or a constraint, where the value may be a primitive. */
function compareTo({ context, receiver, args }: Call): Code {
  if (declarationOf(receiver.type)) return method(receiver, "compareTo", args[0]);
  return compare(context, receiver, args[0]);
}

const comparers: readonly LibraryType[] = [
  {
    name: "IComparable<T>",
    typescript: "unknown",
    members: { "int CompareTo(T? other)": compareTo },
  },
  {
    name: "IComparable",
    typescript: "unknown",
    members: { "int CompareTo(object? obj)": compareTo },
  },
  {
    name: "IEquatable<T>",
    typescript: "unknown",
    members: {
      "bool Equals(T? other)": equalsArgument,
    },
  },
  {
    name: "IComparer<T>",
    typescript: "@IComparer<$T>",
    members: {
      "int Compare(T x, T y)": ({ context, receiver, args, fill }) =>
        /^Comparer\b.*Default$/.test(receiver.member ?? "")
          ? compare(context, args[0], args[1])
          : fill("$this.compare($0, $1)"),
    },
  },
  {
    name: "IEqualityComparer<T>",
    typescript: "@IEqualityComparer<$T>",
    members: {
      ...sameNames(["bool Equals(T x, T y)"]),
      "int GetHashCode(T obj)": ({ receiver, args, fill }) =>
        receiver.member
          ? hash(args)
          : fill("@hashOf(($this as @IEqualityComparer<$T>).getHashCode?.($0!))"),
    },
  },
  {
    name: "Comparer<T>",
    bases: ["IComparer<T>"],
    typescript: "@IComparer<$T>",
    members: {
      "static Comparer<T> Default": ({ context, types }) => defaultComparer(context, types.T),
      "static Comparer<T> Create(Comparison<T> comparison)": "@Comparer.create<$T>($0)",
    },
  },
  {
    name: "EqualityComparer<T>",
    bases: ["IEqualityComparer<T>"],
    typescript: "@IEqualityComparer<$T>",
    members: {
      "static EqualityComparer<T> Default": ({ context, types }) =>
        defaultEquality(context, types.T),
      "static EqualityComparer<T> Create(Func<T, T, bool> equals, Func<T, int> getHashCode = default)":
        "@EqualityComparer.create<$T>($args)",
    },
  },
  {
    name: "ReferenceEqualityComparer",
    members: { "static IEqualityComparer<object> Instance": "@EqualityComparer.reference" },
  },
  {
    name: "HashCode",
    typescript: "number[]",
    members: {
      "new()": "[]",
      "void Add<T>(T value)": ({ receiver, args }) => method(receiver, "push", hash(args)),
      "int ToHashCode()": "$this.reduce((hash, part) => @hashOf(hash, part), 0)",
      "static int Combine(params object?[] values)": ({ args }) => hash(args[0].elements ?? args),
    },
  },
];

const guid: LibraryType = {
  name: "Guid",
  bases: ["IComparable<Guid>", "IEquatable<Guid>"],
  typescript: "string",
  default: "@EMPTY_GUID",
  members: {
    ...all(["static Guid Empty", "new()"], "@EMPTY_GUID"),
    "static Guid NewGuid()": "@newGuid()",
    ...all(["new(string g)", "static Guid Parse(string input)"], "@parseGuid($0)"),
    "static bool TryParse(string? input, out Guid result)": tried("@tryParseGuid($0)"),
    "bool Equals(Guid g)": "$this === $0",
    "bool operator ==(Guid a, Guid b)": "$0 === $1",
    "bool operator !=(Guid a, Guid b)": "$0 !== $1",
    ...formatting,
  },
};

function tupleFactory(name: string): LibraryType {
  const members = each([1, 2, 3, 4, 5, 6, 7], (size) => {
    const types = [..."ABCDEFG".slice(0, size)];
    const parameters = types.map((type, index) => `${type} item${index + 1}`);
    const list = `<${types.join(", ")}>`;
    return {
      [`static ${name}${list} Create${list}(${parameters.join(", ")})`]: `[$args] as [${types.map((type) => `$${type}`).join(", ")}]`,
    };
  });
  return { name, members };
}

export const objectTypes: readonly LibraryType[] = [
  tupleFactory("Tuple"),
  tupleFactory("ValueTuple"),
  object,
  nullable,
  guid,
  ...comparers,
  {
    name: "Lazy<T>",
    typescript: "@Lazy<$T>",
    members: {
      "new(Func<T> valueFactory)": "new @Lazy($0)",
      ...sameNames(["T Value", "bool IsValueCreated"]),
    },
  },
  {
    name: "IDisposable",
    typescript: "@IDisposable",
    test: '@hasMark<@IDisposable>($this, "dispose")',
    members: sameNames(["void Dispose()"]),
  },
  {
    name: "EventArgs",
    typescript: "object",
    members: all(["new()", "static EventArgs Empty"], "@newObject()"),
  },
  {
    name: "ICloneable",
    typescript: "{ clone: () => unknown }",
    members: sameNames(["object Clone()"]),
  },
  // A class of attributes is an ordinary one. Each use of it gets a warning.
  { name: "System.Attribute", typescript: "object", members: { "new()": "@newObject()" } },
  { name: "IFormattable", typescript: "unknown", members: {} },
  { name: "Type<T>", bases: ["Type"], typescript: "string", members: {} },
  {
    name: "Type",
    typescript: "string",
    members: {
      "string Name": "$this",
      "bool operator ==(Type a, Type b)": "$0 === $1",
      "bool operator !=(Type a, Type b)": "$0 !== $1",
      ...all(
        [
          "object FullName",
          "object GetProperties(params object[] flags)",
          "object GetProperty(params object[] name)",
          "object GetFields(params object[] flags)",
          "object GetMethods(params object[] flags)",
          "object GetMethod(params object[] name)",
        ],
        refused(
          "Reflection is not translated: of a Type, only Name is. Name the members in the code.",
        ),
      ),
    },
  },
];
