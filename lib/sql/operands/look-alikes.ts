// `3` does not equal `"3"`. Where a scope hides the rows that match, such a near miss would show one.
import { sql } from "kysely";
import { isBoxed, type BoxedDecimal, type Scalar } from "../../query/model/scalar.js";
import { fits } from "../../query/model/value-type.js";
import { isNull } from "../../values.js";
import { spellingOf } from "../../query/memory/look-alikes.js";
import { among, and, FALSE, not, type Sql } from "../dialect/sql.js";
import type { Storable } from "../dialect/storable.js";
import type { Operand } from "./operand.js";

type Type = "string" | "number" | "bigint" | "boolean";

/** The numbers that a held value of `type` must not spell, as `values` has them in another type. */
export function twinsFor(type: Type, values: readonly Storable[]): BoxedDecimal[] {
  const isOfType = (value: Storable): boolean =>
    isBoxed(value) ? type !== "boolean" : typeof value === type;
  // One number has many texts, so a text that is listed settles nothing for the others.
  const settling = values.filter((value) => isOfType(value) && typeof value !== "string");
  const settled = new Set(settling.flatMap(numberSpeltBy));
  return [...new Set(values.filter((value) => !isOfType(value)).flatMap(numberSpeltBy))]
    .filter((text) => !settled.has(text))
    .map((text) => ({ kind: "decimal", text }));
}

/** The tests, if any, that an operand's text spells one of the decimals, which then equals it. */
export function spellsDecimal(text: Operand, values: readonly Storable[]): Sql[] {
  const decimals = values.filter(isBoxed).flatMap(numberSpeltBy);
  return decimals.length > 0 ? [text.site.statement.dialect.spellsNumber(text.sql, decimals)] : [];
}

/** Whether an operand's text is none of `values`, but spells a number that is. */
export function spelledAsText(
  text: Pick<Operand, "sql" | "site">,
  values: readonly Storable[],
): Sql {
  const twins = twinsFor("string", values).map((twin) => twin.text);
  if (twins.length === 0) return FALSE;
  const listed = values.filter((value) => typeof value === "string").map((each) => sql`${each}`);
  const spells = text.site.statement.dialect.spellsNumber(text.sql, twins);
  return and([spells, not(among(text.sql, listed))]);
}

/**
 * The column's type and the values that it can hold, if a list has others beside them. As in memory,
 * those others match no row. A list with none of the column's type is a mistake, and is refused.
 */
export function sortOutMixed(
  column: Operand,
  values: readonly Scalar[],
): { type: Type; own: Scalar[] } | undefined {
  const isForeign = (value: Scalar): boolean =>
    typeof value !== "object" && !fits(column.typeFor(value), "=", value);
  const foreign = values.find(isForeign);
  const own = values.filter((value) => !isForeign(value));
  if (foreign === undefined || own.every(isNull)) return undefined;
  const type = column.typeFor(foreign as Storable)!;
  return type === "date" ? undefined : { type, own };
}

/** Whether a column that has one `type` holds what `values` gives only in another. */
export function holdsTwin(
  column: Operand,
  type: Type,
  values: readonly Storable[],
): Sql | undefined {
  const twins = twinsFor(type, values);
  const sought = type === "boolean" ? flagsSpeltBy(twins) : twins;
  if (sought.length === 0) return undefined;
  if (type !== "string") return column.isIn(sought);
  return column.testText((text) => spelledAsText({ sql: text, site: column.site }, values));
}

export function flagsSpeltBy(numbers: readonly BoxedDecimal[]): boolean[] {
  return numbers.flatMap(({ text }) => (text === "0" || text === "1" ? text === "1" : []));
}

function numberSpeltBy(value: Storable): string[] {
  const spelling = spellingOf(value);
  return typeof spelling === "string" ? [spelling] : [];
}
