import { atom, type Code } from "../../output/code.js";
import { js } from "../../output/template.js";
import type { Call, Context, Value } from "../../types/tables.js";
import {
  declarationOf,
  describe,
  is,
  isEnum,
  isInteger,
  isNumber,
  nonNull,
  partsOf,
  type Type,
} from "../../types/type.js";
import { helper, method, typed } from "../entries.js";

const LISTS = [
  "List",
  "IList",
  "IReadOnlyList",
  "ReadOnlyCollection",
  "Collection",
  "MatchCollection",
  "ArrayList",
  "ImmutableArray",
  "ImmutableList",
];
const SEQUENCES = ["IEnumerable", "ICollection", "IReadOnlyCollection"];

/** The fact that the program gives a set a comparer. */
export const SET_WITH_COMPARER = "gives a set a comparer";

/** Whether it is held as a JavaScript array of its elements. */
export function isHeldAsArray(type: Type): boolean {
  return type.kind === "array" || is(type, ...LISTS);
}

/** Whether it is held as a primitive, other than one that may be NaN, so that `===` is `Equals`. */
export function isPrimitive(type: Type): boolean {
  return (
    isInteger(type) ||
    isEnum(type) ||
    is(type, "string", "char", "bool", "Guid", "DayOfWeek", "BigInteger")
  );
}

/** Whether only the value, at run time, can say how it is compared or written. */
export function isOpen(type: Type): boolean {
  const isDeclared = declarationOf(type) !== undefined && !isEnum(type);
  const isAbstract = is(type, "object", "IComparable", "IEquatable", "IFormattable");
  return isDeclared || isAbstract || type.kind === "parameter" || type.kind === "unknown";
}

function isComposite(type: Type): boolean {
  return type.kind === "tuple" || type.kind === "anonymous" || is(type, "KeyValuePair");
}

/** Whether .NET compares it by reference, where truelinq's default may compare its contents. */
function isComparedByReference(type: Type): boolean {
  return isHeldAsArray(type) || is(type, ...SEQUENCES);
}

/** The comparer that gives .NET's default equality, or `undefined` if truelinq's default does. */
export function equalityFor(context: Context, keyType: Type): Code | undefined {
  const type = nonNull(keyType);
  if (isComparedByReference(type)) return js`${context.use("EqualityComparer")}.reference`;
  checkEquality(context, type);
  return undefined;
}

function checkEquality(context: Context, type: Type): void {
  if (isOpen(type)) context.leaveToRunTime(type, "equality");
  for (const part of isComposite(type) ? partsOf(type).map(nonNull) : []) {
    if (!isComparedByReference(part)) checkEquality(context, part);
    else {
      context.warn(
        `.NET compares the ${describe(part)} in this value by reference, and the output compares its contents. Pass a comparer, or leave it out of the key.`,
      );
    }
  }
}

/** The comparer that gives .NET's default order, or `undefined` if truelinq's default does. */
export function orderFor(context: Context, keyType: Type): Code | undefined {
  const type = nonNull(keyType);
  if (is(type, "char")) return js`${context.use("StringComparer")}.ordinal`;
  if (isOpen(type)) context.leaveToRunTime(type, "order");
  if (isHeldAsArray(type) || is(type, "KeyValuePair")) {
    context.warn(
      `${describe(type)} has no order, so .NET throws here. The output compares its parts.`,
    );
  }
  if (type.kind !== "tuple") return undefined;
  const orders = type.elements.map((element) => orderFor(context, element.type));
  if (!orders.some(Boolean)) return undefined;
  const annotation = context.typeText(type);
  const key = annotation ? `key: ${annotation}` : "key";
  return orders.reduce<Code>(
    (comparer, order, index) =>
      method(comparer, index === 0 ? "by" : "thenBy", js`(${key}) => key[${String(index)}]`, order),
    atom(context.use("Comparer")),
  );
}

/** `Comparer<T>.Default`. */
export function defaultComparer(context: Context, type: Type): Code {
  return orderFor(context, type) ?? js`${context.use("Comparer")}.default`;
}

/** `EqualityComparer<T>.Default`. */
export function defaultEquality(context: Context, type: Type): Code {
  return equalityFor(context, type) ?? js`${context.use("EqualityComparer")}.default`;
}

export function equals(context: Context, left: Value, right: Value): Code {
  const isPlain = isPrimitive(left.type) || isHeldAsArray(left.type);
  if (isPlain && describe(left.type) === describe(nonNull(right.type)))
    return context.operate(left, "==", right);
  return method(defaultEquality(context, left.type), "equals", left, right);
}

/** The entry for `Equals` with an argument of the receiver's type. */
export function equalsArgument({ context, receiver, args }: Call): Code {
  return equals(context, receiver, args[0]);
}

/** `Equals(object)`, by which values of two types differ even if they are held alike. */
export function equalsObject(context: Context, left: Value, right: Value): Code {
  const types = [nonNull(left.type), nonNull(right.type)];
  const areSimple = types.every((type) => isPrimitive(type) || isNumber(type));
  if (areSimple && describe(types[0]) !== describe(types[1])) {
    const values = js`[${left}, ${right}]`;
    return /\(/.test(values.text) ? js`${values}.length === 0` : atom("false");
  }
  if (isOpen(types[1])) context.leaveToRunTime(types[1], "equality");
  return equals(context, left, right);
}

/** `CompareTo`, with the very number that .NET gives: for small integers it is their difference. */
export function compare(context: Context, left: Value, right: Value): Code {
  if (is(left.type, "char")) return helper(context, "compareOrdinal", left, right);
  if (is(left.type, "byte", "sbyte", "short", "ushort")) return js`${left} - ${right}`;
  if (isInteger(left.type) && isInteger(right.type)) return js`Math.sign(${left} - ${right})`;
  return method(defaultComparer(context, left.type), "compare", left, right);
}

export function hash(context: Context, values: readonly Value[]): Code {
  // A list's contents may change while it is a key, and .NET's hash does not read them.
  const stable = values.filter((value) => !isComparedByReference(nonNull(value.type)));
  return helper(context, "hashOf", ...stable);
}

/** An element of a tuple or a pair. */
export function partAt(value: Code, index: number, type: Type): Value {
  return typed(js`${value}[${String(index)}]`, type);
}
