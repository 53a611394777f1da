// Operators that pick one element. Each gives `END` when there is none.
import { END, type End } from "../../engine/cursor.js";
import { orDefault, orThrow } from "../../engine/elements.js";
import { moreThanOne } from "../../engine/failures.js";
import type { Position } from "../../engine/partitioning.js";
import { between, endingOf, nothingOf, slice } from "./partitioning.js";
import { scan } from "./scan.js";
import type { AsyncSource } from "./source.js";

export function first<T>(source: AsyncSource<T>): Promise<T | End> {
  return last(slice(source, 0, 1));
}

export async function last<T>(source: AsyncSource<T>): Promise<T | End> {
  let found: T | End = END;
  await scan(endingOf(source, 1), (element) => void (found = element));
  return found;
}

/** `matching` says that `source` is filtered by the caller's predicate, for the error's sake. */
export async function single<T>(source: AsyncSource<T>, matching: boolean): Promise<T | End> {
  let found: T | End = END;
  await scan(source, (element) => {
    if (found !== END) throw moreThanOne(matching);
    found = element;
  });
  return found;
}

export function elementAt<T>(source: AsyncSource<T>, position: Position): Promise<T | End> {
  const { offset, fromEnd } = position;
  if (offset < (fromEnd ? 1 : 0)) return first(nothingOf(source));
  return first(between(source, position, { offset: offset + (fromEnd ? -1 : 1), fromEnd }));
}

/** The element that is found, or else a rejection with the error that `missing` makes. */
export async function required<T>(found: Promise<T | End>, missing: () => Error): Promise<T> {
  return orThrow(await found, missing);
}

export async function optional<T, D>(found: Promise<T | End>, defaultValue: D): Promise<T | D> {
  return orDefault(await found, defaultValue);
}
