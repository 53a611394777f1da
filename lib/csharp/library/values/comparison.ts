import type { Type } from "../../bound/symbols.js";
import {
  areSame,
  declarationOf,
  describe,
  is,
  isInteger,
  isNumber,
  nonNull,
  partsOf,
} from "../../bound/types.js";
import {
  arrow,
  type Code,
  FALSE,
  index,
  method,
  parameter,
  reference,
  sequence,
  temporary,
} from "../../tree/build.js";
import { Effect, effectOf } from "../../tree/effects.js";
import { imported } from "../../tree/imports.js";
import { js } from "../../tree/template.js";
import type { Call, Context, Value } from "../contract.js";
import { helper, isLong, typed } from "../entries.js";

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

/** Whether it is held as a JavaScript array of its elements. */
export function isHeldAsArray(type: Type): boolean {
  return type.kind === "array" || is(type, ...LISTS);
}

/** Whether it is an enum of the program's own. */
export function isEnum(type: Type): boolean {
  return declarationOf(type)?.form === "enum";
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
  if (isComparedByReference(type)) return js`@EqualityComparer.reference`;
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
  if (is(type, "char")) return js`@StringComparer.ordinal`;
  if (isOpen(type)) context.leaveToRunTime(type, "order");
  if (isHeldAsArray(type) || is(type, "KeyValuePair")) {
    context.warn(
      `${describe(type)} has no order, so .NET throws here. The output compares its parts.`,
    );
  }
  if (type.kind !== "tuple") return undefined;
  const orders = type.elements.map((element) => orderFor(context, element.type));
  if (!orders.some(Boolean)) return undefined;
  const key = temporary("key");
  const parameters = [parameter(key, context.typeNode(type))];
  return orders.reduce<Code>((comparer, order, position) => {
    const part = { ...arrow([], index(reference(key), position)), parameters };
    return method(comparer, position === 0 ? "by" : "thenBy", part, order);
  }, imported("Comparer"));
}

/** `Comparer<T>.Default`. */
export function defaultComparer(context: Context, type: Type): Code {
  return orderFor(context, type) ?? js`@Comparer.default`;
}

/** `EqualityComparer<T>.Default`. */
export function defaultEquality(context: Context, type: Type): Code {
  return equalityFor(context, type) ?? js`@EqualityComparer.default`;
}

export function equals(context: Context, left: Value, right: Value): Code {
  const isPlain = isPrimitive(left.type) || isHeldAsArray(left.type);
  if (isPlain && areSame(left.type, nonNull(right.type))) return js`${left} === ${right}`;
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
    return sequence([...[left, right].filter((side) => effectOf(side) === Effect.changes), FALSE]);
  }
  if (isOpen(types[1])) context.leaveToRunTime(types[1], "equality");
  return equals(context, left, right);
}

/** `CompareTo`, with the very number that .NET gives: for small integers it is their difference. */
export function compare(context: Context, left: Value, right: Value): Code {
  if (is(left.type, "char")) return helper("compareOrdinal", left, right);
  if (is(left.type, "byte", "sbyte", "short", "ushort")) return js`${left} - ${right}`;
  if (isInteger(left.type) && isInteger(right.type) && !isLong(left.type))
    return js`Math.sign(${left} - ${right})`;
  return method(defaultComparer(context, left.type), "compare", left, right);
}

export function hash(values: readonly Value[]): Code {
  // A list's contents may change while it is a key, and .NET's hash does not read them.
  const stable = values.filter((value) => !isComparedByReference(nonNull(value.type)));
  return helper("hashOf", ...stable);
}

/** An element of a tuple or a pair. */
export function partAt(whole: Value, position: number, type: Type): Value {
  return { ...typed(index(whole, position), type), isDoubtful: whole.isDoubtful };
}
