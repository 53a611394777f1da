import { invalidCast } from "./language.js";

/** What each of C#'s keywords is held as. */
interface Primitives {
  bool: boolean;
  char: string;
  string: string;
  int: number;
  double: number;
}

const PRIMITIVES: Record<keyof Primitives, [name: string, test: (value: unknown) => boolean]> = {
  bool: ["Boolean", (value) => typeof value === "boolean"],
  char: ["Char", (value) => typeof value === "string" && value.length === 1],
  string: ["String", (value) => value == null || typeof value === "string"],
  int: ["Int32", Number.isInteger],
  double: ["Double", (value) => typeof value === "number"],
};

/** `(T)value`, which throws if the value is of another type. Null passes for any class. */
export function cast<K extends keyof Primitives>(value: unknown, type: K): Primitives[K];
export function cast<T>(value: unknown, type: { readonly prototype: T; readonly name: string }): T;
export function cast(value: unknown, type: keyof Primitives | { readonly name: string }): unknown {
  if (typeof type === "string") {
    const [name, test] = PRIMITIVES[type];
    return test(value) ? value : invalidCast(value, `System.${name}`);
  }
  return value == null || value instanceof (type as ObjectConstructor)
    ? value
    : invalidCast(value, type.name);
}

/** `value is I`, for an interface whose classes all have the property `mark`. */
export function hasMark<I>(value: unknown, mark: keyof I & string): value is I {
  return typeof value === "object" && value !== null && mark in value;
}

/** The filter of a `catch`, which counts as false if it throws. */
export function passes(filter: () => boolean): boolean {
  try {
    return filter();
  } catch {
    return false;
  }
}
