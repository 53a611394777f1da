// A path as text ("address.city") and as segments (["address", "city"]).
import { wrongArgument } from "../arguments.js";
import { ArgumentError } from "../errors.js";

/** The names that a path reads, in order. */
export type Segments = readonly string[];

const MAX_PATH_LENGTH = 1000;
export const MAX_PATH_DEPTH = 32;

/** These lead from data to code, and a write through them changes every object. */
const REFUSED_NAMES: readonly string[] = ["__proto__", "constructor", "prototype"];

const QUOTED_LENGTH = 60;

/** Checks a path given as text or as an array of names, and gives its frozen segments. */
export function toSegments(path: unknown, paramName?: string): Segments {
  if (typeof path === "string") return checkSegments(split(path, paramName), paramName);
  if (!Array.isArray(path)) throw wrongArgument(path, paramName ?? "path", "a path");
  return checkSegments(path, paramName);
}

/** The text of a path, which `toSegments` reads back. A dot in a name gets a backslash. */
export function joinPath(segments: Segments): string {
  return segments.map((name) => name.replace(/[.\\]/g, "\\$&")).join(".");
}

export function isRefusedName(name: string): boolean {
  return REFUSED_NAMES.includes(name);
}

/** Whether a name is written as classes write those of their inner workings. */
export function isMarkedPrivate(name: string): boolean {
  return (name[0] === "_" && name !== "_id") || name[0] === "$";
}

/** The name that a backing field stands for: `pin` for `_pin`, or for TypeORM's `__pin__`. */
export function bareName(name: string): string {
  return isMarkedPrivate(name) ? name.replace(/^[_$]+|_+$/g, "") : name;
}

export function isIndex(name: string): boolean {
  return /^(?:0|[1-9]\d*)$/.test(name);
}

/** Whether a name addresses an array itself, rather than each of its elements. */
export function addressesArray(name: string): boolean {
  return name === "length" || isIndex(name);
}

/** Whether `path` is `prefix` or lies under it. */
export function startsWith(path: Segments, prefix: Segments): boolean {
  return prefix.every((name, index) => name === path[index]);
}

/** Outside text for an error message: on one line, and cut short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text);
}

function split(text: string, paramName?: string): string[] {
  if (text.length > MAX_PATH_LENGTH) throw tooLong(paramName);
  const names = [""];
  for (const [piece, escaped] of text.matchAll(/\\([.\\])|\.|\\|[^.\\]+/g)) {
    if (piece === ".") names.push("");
    else names[names.length - 1] += escaped ?? piece;
  }
  return names;
}

function checkSegments(names: readonly unknown[], paramName?: string): Segments {
  if (names.length === 0 || names.length > MAX_PATH_DEPTH) {
    throw new ArgumentError(`A path has from 1 to ${MAX_PATH_DEPTH} names.`, paramName);
  }
  const segments = Array.from(names, (name) => {
    if (typeof name === "number" && isIndex(String(name))) return String(name);
    if (typeof name !== "string") throw wrongArgument(name, paramName ?? "path", "a name");
    return name;
  });
  const text = joinPath(segments);
  if (text.length > MAX_PATH_LENGTH) throw tooLong(paramName);
  if (segments.includes("")) {
    throw new ArgumentError(`The path ${quote(text)} has an empty name.`, paramName);
  }
  const refused = segments.find(isRefusedName);
  if (refused) {
    throw new ArgumentError(`The name "${refused}" is refused in any path.`, paramName);
  }
  return Object.freeze(segments);
}

function tooLong(paramName?: string): ArgumentError {
  return new ArgumentError(`A path has at most ${MAX_PATH_LENGTH} characters.`, paramName);
}
