// Which family of operands an expression belongs to, by its storage and its declared type.
import type { ValueType } from "../../query/types/arguments.js";
import type { Storage } from "../schema/storage.js";
import type { Value } from "./operand.js";

type Kind = Storage["kind"];

export const TEXTS: readonly Kind[] = ["text", "loose text", "enum", "uuid", "inet", "other"];
export const NUMBERS: readonly Kind[] = ["integer", "bigint", "real", "double", "numeric"];
export const TIMES: readonly Kind[] = ["instant", "day", "wall time"];

export function isJson({ storage, type }: Pick<Value, "storage" | "type">): boolean {
  if (type) return type === "json";
  const { kind } = storage.kind === "array" ? storage.element : storage;
  return kind === "json" || kind === "jsonb";
}

export function isNumber({ storage, type }: Value): boolean {
  return type ? type === "number" || type === "bigint" : NUMBERS.includes(storage.kind);
}

/** Gives it the type of its storage. Numbers get none, to be read as whatever holds their digits. */
export function withType(value: Value): Value {
  const type = value.type ?? typeOfKind(value.storage.kind);
  return type === value.type ? value : { ...value, type };
}

function typeOfKind(kind: Kind): ValueType | undefined {
  if (TEXTS.includes(kind)) return "string";
  if (TIMES.includes(kind)) return "date";
  return kind === "boolean" || kind === "bigint" ? kind : undefined;
}
