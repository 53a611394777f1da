// Reads a field for a query to decide by. What was never fetched must not pass for null.
import { isId } from "../../comparers/known-classes.js";
import { isCollection } from "../../paths/collections.js";
import { entityOf, isUnloadedCollection } from "../../paths/entities.js";
import { pathReader } from "../../paths/read.js";
import type { Segments } from "../../paths/segments.js";
import { isObject, isPromise, typeName, type Members } from "../../values.js";
import { partReader } from "../dates/parts.js";
import { UNDECLARED_DATE } from "../model/date-part.js";
import { mismatch, type Reference } from "../model/reference.js";
import { nameOfKind, type Scalar } from "../model/scalar.js";
import { toDeclared } from "./declared-types.js";
import { isPlainDate } from "./meanings.js";

export type FieldReader = (row: unknown) => unknown;

const STARTS_AS_DATE = /^.{4}-.{2}-.{2}/su;

const FLAT = "is spelt with dots in one key of the row: nest the row, or escape the dots";

/** Reads the field as its declared type. */
export function fieldReader(field: Reference): FieldReader {
  const read = heldReader(field);
  return field.type ? (row) => toDeclared(read(row), field) : read;
}

/** Reads the field as the row holds it. */
export function heldReader(field: Reference): FieldReader {
  const { part, source } = field;
  if (!part) return plainReader(field);
  const date = { ...field, type: "date" } as const;
  return partReader(source, part, plainReader(field), (owner) => {
    if (part.isDeclared) toDeclared(owner, date);
    else if (typeof owner === "string" && STARTS_AS_DATE.test(owner)) {
      throw mismatch(field, UNDECLARED_DATE);
    }
  });
}

function plainReader(field: Reference): FieldReader {
  const refuse = (): never => {
    throw mismatch(field, "is not loaded: fetch it, or populate its relation, first");
  };
  const mayBeFlat = field.source.length > 1 || field.label === undefined;
  const isFlattened = flatnessTest(field.source);
  const read = pathReader(field.source, (owner, name) => {
    if (isUnloaded(owner, name)) refuse();
  });
  return (row) => {
    const held = read(row);
    if (held === undefined && mayBeFlat && isFlattened(row)) throw mismatch(field, FLAT);
    if (!isObject(held) || isPlainDate(held)) return held;
    if (isPromise(held) || isUnloadedCollection(held)) refuse();
    return held;
  };
}

/** A lazy relation is a promise, and one that is not populated is a bare id. */
function isUnloaded(owner: Members, name: string): boolean {
  if (isPromise(owner) || isId(owner) || isUnloadedCollection(owner)) return true;
  return entityOf(owner)?.isUnloaded(owner, name) ?? false;
}

/**
 * Sequelize's `raw: true` gives the key "author.name" in place of an author. Only the row's own keys
 * count: further down, as in a JSON column, a key with a dot is ordinary data.
 */
function flatnessTest(path: Segments): (row: unknown) => boolean {
  const whole = path.join(".");
  const start = `${path[0]}.`;
  return (row) => {
    if (!isObject(row)) return false;
    if (path[0] in row) return path.length > 1 && whole in row;
    return Object.keys(row).some((key) => key.startsWith(start));
  };
}

/** The error for a comparison that cannot be decided. To call it false would let `not` show the row. */
export function undecidable(field: Reference, held: unknown, value?: Scalar): Error {
  if (isCollection(held)) return mismatch(field, "is a list: use { path, any }, or contains");
  const other = value === undefined ? "text" : nameOfKind(value);
  return mismatch(field, `holds ${typeName(held)}, which cannot be compared with ${other}`);
}
