// Making types, and the questions that need no catalog.
import type {
  ArrayType,
  MemberUse,
  NamedType,
  NullType,
  ParameterType,
  TupleType,
  Type,
  TypeParameterSymbol,
  TypeSymbol,
  UnknownType,
} from "./symbols.js";

/** One of the library's types. */
export function named(name: string, ...args: Type[]): NamedType {
  // Every property is given, so that the engine sees one shape.
  return {
    kind: "named",
    name,
    args,
    declared: undefined,
    isAnnotated: false,
    standsFor: undefined,
  };
}

export function arrayOf(element: Type, rank = 1): ArrayType {
  return { kind: "array", element, rank };
}

export function parameterType(symbol: TypeParameterSymbol): ParameterType {
  return { kind: "parameter", name: symbol.name, symbol };
}

export function tupleOf(types: readonly Type[]): TupleType {
  return { kind: "tuple", elements: types.map((type) => ({ type })) };
}

/** `Func` or `Action`. */
export function functionOf(parameters: readonly Type[], returns: Type): NamedType {
  return is(returns, "void")
    ? named("Action", ...parameters)
    : named("Func", ...parameters, returns);
}

export const BOOL = named("bool");
export const CHAR = named("char");
export const DECIMAL = named("decimal");
export const DOUBLE = named("double");
export const INT = named("int");
export const LONG = named("long");
export const OBJECT = named("object");
/** The argument that a non-generic `IEnumerable` or `IList` is given. Any other converts to it. */
export const ANY_OBJECT = named("object");
export const STRING = named("string");
export const VOID = named("void");
export const NULL: NullType = { kind: "null" };
export const UNKNOWN: UnknownType = { kind: "unknown" };
/** The type of what could not be bound, of which nothing more is to be said. */
export const FAILED: UnknownType = { kind: "unknown", isFailed: true };

/** Whether it is one of the library's types with one of these names. `int?` is not `int`. */
export function is(type: Type, ...names: string[]): boolean {
  return type.kind === "named" && !type.declared && names.includes(type.name);
}

const INTEGERS = ["sbyte", "byte", "short", "ushort", "int", "uint", "long", "ulong"];

export function isInteger(type: Type): boolean {
  return type.kind === "named" && !type.declared && INTEGERS.includes(type.name);
}

/** An integer, a `double` or a `float`. */
export function isNumber(type: Type): boolean {
  return isInteger(type) || is(type, "double", "float");
}

/** The bits of an integer type or of `char`, and whether it has a sign. */
export function widthOf(type: Type): { bits: number; isSigned: boolean } {
  const index = INTEGERS.indexOf(
    type.kind === "named" && type.name !== "char" ? type.name : "ushort",
  );
  return { bits: 8 << (index >> 1), isSigned: index % 2 === 0 };
}

export function isFailed(type: Type): boolean {
  return type.kind === "unknown" && type.isFailed === true;
}

/** The part of a type that has failed, if there is one. */
export function failedPartOf(type: Type | undefined): Type | undefined {
  return !type || isFailed(type) ? type : partsOf(type).map(failedPartOf).find(Boolean);
}

export function declarationOf(type: Type): TypeSymbol | undefined {
  return type.kind === "named" ? type.declared : undefined;
}

/** The `T` of a `Nullable<T>`, and any other type as it is. */
export function unwrapped(type: Type): Type {
  return type.kind === "nullable" ? type.inner : type;
}

/** The type without its `?`, of either kind. */
export function nonNull(type: Type): Type {
  if (type.kind === "nullable") return type.inner;
  return type.kind !== "null" && type.isAnnotated ? { ...type, isAnnotated: false } : type;
}

/** Whether it has a `?`, of either kind, or is the type of `null`. */
export function admitsNull(type: Type): boolean {
  return type.kind === "nullable" || type.kind === "null" || type.isAnnotated === true;
}

const NO_PARTS: readonly Type[] = [];

/** The types that `type` is built from. */
export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "named":
      return type.args;
    case "array":
      return [type.element];
    case "nullable":
      return [type.inner];
    case "tuple":
      return type.elements.map((element) => element.type);
    case "anonymous":
      return type.properties.map((property) => property.type);
    case "unknown":
      return type.args ?? NO_PARTS;
    default:
      return NO_PARTS;
  }
}

export function mapParts(type: Type, change: (part: Type, index: number) => Type): Type {
  switch (type.kind) {
    case "named": {
      if (type.args.length === 0) return type;
      const { name, declared, isAnnotated, standsFor } = type;
      return { kind: "named", name, args: type.args.map(change), declared, isAnnotated, standsFor };
    }
    case "array":
      return { ...type, element: change(type.element, 0) };
    case "nullable": {
      const inner = change(type.inner, 0);
      return inner.kind === "unknown" || inner.kind === "nullable" ? inner : { ...type, inner };
    }
    case "tuple":
      return {
        ...type,
        elements: type.elements.map((e, i) => ({ ...e, type: change(e.type, i) })),
      };
    case "anonymous":
      return {
        ...type,
        properties: type.properties.map((p, i) => ({ ...p, type: change(p.type, i) })),
      };
    case "unknown":
      return type.args?.length ? { ...type, args: type.args.map(change) } : type;
    default:
      return type;
  }
}

/** Whether `test` holds for the type or for any that it is built from. */
export function contains(type: Type, test: (part: Type) => boolean): boolean {
  if (test(type)) return true;
  for (const part of partsOf(type)) if (contains(part, test)) return true;
  return false;
}

/** `Enumerable<T>` is only the translator's name for an `IEnumerable<T>` that has the operators. */
export function writtenName({ name, declared, args }: NamedType): string {
  return name === "Enumerable" && !declared && args.length === 1 ? "IEnumerable" : name;
}

/** Whether two types have one form, whatever their parts are. */
export function haveSameForm(a: Type, b: Type): boolean {
  switch (a.kind) {
    case "named":
      return (
        b.kind === "named" &&
        a.declared === b.declared &&
        a.args.length === b.args.length &&
        (a.name === b.name || writtenName(a) === writtenName(b))
      );
    case "array":
      return b.kind === "array" && a.rank === b.rank;
    case "parameter":
      return b.kind === "parameter" && a.symbol === b.symbol;
    case "tuple":
      return b.kind === "tuple" && a.elements.length === b.elements.length;
    case "anonymous":
      return (
        b.kind === "anonymous" &&
        a.properties.length === b.properties.length &&
        a.properties.every(({ name }, index) => name === b.properties[index].name)
      );
    case "unknown":
      return b.kind === "unknown" && a.name === b.name && partsOf(a).length === partsOf(b).length;
    default:
      return a.kind === b.kind;
  }
}

/** Whether two types are one to C#, which ignores annotations and the names in tuples. */
export function areSame(a: Type, b: Type): boolean {
  if (a === b) return true;
  if (!haveSameForm(a, b)) return false;
  const parts = partsOf(a);
  const others = partsOf(b);
  for (let index = 0; index < parts.length; index++)
    if (!areSame(parts[index], others[index])) return false;
  return true;
}

/** What each type parameter of a member and of its owner stands for. */
export function typeArgumentsOf(use: MemberUse): Map<TypeParameterSymbol, Type> {
  const { symbol, owner, typeArguments } = use;
  const types = new Map<TypeParameterSymbol, Type>();
  owner?.args.forEach((type, index) => types.set(symbol.owner!.typeParameters[index], type));
  if (symbol.kind === "method")
    typeArguments.forEach((type, index) => types.set(symbol.typeParameters[index], type));
  return types;
}

/** The type as C# writes it, for messages. */
export function describe(type: Type): string {
  const parts = partsOf(type).map(describe);
  switch (type.kind) {
    case "named":
      return parts.length > 0 ? `${writtenName(type)}<${parts.join(", ")}>` : type.name;
    case "array":
      return `${parts[0]}[${",".repeat(type.rank - 1)}]`;
    case "nullable":
      return `${parts[0]}?`;
    case "tuple":
      return `(${parts.join(", ")})`;
    case "anonymous":
      return "an anonymous type";
    case "null":
      return "null";
    default:
      return parts.length > 0
        ? `${type.name}<${parts.join(", ")}>`
        : (type.name ?? "an unknown type");
  }
}
