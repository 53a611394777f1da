import type { Type } from "../../bound/symbols.js";
import { is, nonNull } from "../../bound/types.js";

/** The names in `System` of the types that have keywords, and of others that are sealed. */
const SYSTEM_NAMES = new Map(
  Object.entries({
    bool: "Boolean",
    byte: "Byte",
    sbyte: "SByte",
    short: "Int16",
    ushort: "UInt16",
    int: "Int32",
    uint: "UInt32",
    long: "Int64",
    ulong: "UInt64",
    float: "Single",
    double: "Double",
    decimal: "Decimal",
    char: "Char",
    string: "String",
    DateTime: "DateTime",
    DateOnly: "DateOnly",
    TimeSpan: "TimeSpan",
    Guid: "Guid",
    DayOfWeek: "DayOfWeek",
  }),
);

const COLLECTIONS = ["List", "Dictionary", "HashSet", "Queue", "Stack", "SortedSet"];

/** `GetType().Name`, if the static type settles it. */
export function shortName(type: Type): string | undefined {
  if (type.kind === "array") {
    const element = shortName(nonNull(type.element));
    return element && `${element}[${",".repeat(type.rank - 1)}]`;
  }
  if (type.kind !== "named") return undefined;
  if (type.declared) {
    return ["class", "interface"].includes(type.declared.form) ? undefined : type.name;
  }
  return is(type, ...COLLECTIONS)
    ? `${type.name}\`${type.args.length}`
    : SYSTEM_NAMES.get(type.name);
}

/** What `ToString` gives for a collection that has no text of its own, if that can be told. */
export function fullName(type: Type): string | undefined {
  if (type.kind === "array") {
    const element = type.element.kind === "array" ? undefined : fullName(type.element);
    return element && `${element}[${",".repeat(type.rank - 1)}]`;
  }
  if (type.kind !== "named" || type.declared) return undefined;
  if (is(type, "object")) return "System.Object";
  if (SYSTEM_NAMES.has(type.name)) return `System.${shortName(type)}`;
  const args = type.args.map(fullName);
  if (!is(type, ...COLLECTIONS) || !args.every(Boolean)) return undefined;
  return `System.Collections.Generic.${shortName(type)}[${args.join(",")}]`;
}
