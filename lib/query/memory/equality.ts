// Whether what a row holds equals a value of the query.
import { BY_OWN_METHODS } from "../../comparers/known-classes.js";
import { isValueObject, valueClassOf } from "../../comparers/value-classes.js";
import { Dictionary, EqualityComparer } from "../../index.js";
import { elementsOf, isCollection } from "../../paths/collections.js";
import { ID_NAMES } from "../../paths/entities.js";
import { enterArray } from "../../paths/read.js";
import { isDate, isNull, isObject, typeName, type Members } from "../../values.js";
import { mismatch, type Reference } from "../model/reference.js";
import { isBoxed, type Scalar } from "../model/scalar.js";
import { decimalOf, instantOf, isInstance, isPlainDate, meaningOf } from "./meanings.js";
import { compareHeld } from "./order.js";
import { undecidable } from "./read-field.js";

/** Gives the index of the first value that equals what a row holds, or -1. */
export type Finder = (held: unknown) => number;

/** The values of a query, as one kind of held value sees them. */
interface Index {
  readonly places: Dictionary<unknown, number>;
  /** A value that cannot be compared with that kind. */
  readonly misfit: Scalar | undefined;
}

export function finderOf(values: readonly Scalar[], field: Reference): Finder {
  const indexes = new Map<unknown, Index>();
  /** Indexes the values once for each kind that the rows turn out to hold. */
  const indexFor = (kind: unknown, keyOf: (value: Scalar) => unknown): Index => {
    if (!indexes.has(kind)) indexes.set(kind, toIndex(values, keyOf));
    return indexes.get(kind)!;
  };
  const plain = toIndex(values, (value) =>
    isBoxed(value) && value.kind === "object" ? undefined : value,
  );
  const decimals = toIndex(values, (value) =>
    isBoxed(value) ? decimalOf(value) : undefined,
  ).places;
  const placeOfNull = values.indexOf(null);
  // Whatever a field holds, it is either null or not.
  if (values.every(isNull)) return (held) => (isNull(held) ? placeOfNull : -1);

  const lookUp = ({ places, misfit }: Index, key: unknown, held: unknown): number => {
    const place = places.get(key);
    if (place === undefined && misfit !== undefined) throw undecidable(field, held, misfit);
    return place ?? -1;
  };

  const find = (held: unknown, nesting: number): number => {
    const meaning = meaningOf(held);
    if (meaning === null) return placeOfNull;
    if (!isInstance(meaning)) {
      const asDecimal = decimals.size > 0 ? decimals.get(decimalOf(meaning) ?? "") : undefined;
      return asDecimal ?? lookUp(plain, meaning, held);
    }
    switch (meaning.kind) {
      case "decimal":
        return lookUp(indexFor("decimal", decimalKey), meaning.text, held);
      case "instant":
        return lookUp(indexFor("instant", instantOf), meaning.nanoseconds, held);
      case "textual": {
        const spell = (value: Scalar): unknown =>
          typeof value === "string" ? meaning.spell(value) : undefined;
        return lookUp(indexFor((held as object).constructor, spell), meaning.text, held);
      }
      case "object":
        return values.findIndex(
          (value) => value !== null && objectEquals(meaning.value, value, field),
        );
      case "list":
      case "record": {
        // Neither equals a value. But where a part of it does, the query surely meant that part.
        const { value } = meaning;
        const parts = isCollection(value) ? elementsOf(value) : ID_NAMES.map((name) => value[name]);
        if (!parts.some((part) => !isNull(part) && find(part, enterArray(nesting)) >= 0)) return -1;
        throw isCollection(value)
          ? undecidable(field, held)
          : mismatch(field, "holds an object: compare its id");
      }
      case "unknown":
        throw undecidable(
          field,
          held,
          values.find((value) => value !== null),
        );
    }
  };
  if (values.some(isBoxed)) return (held) => find(held, 0);
  // The usual case needs no more than this.
  const primitives = new Map<unknown, number>(plain.places);
  const times = new Map<number, number>();
  for (const [value, place] of primitives) if (isDate(value)) times.set(value.getTime(), place);
  return (held) => {
    if (!isObject(held)) return isNull(held) ? placeOfNull : (primitives.get(held) ?? -1);
    return isPlainDate(held) ? (times.get(held.getTime()) ?? -1) : find(held, 0);
  };
}

function toIndex(values: readonly Scalar[], keyOf: (value: Scalar) => unknown): Index {
  const places = new Dictionary<unknown, number>();
  let misfit: Scalar | undefined;
  for (const [place, value] of values.entries()) {
    if (value === null) continue;
    const key = keyOf(value);
    if (key === undefined) misfit ??= value;
    else places.tryAdd(key, place);
  }
  return { places, misfit };
}

/** NaN and the infinities are numbers that no finite decimal equals. */
function decimalKey(value: Scalar): unknown {
  return decimalOf(value) ?? (typeof value === "number" ? value : undefined);
}

function objectEquals(held: object, value: Scalar, field: Reference): boolean {
  const other = isBoxed(value) && value.kind === "object" ? value.value : undefined;
  if (!other || typeName(other) !== typeName(held)) throw undecidable(field, held, value);
  if (EqualityComparer.default.equals(held, other)) return true;
  // Of a class that has only an order, the core takes no two instances to be equal.
  if (!isValueObject(held as Members)) return compareHeld(held, value, field) === 0;
  const isOneClass =
    held.constructor === other.constructor ||
    valueClassOf(held as Members).equals !== BY_OWN_METHODS.equals;
  if (isOneClass) return false;
  throw undecidable(field, held, value);
}
