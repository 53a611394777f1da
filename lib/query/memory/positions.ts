// A row's position in an order, as a cursor stores it, and the order of a row against one.
import { elementsOf, isCollection } from "../../paths/collections.js";
import { enterArray } from "../../paths/read.js";
import { MAX_PATH_DEPTH } from "../../paths/segments.js";
import { isDate, isNull, isObject, typeName } from "../../values.js";
import { plainDecimal } from "../model/decimal-text.js";
import { mismatch, type Reference } from "../model/reference.js";
import { nullsComeFirst, type SortKey } from "../model/sort-key.js";
import { badCursor, type Position } from "../paging/cursors.js";
import { isInstance, meaningOf, type Meaning } from "./meanings.js";
import { compareMeanings } from "./order.js";
import { sortValueReader } from "./sort.js";

/** What a row holds in a sort key, or a cursor in its place. */
type Place = Meaning | readonly Place[];

/** `undefined` if the two have no order. */
type Compare = (left: Place, right: Place) => number | undefined;

const INTEGER = /^-?\d{1,1000}$/;

/** The values that JSON has no form for are stored as a tag and a text. */
const TAGS = new Map<unknown, (text: string) => Meaning | undefined>([
  ["number", Number],
  ["bigint", (text) => (INTEGER.test(text) ? BigInt(text) : undefined)],
  ["date", (text) => new Date(Number(text))],
  ["decimal", (text) => (plainDecimal(text) === text ? { kind: "decimal", text } : undefined)],
  [
    "instant",
    (text) => (INTEGER.test(text) ? { kind: "instant", nanoseconds: BigInt(text) } : undefined),
  ],
]);

export class Positions {
  readonly #keys: readonly { field: Reference; read: (row: unknown) => Place; compare: Compare }[];

  constructor(order: readonly SortKey[]) {
    this.#keys = order.map((key) => {
      const read = sortValueReader(key);
      return { field: key.field, read: (row) => placeOf(read(row), 0), compare: comparerOf(key) };
    });
  }

  of(row: unknown): Position {
    return this.#keys.map(({ read, field }) => store(read(row), field));
  }

  ties(first: unknown, second: unknown): boolean {
    return this.#keys.every(({ read, compare }) => compare(read(first), read(second)) === 0);
  }

  /** Gives the test that a row comes after a position. */
  after(position: Position): (row: unknown) => boolean {
    if (position.length !== this.#keys.length) throw badCursor();
    const places = position.map((stored) => restore(stored, 0));
    return (row) => {
      for (let index = 0; index < places.length; index++) {
        const { read, compare } = this.#keys[index];
        const order = compare(read(row), places[index]);
        if (order === undefined) throw badCursor();
        if (order !== 0) return order > 0;
      }
      return false;
    };
  }
}

function placeOf(held: unknown, nesting: number): Place {
  if (!isObject(held) || !isCollection(held)) return meaningOf(held);
  return elementsOf(held).map((element) => placeOf(element, enterArray(nesting)));
}

function isList(place: Place): place is readonly Place[] {
  return Array.isArray(place);
}

/** The order that `sortRows` gives. */
function comparerOf(key: SortKey): Compare {
  const collator = key.locale === undefined ? undefined : new Intl.Collator(key.locale);
  const ascending: Compare = (left, right) => {
    if (left === null || right === null) return Number(right === null) - Number(left === null);
    if (isList(left) && isList(right)) return compareLists(left, right, ascending);
    if (isList(left) || isList(right)) return undefined;
    const [first, second] = collator ? [textOf(left), textOf(right)] : [];
    if (first !== undefined && second !== undefined) return collator!.compare(first, second);
    return compareMeanings(left, right);
  };
  if (key.rank) return ascending;
  const sign = key.direction === "asc" ? 1 : -1;
  const signOfNulls = nullsComeFirst(key) ? 1 : -1;
  return (left, right) => {
    const order = ascending(left, right);
    return order && order * (left === null || right === null ? signOfNulls : sign);
  };
}

function compareLists(
  left: readonly Place[],
  right: readonly Place[],
  compare: Compare,
): number | undefined {
  for (let index = 0; index < left.length && index < right.length; index++) {
    const order = compare(left[index], right[index]);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

/** What a locale orders: text, and the ids and URLs that have no order but that of their text. */
function textOf(meaning: Meaning): string | undefined {
  if (typeof meaning === "string") return meaning;
  const isTextual = isInstance(meaning) && meaning.kind === "textual" && !meaning.compare;
  return isTextual ? meaning.text : undefined;
}

function store(place: Place, field: Reference): unknown {
  if (isList(place)) return ["list", place.map((element) => store(element, field))];
  if (typeof place === "bigint") return ["bigint", String(place)];
  if (typeof place === "number") return Number.isFinite(place) ? place : ["number", String(place)];
  if (isDate(place)) return ["date", String(place.getTime())];
  if (!isInstance(place)) return place;
  if (place.kind === "textual") return place.text;
  if (place.kind === "decimal") return ["decimal", place.text];
  if (place.kind === "instant") return ["instant", String(place.nanoseconds)];
  const advice = "order by a number, a text or a date inside it";
  throw mismatch(field, `holds ${typeName(place.value)}, which a cursor cannot store: ${advice}`);
}

function restore(stored: unknown, nesting: number): Place {
  if (!isObject(stored)) return stored as Meaning;
  const [tag, content] = Array.isArray(stored) ? (stored as unknown[]) : [];
  if (tag === "list" && Array.isArray(content) && nesting < MAX_PATH_DEPTH) {
    return content.map((element) => restore(element, nesting + 1));
  }
  const place = typeof content === "string" ? TAGS.get(tag)?.(content) : undefined;
  if (isNull(place)) throw badCursor();
  return place;
}
