import { requireString } from "../../arguments.js";
import { ArgumentError } from "../../errors.js";
import {
  addressesArray,
  joinPath,
  quote,
  toSegments,
  type Segments,
} from "../../paths/segments.js";
import { segmentsOf } from "../field.js";
import { datePartOf, isPartName } from "../model/date-part.js";
import { requireWithin, type Size } from "../model/limits.js";
import { mismatch, type Reference } from "../model/reference.js";
import type { Scalar } from "../model/scalar.js";
import { aliasesOf, find, type Found, type View } from "../rules/allowed-fields.js";
import type { Schema } from "../rules/rules.js";
import type { ValueType } from "../types/arguments.js";
import { isSet, requireList } from "./checks.js";
import { scalarFromJSON, toScalar } from "./values.js";

/** Who wrote what is being read: the server's rules, its code, or an outsider. */
type Origin = "rules" | "code" | "text" | "json";

/** The child list that a subquery is about. */
export interface List {
  readonly reference: Reference;
  /** Its public path from the row. */
  readonly path: Segments;
  readonly view: View;
}

/** Reads the fields and values of one call. Every field that enters a query is admitted here. */
export class Reader {
  readonly #origin: Origin;
  readonly #schema: Schema;
  readonly #size: { conditions: number; values: number };

  constructor(schema: Schema, origin: Origin, size: Size = { conditions: 0, values: 0 }) {
    this.#origin = origin;
    this.#schema = schema;
    this.#size = { ...size };
  }

  get size(): Size {
    return Object.freeze({ ...this.#size });
  }

  /** The names of the operators that the rules add. */
  get ownOperators(): Iterable<string> {
    return this.#schema.operators?.keys() ?? [];
  }

  spend(limit: keyof Size, count: number): void {
    requireWithin(limit, (this.#size[limit] += count));
  }

  /** A field to filter or sort by. It must be allowed whole, or comparing would show the rest. */
  field(field: unknown, paramName: string, within?: List): Reference {
    const found = this.#find(field, paramName, within);
    if (found.view.children) throw this.#refusal(found.name, paramName, within);
    return this.#reference(found, within);
  }

  /** A child list, of which only some fields may be allowed. */
  list(field: unknown, paramName: string, within?: List): List {
    const found = this.#find(field, paramName, within);
    if (!showsElements(found.view)) throw this.#refusal(found.name, paramName, within);
    const reference = this.#reference(found, within);
    if (reference.type) throw mismatch(reference, "is not a list");
    return { reference, path: fromRow(found.name, within), view: found.view };
  }

  /** A public path to select or omit. A parent stands for what is allowed under it. */
  part(field: unknown, paramName: string): Segments {
    return Object.freeze(this.#find(field, paramName).name);
  }

  /** How many of an admitted path's first names the rules list. */
  listed(path: Segments): number {
    return find(this.#schema.view, path, true)!.listed;
  }

  value(value: unknown, paramName: string, type?: ValueType): Scalar {
    if (value === undefined && this.#origin === "rules") {
      // A user's id that is missing must not open the rows that have no owner.
      throw new ArgumentError("A value of the scope is undefined.", "scope", "For null, say null.");
    }
    this.spend("values", 1);
    const scalar = (this.#origin === "json" ? scalarFromJSON : toScalar)(value, paramName);
    // A client's JSON gives a small id as a number.
    return type === "bigint" && Number.isSafeInteger(scalar) ? BigInt(scalar as number) : scalar;
  }

  values(values: unknown, paramName: string, type?: ValueType): readonly Scalar[] {
    const list = requireList(isSet(values) ? [...values] : values, paramName, "values");
    return Object.freeze(list.map((value) => this.value(value, paramName, type)));
  }

  #find(field: unknown, paramName: string, within?: List): Found {
    const path =
      this.#origin === "json"
        ? toSegments(requireString(field, paramName), paramName)
        : segmentsOf(field, paramName);
    const anyCase = this.#origin === "json" || this.#origin === "text";
    const found = find(within?.view ?? this.#schema.view, path, anyCase);
    // To allow a list's `length` is not to allow a property of that name on its elements.
    const ofTheList = found && within?.view.children && addressesArray(found.name[0]);
    if (!found || ofTheList || this.#liesInValue(fromRow(found.name, within))) {
      throw this.#refusal(path, paramName, within);
    }
    return found;
  }

  /** A field that has a type is a single value, with nothing below it but the parts of a date. */
  #liesInValue(path: Segments): boolean {
    const { types } = this.#schema;
    if (!types || this.#origin === "rules") return false;
    if (this.#followsDate(path) && isPartName(path.at(-1))) return false;
    return path.some((_, end) => types.has(joinPath(path.slice(0, end))));
  }

  #followsDate(path: Segments): boolean {
    return this.#schema.types?.get(joinPath(path.slice(0, -1))) === "date";
  }

  #reference({ name, source }: Found, within?: List): Reference {
    const { types, timeZone } = this.#schema;
    const path = fromRow(name, within);
    const part = datePartOf(source, timeZone, this.#followsDate(path));
    return Object.freeze({
      name: Object.freeze(name),
      source: Object.freeze(source),
      label: this.#origin === "rules" ? undefined : labelOf(name, within),
      type: part?.isDeclared ? "number" : types?.get(joinPath(path)),
      part,
    });
  }

  /** The same for a hidden field as for one that does not exist. */
  #refusal(path: Segments, paramName: string, within?: List): ArgumentError {
    const { view } = this.#schema;
    const allowed = aliasesOf(view).map(([name]) => joinPath(name));
    return new ArgumentError(
      `The field ${labelOf(path, within)} is unknown or not allowed.`,
      paramName,
      view.children && `Allowed fields: ${allowed.join(", ") || "none"}.`,
    );
  }
}

/** A mere group of public names has no elements, and a list may show only its length or an index. */
function showsElements({ source, children }: View): boolean {
  return !children || (source.length > 0 && ![...children.keys()].every(addressesArray));
}

function labelOf(path: Segments, within?: List): string {
  return quote(joinPath(fromRow(path, within)));
}

function fromRow(path: Segments, within?: List): Segments {
  return within ? [...within.path, ...path] : path;
}
