// Checks on the shape and size of what callers hand in, which may come from outside.
import { requireString, wrongArgument } from "../../arguments.js";
import { ArgumentError } from "../../errors.js";
import { quote, toSegments, type Segments } from "../../paths/segments.js";
import { isObject, isPlainObject, tagOf, typeName, type Members } from "../../values.js";
import { requireWithin, type Limit } from "../model/limits.js";

export function requireText(value: unknown, name: string): string {
  const text = requireString(value, name);
  requireWithin("characters of text", text.length);
  return text;
}

/** A copy of a list, with its holes as `undefined`. */
export function requireList(value: unknown, name: string, limit: Limit): unknown[] {
  if (!Array.isArray(value)) throw wrongArgument(value, name, "an array");
  requireWithin(limit, value.length);
  return Array.from<unknown>(value);
}

/** By its tag, so that a Set of another realm, or an observable one, counts too. */
export function isSet(value: unknown): value is ReadonlySet<unknown> {
  return tagOf(value) === "Set";
}

export function isRecord(value: unknown): value is Members {
  return isObject(value) && isPlainObject(value);
}

/** A copy of an object's own properties. A key that is not `known` is a slip, so it is refused. */
export function requireRecord(value: unknown, name: string, known: readonly string[]): Members {
  if (!isRecord(value)) throw wrongArgument(value, name, "a plain object");
  const copy = Object.create(null) as Record<string, unknown>;
  for (const key of Object.keys(value)) copy[requireOneOf(key, "key", known, name)] = value[key];
  return copy;
}

/** The entries of an optional object whose keys are paths. */
export function pathEntries(map: unknown, name: string): [Segments, unknown][] {
  if (map === undefined) return [];
  if (!isRecord(map)) throw wrongArgument(map, name, "an object with paths for keys");
  return Object.entries(map).map(([path, value]) => [toSegments(path, name), value]);
}

export function requireOneOf<C extends string>(
  value: unknown,
  what: string,
  choices: readonly C[],
  name: string,
): C {
  if (choices.includes(value as C)) return value as C;
  const given = typeof value === "string" ? quote(value) : `of type ${typeName(value)}`;
  const hint = `Expected one of: ${choices.join(", ")}.`;
  throw new ArgumentError(`Unknown ${what} ${given}.`, name, hint);
}

/** An option that is off unless it is given as `true`. */
export function requireFlag(value: unknown, name: string): boolean {
  if (value === undefined || typeof value === "boolean") return value === true;
  throw wrongArgument(value, name, "a boolean");
}
