// The type of some data, from which its declarations in TypeScript and in C# are written.
import { isObject } from "../../../lib/values.js";

const MAX_DEPTH = 8;
/** An object with more names than this is a map, whose names are data. */
const MAX_FIELDS = 300;

export type Scalar = "string" | "boolean" | "int" | "long" | "double";

/** Every kind of value that was seen in one place. */
export class Shape {
  readonly scalars = new Set<Scalar>();
  hasNull = false;
  /** Set if there were lists. */
  element: Shape | undefined;
  /** Set if there were objects. */
  fields: Map<string, Shape> | undefined;
  /** Whether it is too deep or too wide to describe. */
  isUnknown = false;
  #values = 0;
  #objects = 0;

  static of(value: unknown): Shape {
    const shape = new Shape();
    shape.#add(value, 0);
    return shape;
  }

  /** Whether some of the objects lack this field. */
  lacks(field: Shape): boolean {
    return field.#values < this.#objects;
  }

  #add(value: unknown, depth: number): void {
    this.#values++;
    this.isUnknown ||= depth > MAX_DEPTH || (this.fields?.size ?? 0) > MAX_FIELDS;
    if (this.isUnknown) return;
    if (value === null) this.hasNull = true;
    else if (Array.isArray(value)) this.#addList(value, depth);
    else if (isObject(value)) this.#addObject(value, depth);
    else this.scalars.add(scalarOf(value));
  }

  #addList(list: readonly unknown[], depth: number): void {
    this.element ??= new Shape();
    for (const each of list) this.element.#add(each, depth + 1);
  }

  #addObject(object: object, depth: number): void {
    this.#objects++;
    this.fields ??= new Map();
    for (const [name, value] of Object.entries(object)) {
      if (!this.fields.has(name)) this.fields.set(name, new Shape());
      this.fields.get(name)!.#add(value, depth + 1);
    }
    this.isUnknown = this.fields.size > MAX_FIELDS;
  }
}

function scalarOf(value: unknown): Scalar {
  if (typeof value !== "number") return typeof value === "string" ? "string" : "boolean";
  if (!Number.isSafeInteger(value)) return "double";
  return value === (value | 0) ? "int" : "long";
}
