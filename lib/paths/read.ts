// Reads along a path. A missing link gives undefined, and so does a function.
import { InvalidOperationError } from "../errors.js";
import { isNull, type Members } from "../values.js";
import { addressesArray, MAX_PATH_DEPTH, type Segments } from "./segments.js";

/** A null-safe reader. Through an array, it reads from each element and gives a flat array. */
export function pathReader(segments: Segments): (row: unknown) => unknown {
  const ofElements = segments.map((name) => !addressesArray(name));
  const readFrom = (start: number, row: unknown, nesting: number): unknown => {
    let value = row;
    for (let index = start; index < segments.length; index++) {
      if (ofElements[index] && Array.isArray(value)) return readEach(index, value, nesting);
      value = readMember(value, segments[index]);
    }
    return value;
  };
  const readEach = (start: number, list: unknown[], nesting: number): unknown[] => {
    const deeper = enterArray(nesting);
    return list.flatMap((element) => readFrom(start, element, deeper));
  };
  return (row) => readFrom(0, row, 0);
}

/** One property, own or inherited, so that class getters work. */
export function readMember(owner: unknown, name: string): unknown {
  if (isNull(owner) || typeof owner === "function") return undefined;
  const value = (owner as Members)[name];
  return typeof value === "function" ? undefined : value;
}

/** Counts one more array on the way down, so that an array which holds itself is an error. */
export function enterArray(nesting: number): number {
  if (nesting < MAX_PATH_DEPTH) return nesting + 1;
  throw new InvalidOperationError(`A row is cyclic, or over ${MAX_PATH_DEPTH} arrays deep.`);
}
