// What can be enumerated.
import { collectionBaseOf } from "../../analysis/hierarchy.js";
import type { NamedType, Type } from "../../bound/symbols.js";
import {
  arrayOf,
  CHAR,
  declarationOf,
  describe,
  haveSameForm,
  is,
  named,
  nonNull,
  UNKNOWN,
} from "../../bound/types.js";
import type { Located } from "../../diagnostics.js";
import type { Value } from "../../library/contract.js";
import { helper, typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { literal } from "../../tree/build.js";
import { js } from "../../tree/template.js";
import type { Site } from "../site.js";
import { present } from "./types.js";

/** What `for…of` and `from` can read, element for element as .NET does. */
export function iterableOf(site: Site, at: Located, sequence: Value): Value {
  const value = present(sequence);
  const { type } = value;
  if (is(type, "string")) return typed(js`${value}.split("")`, arrayOf(CHAR));
  if (is(type, "Dictionary", "HashSet"))
    site.context(at).note(`enumerates ${(type as NamedType).name}`);
  if (type.kind !== "array" || type.rank === 1) return value;
  return typed(
    make.method(value, "flat", type.rank > 2 ? literal(type.rank - 1) : undefined),
    arrayOf(type.element),
  );
}

export function queryOf(site: Site, at: Located, sequence: Value): Value {
  if (site.catalog.argumentsAs(sequence.type, "Enumerable")) return present(sequence);
  const element = site.catalog.elementOf(nonNull(sequence.type)) ?? UNKNOWN;
  return typed(helper("from", iterableOf(site, at, sequence)), named("Enumerable", element));
}

/** The library's classes that have no state, and so need no base in the output. */
const OPEN_CLASSES = [
  "object",
  "Attribute",
  "Comparer",
  "Enum",
  "EqualityComparer",
  "EventArgs",
  "Nullable",
  "ValueType",
];

/** Whether one of the program's types can stand for one of the library's, which may be an array, a set or a map. */
export function canBeSupplied({ catalog }: Site, own: Type, type: Type): boolean {
  const base = collectionBaseOf(catalog, declarationOf(own));
  if (base && catalog.ancestorsOf(base).some((each) => haveSameForm(each, nonNull(type))))
    return true;
  const isClass =
    catalog.symbolOf(type)?.form === "class" &&
    !is(type, ...OPEN_CLASSES) &&
    !catalog.argumentsAs(type, "Exception");
  const isHeld = !declarationOf(type) && (isClass || catalog.elementOf(type) !== undefined);
  return !isHeld || is(type, "IEnumerable", "Enumerable", "IReadOnlyCollection");
}

export function refuseSupplied(site: Site, at: Located, own: Type, wanted: Type): Value {
  return site.fail(
    at,
    `${describe(own)} cannot be used as ${describe(wanted)}, which is one of JavaScript's or the runtime's classes here. Use it as its own type.`,
  );
}
