import { wrongArgument } from "../arguments.js";
import { pathReader } from "../paths/read.js";
import { recordPath, recordPaths } from "../paths/record.js";
import { joinPath, toSegments, type Segments } from "../paths/segments.js";
import { writePath } from "../paths/write.js";
import { isFunction } from "../values.js";
import { partReader } from "./dates/parts.js";
import { datePartOf } from "./model/date-part.js";
import type { Given, Path, PathIn, PathNames, ValueAt } from "./types/paths.js";

/** A null-safe reader of one path, usable as any key selector. */
export interface Field<T, V> {
  (row: T): V;
  (row: T | null | undefined): V | undefined;
  // Inference reads the last signature, and a selector's rows are not null.
  (row: T): V;

  /** The path as text, such as `"address.city"`. A dot inside a name is written `\.`. */
  readonly path: string;

  /** The path's names, such as `["address", "city"]`. */
  readonly segments: readonly string[];

  /** Writes `value` at the path, and creates the parents that are missing. */
  set(row: T, value: V): void;
}

/** `field` and `compose`, typed for rows of type `T`. */
export interface PathsFor<T> {
  /** A null-safe reader of a path of `T`. */
  readonly field: {
    <P extends string>(path: PathIn<T, P>): Field<T, ValueAt<T, P>>;
    <V>(selector: (row: T) => V): Field<T, V>;
    (names: PathNames): Field<T, unknown>;
  };

  /** A field that reads `inner` from what `outer` reads from a `T`. */
  readonly compose: {
    <P extends string, Q extends string>(
      outer: PathIn<T, P>,
      inner: PathIn<ValueAt<T, P>, Q>,
    ): Field<T, ValueAt<ValueAt<T, P>, Q>>;
    <M, V>(outer: (row: T) => M, inner: (part: NonNullable<M>) => V): Field<T, Below<M, V>>;
    <M, Q extends string>(outer: (row: T) => M, inner: PathIn<M, Q>): Field<T, ValueAt<M, Q>>;
    <P extends string, V>(
      outer: PathIn<T, P>,
      inner: (part: NonNullable<ValueAt<T, P>>) => V,
    ): Field<T, Below<ValueAt<T, P>, V>>;
  };
}

/** A `V` read from an `M`, which may be missing. */
type Below<M, V> = V | (M extends null | undefined ? undefined : never);

/**
 * The path that a selector reads. It is run on a Proxy, so it must only read one chain of
 * properties and return it: one that computes or calls a method throws `ArgumentError`.
 *
 * @example
 * pathOf<{ address: { city: string } }>((row) => row.address.city); // => "address.city"
 * pathOf<{ age: number }>((row) => row.age + 1); // throws ArgumentError
 */
export function pathOf<T>(selector: (row: T) => unknown): string {
  return joinPath(recordPath(selector));
}

/**
 * The paths that a selector returns in an object or an array, each once.
 *
 * @example
 * type Person = { age: number; job: { salary: number } };
 * pathsOf<Person>((p) => ({ age: p.age, pay: p.job.salary })); // => ["age", "job.salary"]
 */
export function pathsOf<T>(selector: (row: T) => unknown): string[] {
  return [...new Set(recordPaths(selector).map(joinPath))];
}

/**
 * A null-safe reader of a path, given as a selector, as text or name by name.
 *
 * A null row or a missing link gives `undefined`. A path through an array reads from each element
 * and gives a flat array, unless the next name is an index or `length`.
 *
 * @example
 * field("address.city")({ address: { city: "Oslo" } }); // => "Oslo"
 * field("address.city")({ address: null }); // => undefined
 * field("orders.total")({ orders: [{ total: 5 }, { total: 7 }] }); // => [5, 7]
 */
export function field<T = unknown, P extends string = Path<T>>(
  path: PathIn<Given<T>, P>,
): Field<T, ValueAt<T, P>>;
export function field<T, V = unknown>(selector: (row: T) => V): Field<T, V>;
export function field<T = unknown, V = unknown>(names: PathNames): Field<T, V>;
export function field(pathOrSelector: unknown): Field<unknown, unknown> {
  return createField(segmentsOf(pathOrSelector, "pathOrSelector"));
}

/**
 * Moves a selector under a wrapper: a field that reads `inner` from what `outer` reads.
 *
 * @example
 * type Wrapper = { data: { label: string } };
 * compose((w: Wrapper) => w.data, (d) => d.label).path; // => "data.label"
 */
export function compose<T, M, V>(
  outer: (row: T) => M,
  inner: (part: NonNullable<M>) => V,
): Field<T, Below<M, V>>;
export function compose<T = unknown, M = unknown>(
  outer: string | PathNames | ((row: T) => M),
  inner: string | PathNames | ((part: NonNullable<M>) => unknown),
): Field<T, unknown>;
export function compose(outer: unknown, inner: unknown): Field<unknown, unknown> {
  return createField(toSegments([...segmentsOf(outer, "outer"), ...segmentsOf(inner, "inner")]));
}

/**
 * `field` and `compose` typed for one row type, for use where no query supplies it.
 *
 * @example
 * const paths = pathsFor<{ address: { city: string } }>();
 * paths.field("address.city")({ address: { city: "Oslo" } }); // => "Oslo"
 */
export function pathsFor<T>(): PathsFor<T> {
  return { field, compose };
}

/** @internal The names of a field in any of its forms: text, names, a selector or a `field()`. */
export function segmentsOf(field: unknown, paramName: string): Segments {
  if (isFunction(field)) return recordPath(field, paramName);
  if (typeof field === "string" || Array.isArray(field)) return toSegments(field, paramName);
  throw wrongArgument(field, paramName, "a path, a selector or a field");
}

function createField(segments: Segments): Field<unknown, unknown> {
  const set = (row: unknown, value: unknown): void => writePath(row, segments, value);
  const members = { path: joinPath(segments), segments, set };
  const part = datePartOf(segments);
  const read = part ? partReader(segments, part, pathReader(segments)) : pathReader(segments);
  return Object.freeze(Object.assign(read, members));
}
