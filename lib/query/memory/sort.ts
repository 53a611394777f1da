// Sorts with the core's operators, by keys that are primitives wherever they can be: a comparer
// would rule out the radix sort.
import { isId } from "../../comparers/known-classes.js";
import { Comparer, type Enumerable, type OrderedEnumerable } from "../../index.js";
import { elementsOf, isCollection, isMap } from "../../paths/collections.js";
import { enterArray } from "../../paths/read.js";
import { isNull, isObject, typeName, type Members } from "../../values.js";
import { isWhole } from "../model/decimal-text.js";
import { mismatch, type Reference } from "../model/reference.js";
import type { BoxedDecimal, BoxedInstant } from "../model/scalar.js";
import { nullsComeFirst, rankingOf, type SortKey } from "../model/sort-key.js";
import { wholeMilliseconds } from "../model/time-text.js";
import { hasOrder } from "../model/value-classes.js";
import { finderOf } from "./equality.js";
import { instantOf, isInstance, meaningOf } from "./meanings.js";
import { compareMeanings } from "./order.js";
import { fieldReader, type FieldReader } from "./read-field.js";

interface Level {
  readonly key: (row: unknown) => unknown;
  readonly direction: "asc" | "desc";
  readonly compare?: (left: unknown, right: unknown) => number;
}

export function sortRows(
  rows: Enumerable<unknown>,
  order: readonly SortKey[],
): Enumerable<unknown> {
  if (order.length === 0) return rows;
  const [first, ...rest] = order.flatMap(levelsOf);
  return rest.reduce<OrderedEnumerable<unknown>>(
    (sorted, { key, direction, compare }) =>
      direction === "asc" ? sorted.thenBy(key, compare) : sorted.thenByDescending(key, compare),
    first.direction === "asc"
      ? rows.orderBy(first.key, first.compare)
      : rows.orderByDescending(first.key, first.compare),
  );
}

/** Reads what a key sorts by: its field, or the place of that in its rank. */
export function sortValueReader(sortKey: SortKey): FieldReader {
  const { field, rank } = sortKey;
  const read = fieldReader(field);
  if (!rank) return read;
  const { places, unlisted } = rankingOf(sortKey, rank);
  const find = finderOf(
    places.map(([value]) => value),
    field,
  );
  return (row) => places[find(read(row))]?.[1] ?? unlisted;
}

function levelsOf(sortKey: SortKey): Level[] {
  const { direction, rank } = sortKey;
  const read = sortValueReader(sortKey);
  if (rank) return [{ key: read, direction: "asc" }];
  const levels = valueLevels(sortKey, read);
  if (nullsComeFirst(sortKey) === (direction === "asc")) return levels;
  return [{ key: (row) => isNull(read(row)), direction }, ...levels];
}

/** A decimal or an instant sorts by the number or Date at or below it, and then by the rest. */
function valueLevels({ field, direction, locale }: SortKey, read: FieldReader): Level[] {
  let hasSeenRest = false;
  const coarse = (row: unknown): unknown => {
    const held = read(row);
    if (!isObject(held)) return held;
    const [key, rest] = splitKey(held, field, 0);
    if (rest) hasSeenRest = true;
    return key;
  };
  const fine = (row: unknown): unknown =>
    hasSeenRest ? splitKey(read(row), field, 0)[1] : undefined;
  return [
    { key: coarse, direction, compare: locale === undefined ? undefined : comparerFor(locale) },
    { key: fine, direction },
  ];
}

function splitKey(held: unknown, field: Reference, nesting: number): [key: unknown, rest?: Rest] {
  const meaning = meaningOf(held);
  if (!isInstance(meaning)) return [meaning];
  if (meaning.kind === "decimal") return splitDecimal(meaning);
  if (meaning.kind === "instant") {
    const date = new Date(wholeMilliseconds(meaning.nanoseconds));
    return instantOf(date) === meaning.nanoseconds ? [date] : [date, new Rest(meaning)];
  }
  const isOrdered = hasOrder(held as Members) && !isId(held as Members);
  if (isOrdered) return [held];
  if (meaning.kind === "textual") return [meaning.text];
  // The sort would refuse such a key too, but not as the caller's doing, and not by its name.
  if (!isCollection(held) || isMap(held)) {
    throw mismatch(field, `holds ${typeName(held)}, which has no order`);
  }
  return [
    elementsOf(held).map((element) => {
      const [key, rest] = splitKey(element, field, enterArray(nesting));
      return [key, rest];
    }),
  ];
}

function splitDecimal(decimal: BoxedDecimal): [key: number | bigint, rest?: Rest] {
  const { text } = decimal;
  const nearest = Number(text);
  if (Math.abs(nearest) > Number.MAX_SAFE_INTEGER) {
    if (isWhole(text)) return [BigInt(text)];
    return [BigInt(text.split(".")[0]) - (nearest < 0 ? 1n : 0n), new Rest(decimal)];
  }
  const excess = compareMeanings(decimal, nearest)!;
  if (excess === 0) return [nearest];
  return [excess > 0 ? nearest : numberBefore(nearest), new Rest(decimal)];
}

function numberBefore(number: number): number {
  if (number === 0) return -Number.MIN_VALUE;
  const numbers = Float64Array.of(number);
  new BigInt64Array(numbers.buffer)[0] -= BigInt(Math.sign(number));
  return numbers[0];
}

/** Orders the values that lie between one number or Date and the next. */
class Rest {
  constructor(readonly exact: BoxedDecimal | BoxedInstant) {}

  compareTo(other: Rest): number {
    return compareMeanings(this.exact, other.exact)!;
  }
}

function comparerFor(locale: string): (left: unknown, right: unknown) => number {
  const collator = new Intl.Collator(locale);
  const compare = (left: unknown, right: unknown): number => {
    if (typeof left === "string" && typeof right === "string") return collator.compare(left, right);
    if (!Array.isArray(left) || !Array.isArray(right)) return Comparer.default.compare(left, right);
    for (let index = 0; index < left.length && index < right.length; index++) {
      const order = compare(left[index], right[index]);
      if (order !== 0) return order;
    }
    return left.length - right.length;
  };
  return compare;
}
