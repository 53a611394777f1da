// The values that both databases can take.
import { mismatch, type Reference } from "../../query/model/reference.js";
import { isBoxed, nameOfKind, type BoxedObject, type Scalar } from "../../query/model/scalar.js";
import { typeOf } from "../../query/model/value-type.js";

export type Storable = Exclude<Scalar, null | BoxedObject>;

/** A NUL ends text early in SQLite and fails in PostgreSQL, and half a pair is not Unicode. */
const UNSTORABLE_TEXT = /[\0\p{Surrogate}]/u;

export function requireStorable<V extends NonNullable<Scalar>>(
  field: Reference,
  value: V,
): V & Storable {
  if (isStorable(value)) return value as V & Storable;
  const kind = isBoxed(value) ? nameOfKind(value) : typeOf(value);
  throw mismatch(field, `is compared with a ${kind} that a database cannot hold`);
}

export function isStorable(value: NonNullable<Scalar>): boolean {
  if (typeof value === "string") return !UNSTORABLE_TEXT.test(value);
  if (typeof value === "bigint") return BigInt.asIntN(64, value) === value;
  // Outside these years, the text of a date is out of order.
  if (value instanceof Date) return value.getUTCFullYear() >= 1 && value.getUTCFullYear() <= 9999;
  if (!isBoxed(value)) return !Number.isNaN(value);
  if (value.kind === "instant") return isStorable(new Date(Number(value.nanoseconds / 1_000_000n)));
  return value.kind === "decimal";
}
