import { tagOf, typeName } from "../values.js";

/** `JSON.stringify` for any object: it also takes bigints, Maps and Sets, and never throws. */
export function toJson(value: object): string {
  const plain = (_: string, member: unknown): unknown => {
    if (typeof member === "bigint") return String(member);
    return /^(Map|Set)$/.test(tagOf(member)) ? [...(member as Iterable<unknown>)] : member;
  };
  try {
    return JSON.stringify(value, plain) ?? "";
  } catch {
    return `[${typeName(value)}]`; // It is cyclic.
  }
}
