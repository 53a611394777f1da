// Any value as a list of elements, a record of fields, or neither.
import { Decimal } from "decimal.js";
import { TimeSpan } from "../../../lib/csharp/runtime/index.js";
import { Enumerable, from, Grouping } from "../../../lib/index.js";
import { TreeNode } from "../../../lib/tree/index.js";
import { isObject, tagOf } from "../../../lib/values.js";

/** A result is read no further than this, since it may be endless. */
export const MAX_ELEMENTS = 1_000_000;

/** The elements of a list, up to one more than `most`. A group is a record: a key and a list. */
export function elementsOf(value: unknown, most: number): unknown[] | undefined {
  if (!isObject(value) || !(Symbol.iterator in value) || value instanceof Grouping)
    return undefined;
  const elements: unknown[] = [];
  for (const element of value as object as Iterable<unknown>) {
    if (elements.push(element) > most) break;
  }
  if (!(value instanceof Map)) return elements;
  return (elements as [unknown, unknown][]).map(([key, value]) => ({ key, value }));
}

/** For the classes in which translated C# holds a single value. */
export function textOf(value: unknown): string | undefined {
  return value instanceof Decimal || value instanceof TimeSpan ? value.toJSON() : undefined;
}

export function fieldsOf(value: unknown): Map<string, unknown> {
  if (value instanceof Grouping) {
    return new Map(Object.entries({ key: value.key, elements: from(() => value) }));
  }
  if (value instanceof TreeNode) return new Map([["value", value.value]]);
  const isRecord =
    tagOf(value) === "Object" && !(value instanceof Enumerable) && textOf(value) === undefined;
  return new Map(isRecord ? Object.entries(value as object) : []);
}

/** A lazy list as an array, so that it is read once. Anything else stays as it is. */
export function enumerated(value: unknown): unknown {
  return Array.isArray(value) ? value : (elementsOf(value, MAX_ELEMENTS) ?? value);
}
