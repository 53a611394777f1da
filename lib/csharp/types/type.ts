/** The static type of a C# expression. */
export type Type =
  | NamedType
  | ArrayType
  | NullableType
  | TupleType
  | AnonymousType
  | FunctionType
  | TypeParameter
  | NullType
  | UnknownType;

interface Written {
  /** The place in the source that wrote this type, which turns nullable if a null reaches it. */
  readonly origin?: object | string;
}

/** `int`, `string`, `List<T>`, or a type of the program's own. Primitives go by their keywords. */
export interface NamedType extends Written {
  readonly kind: "named";
  readonly name: string;
  readonly args: readonly Type[];
  /** Present if the program declares the type. Such a type may share its name with one of .NET's. */
  readonly declared?: DeclaredType;
}

export interface ArrayType extends Written {
  readonly kind: "array";
  readonly element: Type;
  readonly rank: number;
}

/** `int?`, and also a reference that may be null: TypeScript's `T | undefined`. */
export interface NullableType {
  readonly kind: "nullable";
  readonly inner: Type;
}

export interface TupleType {
  readonly kind: "tuple";
  readonly elements: readonly { readonly name?: string; readonly type: Type }[];
}

export interface AnonymousType extends Written {
  readonly kind: "anonymous";
  /** Under their C# names. */
  readonly properties: readonly { readonly name: string; readonly type: Type }[];
}

/** Any delegate: `Func`, `Action`, `Predicate`, `Comparison`. */
export interface FunctionType extends Written {
  readonly kind: "function";
  readonly parameters: readonly Type[];
  readonly returns: Type;
}

export interface TypeParameter extends Written {
  readonly kind: "parameter";
  readonly name: string;
  /** The declaration that introduces it, if it is the program's own. */
  readonly owner?: object;
  readonly constraints?: readonly Type[];
  /** Whether it is constrained to `struct`. */
  readonly isStruct?: boolean;
}

/** The type of the literal `null`. */
export interface NullType {
  readonly kind: "null";
}

/** The type of something that the source does not declare. */
export interface UnknownType {
  readonly kind: "unknown";
  /** Present if the source names the type. */
  readonly name?: string;
  readonly args?: readonly Type[];
}

/** What the library's tables may know of a type that the program declares. */
export interface DeclaredType {
  readonly form: "class" | "struct" | "record" | "recordStruct" | "interface" | "enum";
  /** Its name in the output. */
  readonly outputName: string;
  /** Whether it is an enum marked `[Flags]`. */
  readonly isFlags: boolean;
}

export function named(name: string, ...args: Type[]): NamedType {
  // Every property is given, so that the engine sees one shape.
  return { kind: "named", name, args, declared: undefined, origin: undefined };
}

export function arrayOf(element: Type, rank = 1): ArrayType {
  return { kind: "array", element, rank };
}

export function nullable(type: Type): Type {
  const { kind } = type;
  const holdsNull =
    kind === "nullable" || kind === "null" || kind === "unknown" || is(type, "void");
  return holdsNull ? type : { kind: "nullable", inner: type };
}

export function nonNull(type: Type): Type {
  return type.kind === "nullable" ? type.inner : type;
}

export const BOOL = named("bool");
export const CHAR = named("char");
export const DOUBLE = named("double");
export const INT = named("int");
export const OBJECT = named("object");
export const STRING = named("string");
export const VOID = named("void");
export const NULL: NullType = { kind: "null" };
export const UNKNOWN: UnknownType = { kind: "unknown" };
/** The type of what could not be translated, of which nothing more is to be said. */
export const FAILED: UnknownType = { kind: "unknown" };

/** Whether `type` is one of .NET's types with one of these names. It does not see through `?`. */
export function is(type: Type, ...names: string[]): boolean {
  return type.kind === "named" && !type.declared && names.includes(type.name);
}

export function isInteger(type: Type): boolean {
  return is(type, "int", "long", "uint", "ulong", "short", "ushort", "byte", "sbyte");
}

/** Whether it is one of the numeric types that are held as a JavaScript number. */
export function isNumber(type: Type): boolean {
  return isInteger(type) || is(type, "double", "float");
}

export function originOf(type: Type): Written["origin"] {
  return "origin" in type ? type.origin : undefined;
}

export function declarationOf(type: Type): DeclaredType | undefined {
  return type.kind === "named" ? type.declared : undefined;
}

/** Whether it is an enum of the program's own. */
export function isEnum(type: Type): boolean {
  return declarationOf(type)?.form === "enum";
}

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
    case "function":
      return [...type.parameters, type.returns];
    default:
      return [];
  }
}

/** The type as C# writes it, for messages. */
export function describe(type: Type): string {
  const parts = partsOf(type).map(describe);
  switch (type.kind) {
    case "named":
      return parts.length > 0 ? `${type.name}<${parts.join(", ")}>` : type.name;
    case "array":
      return `${parts[0]}[${",".repeat(type.rank - 1)}]`;
    case "nullable":
      return `${parts[0]}?`;
    case "tuple":
      return `(${parts.join(", ")})`;
    case "anonymous":
      return "an anonymous type";
    case "function":
      return `Func<${parts.join(", ")}>`;
    case "null":
      return "null";
    default:
      return type.name ?? "an unknown type";
  }
}
