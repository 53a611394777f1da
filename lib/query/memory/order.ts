// The order of what a row holds, and a value of the query or of another row.
import { compareDecimalTexts } from "../../decimal-parts.js";
import { InvalidOperationError } from "../../errors.js";
import { Comparer } from "../../index.js";
import { isDate } from "../../values.js";
import type { Reference } from "../model/reference.js";
import type { Scalar } from "../model/scalar.js";
import { decimalOf, instantOf, isInstance, meaningOf, type Meaning } from "./meanings.js";
import { undecidable } from "./read-field.js";

/** The core's order, across value classes too, with an error that names the field. */
export function compareHeld(held: unknown, value: Scalar, field: Reference): number {
  const order = compareMeanings(meaningOf(held), value);
  if (order !== undefined) return order;
  throw undecidable(field, held, value);
}

/** `undefined` if the two have no order. */
export function compareMeanings(left: Meaning, right: Meaning): number | undefined {
  if (!isInstance(left)) {
    if (!isInstance(right)) return compareInCore(left, right);
    const reversed = compareMeanings(right, left);
    return reversed && -reversed;
  }
  switch (left.kind) {
    case "decimal": {
      const other = decimalOf(right);
      if (other !== undefined) return compareDecimalTexts(left.text, other);
      // NaN and the infinities lie on one side of every finite number.
      return typeof right === "number" ? compareInCore(0, right) : undefined;
    }
    case "instant": {
      const other = instantOf(right);
      if (other !== undefined) return compareInCore(left.nanoseconds, other);
      return isDate(right) ? compareInCore(new Date(0), right) : undefined;
    }
    case "textual": {
      const given = isInstance(right) && right.kind === "textual" ? right.text : right;
      const other = typeof given === "string" ? left.spell(given) : undefined;
      if (other === undefined) return undefined;
      return left.compare?.(other) ?? compareInCore(left.text, other);
    }
    case "object":
      return isInstance(right) && right.kind === "object"
        ? compareInCore(left.value, right.value)
        : undefined;
    default:
      return undefined;
  }
}

function compareInCore(left: unknown, right: unknown): number | undefined {
  try {
    return Comparer.default.compare(left, right);
  } catch (error) {
    if (error instanceof InvalidOperationError) return undefined;
    throw error;
  }
}
