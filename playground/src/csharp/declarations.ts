// The data as C# sees it: each kind of object is a record, and its fields have C# names.
import { isObject } from "../../../lib/values.js";
import { inWrittenOrder } from "../data/column-order.js";
import type { Reading } from "../data/reading.js";
import { Shape } from "../data/shape.js";
import { variablesOf } from "../data/variables.js";
import { capitalized } from "../words.js";

export interface CSharpData {
  readonly declarations: string;
  /** The data, with the names that translated code uses. */
  readonly data: unknown;
}

export function toCSharpData({ value, fractional, table }: Reading): CSharpData {
  const { data, members } = renamed(value, table?.columns.map(({ name }) => name) ?? []);
  const records = new Records(new Set(fractional.map((name) => members.get(name) ?? name)));
  const variables = Object.entries(variablesOf(data)).map(
    ([name, value]) => `${records.typeOf(Shape.of(value), name)} @${name};`,
  );
  return { data, declarations: [...variables, ...records.declarations()].join("\n") };
}

/** "Unit Price", "unit_price" and "UnitPrice" are all `unitPrice`, which is `UnitPrice` in C#. */
export function toMemberName(name: string): string {
  const words =
    name.match(/\p{Lu}+(?!\p{Ll})\p{N}*|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}\p{N}]+/gu) ?? [];
  const joined = words
    .map((word, index) => (index > 0 ? capitalized(word.toLowerCase()) : word.toLowerCase()))
    .join("");
  return /^\p{L}/u.test(joined) ? joined : `column${joined}`;
}

function renamed(
  data: unknown,
  columns: readonly string[],
): { data: unknown; members: Map<string, string> } {
  const members = new Map<string, string>();
  const taken = new Map<string, string>();
  const memberFor = (name: string, siblings: object): string => {
    if (!members.has(name)) {
      const base = toMemberName(name);
      let member = base;
      const clashes = (): boolean =>
        (member !== name && Object.hasOwn(siblings, member)) ||
        Object.hasOwn(siblings, taken.get(member) ?? "\0");
      for (let copy = 2; clashes(); copy++) member = `${base}${copy}`;
      members.set(name, member);
      taken.set(member, name);
    }
    return members.get(name)!;
  };
  const copy = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(copy);
    if (!isObject(value)) return value;
    return Object.fromEntries(
      inWrittenOrder(Object.keys(value), columns).map((name) => [
        memberFor(name, value),
        copy(value[name]),
      ]),
    );
  };
  return { data: copy(data), members };
}

class Records {
  /** Each record's name, by its parameters. */
  readonly #names = new Map<string, string>();
  readonly #fractional: ReadonlySet<string>;

  /** The numbers of the `fractional` members are doubles, even if they are all whole. */
  constructor(fractional: ReadonlySet<string>) {
    this.#fractional = fractional;
  }

  declarations(): string[] {
    return [...this.#names].map(([parameters, name]) => `record ${name}(${parameters});`);
  }

  typeOf(
    shape: Shape,
    name: string,
    isOptional = false,
    isFractional = this.#fractional.has(name),
  ): string {
    const { scalars, element, fields } = shape;
    const widest = (["double", "long", "int"] as const).find((type) => scalars.has(type));
    const types = [
      widest && (isFractional ? "double" : widest),
      scalars.has("string") && "string",
      scalars.has("boolean") && "bool",
      element && `List<${this.typeOf(element, `${name}Row`, false, isFractional)}>`,
      fields && !shape.isUnknown && this.#record(shape, name),
    ].filter(Boolean);
    if (shape.isUnknown || types.length !== 1) return "object";
    return `${types[0]}${shape.hasNull || isOptional ? "?" : ""}`;
  }

  #record(shape: Shape, name: string): string {
    const parameters = [...shape.fields!]
      .map(
        ([member, field]) =>
          `${this.typeOf(field, member, shape.lacks(field))} ${capitalized(member)}`,
      )
      .join(", ");
    if (!this.#names.has(parameters)) {
      const base = name.endsWith("Row") ? capitalized(name) : `${capitalized(name)}Record`;
      const isTaken = [...this.#names.values()].includes(base);
      this.#names.set(parameters, isTaken ? `${base}${this.#names.size}` : base);
    }
    return this.#names.get(parameters)!;
  }
}
