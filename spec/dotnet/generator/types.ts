// The generator's static types, which keep every case one that C# would compile.

export type Scalar = "int" | "double" | "string" | "date" | "bool" | "decimal" | "guid" | "uri";

export interface Type {
  /** "mixed" is `object` holding any scalar but a value class. A "list" is a C# array, such as a chunk. */
  kind: Scalar | "mixed" | "tuple" | "record" | "group" | "list";
  nullable?: boolean;
  /** The members of a tuple or record, a group's key and element, or a list's element. */
  items?: Type[];
}

export const int: Type = { kind: "int" };
export const double: Type = { kind: "double" };
export const string: Type = { kind: "string" };
export const date: Type = { kind: "date" };
export const bool: Type = { kind: "bool" };
export const decimal: Type = { kind: "decimal" };
export const guid: Type = { kind: "guid" };
export const uri: Type = { kind: "uri" };
export const mixed: Type = { kind: "mixed", nullable: true };

export const tuple = (...items: Type[]): Type => ({ kind: "tuple", items });
export const record = (a: Type, b: Type): Type => ({ kind: "record", items: [a, b] });
export const group = (key: Type, element: Type): Type => ({ kind: "group", items: [key, element] });
export const listOf = (element: Type): Type => ({ kind: "list", items: [element] });
export const nullable = (type: Type): Type => ({ ...type, nullable: true });

function holdsNo(type: Type, ...kinds: Type["kind"][]): boolean {
  return !kinds.includes(type.kind) && (type.items ?? []).every((item) => holdsNo(item, ...kinds));
}

export const isNumber = ({ kind }: Type): boolean => kind === "int" || kind === "double";
/** Whether a class of some package stands for the type in JavaScript. */
export const isValueClass = ({ kind }: Type): boolean => ["decimal", "guid", "uri"].includes(kind);
export const isOrdered = (type: Type): boolean =>
  holdsNo(type, "mixed", "uri", "record", "group", "list");
/** Whether a case can spell out values of the type. */
export const isLiteral = (type: Type): boolean => holdsNo(type, "group", "list");
/** C# compares an array by reference. Here it stands for a tuple, and is compared by contents. */
export const isEquatable = (type: Type): boolean => holdsNo(type, "list");

const CSHARP_NAMES: Partial<Record<Type["kind"], string>> = {
  int: "int",
  double: "double",
  date: "DateTime",
  bool: "bool",
  // "decimal" would be a JavaScript number that is passed to an overload for decimals.
  decimal: "Decimal",
  guid: "Guid",
};

/** The C# type to call an overload with, unless it is `object`. */
export function staticType(type: Type): string | undefined {
  if (type.kind === "string") return "string";
  if (type.kind === "uri") return "Uri";
  const name = CSHARP_NAMES[type.kind];
  return name && type.nullable ? `${name}?` : name;
}
