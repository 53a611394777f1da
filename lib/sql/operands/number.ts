// What numbers share on both databases.
import {
  compareDecimals,
  exactNumber,
  exactValue,
  isWhole,
  plainDecimal,
} from "../../query/model/decimal-text.js";
import type { BoxedDecimal } from "../../query/model/scalar.js";
import type { ValueType } from "../../query/types/arguments.js";
import type { Sql } from "../dialect/sql.js";
import type { Storable } from "../dialect/storable.js";
import { Operand, type OrderOperator } from "./operand.js";

export type Numeric = number | bigint | BoxedDecimal;

export abstract class NumberOperand extends Operand {
  override typeFor(value: Storable): ValueType {
    if (this.value.type === "bigint" || this.value.type === "number") return this.value.type;
    // With no type declared, SQLite's integers are read as bigints once they outgrow a number.
    return typeof value === "bigint" && !Number.isSafeInteger(Number(value)) ? "bigint" : "number";
  }

  override searched(needle: string): Sql | undefined {
    return /^[\d.-]+$/.test(needle) ? this.digits() : undefined;
  }

  /** Its text as JavaScript writes it, but for exponents. */
  protected abstract digits(): Sql;

  /** Converts a number, a bigint or decimal text to the declared type, and loses no whole digit. */
  protected convert(stored: unknown): unknown {
    const { type, isExact } = this.value;
    if (typeof stored === "number" && type !== "bigint") return stored;
    const text = plainDecimal(String(stored));
    if (type === "bigint") {
      return text && isWhole(text)
        ? BigInt(text)
        : this.unreadable("holds a value that is no bigint");
    }
    if (text === undefined) {
      const isSpecial = /^(?:NaN|-?Infinity)$/.test(String(stored));
      return isSpecial ? Number(stored) : this.unreadable("holds a value that is no number");
    }
    if (type === undefined || isExact) return exactValue(text);
    const number = Number(text);
    if (Math.abs(number) <= Number.MAX_SAFE_INTEGER || exactNumber(text) !== undefined) {
      return number;
    }
    return this.unreadable("has more digits than a number can hold");
  }
}

export function textOf(value: Numeric): string {
  return typeof value === "object" ? value.text : String(value);
}

/** A comparison of doubles with `value`, as one with a double. `=` has none if no double is equal. */
export function nearestDouble<Op extends OrderOperator | "=">(
  op: Op,
  value: Numeric,
): { op: Op | OrderOperator; double: number } | undefined {
  if (typeof value === "number") return { op, double: value };
  const double = Number(textOf(value));
  // A double is compared with a bigint by its exact value, and with a decimal as it is written.
  const written = typeof value === "bigint" ? String(BigInt(double)) : plainDecimal(String(double));
  const order = written === undefined ? double : compareDecimals(written, textOf(value));
  if (order === 0) return { op, double };
  if (op === "=") return undefined;
  if (op === "<" || op === "<=") return { op: order < 0 ? "<=" : "<", double };
  return { op: order < 0 ? ">" : ">=", double };
}
