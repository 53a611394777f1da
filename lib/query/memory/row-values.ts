// Checks on what a row holds in a field, which a query learns only as it runs.
import { InvalidOperationError } from "../../errors.js";
import { Comparer } from "../../index.js";
import { enterArray } from "../../paths/read.js";
import {
  isDate,
  isFunction,
  isObject,
  isPlainObject,
  numericValue,
  typeName,
} from "../../values.js";
import { mismatch, type Reference } from "../model/reference.js";
import type { Scalar } from "../model/scalar.js";

/** The core's order, with an error that names the field. */
export function compareHeld(held: unknown, value: Scalar, field: Reference): number {
  try {
    return Comparer.default.compare(held, value);
  } catch (error) {
    if (!(error instanceof InvalidOperationError)) throw error;
    const kinds = `holds ${typeName(held)}, which cannot be compared with ${typeName(value)}`;
    throw mismatch(field, Array.isArray(held) ? "is a list: use { path, any }" : kinds);
  }
}

/** A Decimal or a Luxon time matches no value of a query, not even the one that it stands for. */
export function requireMatchable<H>(held: H, field: Reference): H {
  if (!isObject(held) || isDate(held) || Array.isArray(held) || isPlainObject(held)) return held;
  const problem = `holds ${typeName(held)}, which no string, number, boolean or Date can match`;
  throw mismatch(field, problem);
}

/** The sort would refuse such a key too, but not as the caller's doing, and not by its name. */
export function requireSortable<H>(held: H, field: Reference, nesting = 0): H {
  if (!isObject(held) || isDate(held)) return held;
  if (Array.isArray(held)) {
    for (const element of held) requireSortable(element, field, enterArray(nesting));
    return held;
  }
  const type = held.constructor as { compare?: unknown } | undefined;
  const hasOrder =
    isFunction(held.compareTo) || isFunction(type?.compare) || numericValue(held) !== undefined;
  if (hasOrder) return held;
  throw mismatch(field, `holds ${typeName(held)}, which has no order`);
}
