// `3` does not equal `"3"`. Where a scope hides the rows that match, such a near miss would show one.
import { sql } from "kysely";
import { isBoxed, type BoxedDecimal } from "../../query/model/scalar.js";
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
export function spelledAsText(text: Operand, values: readonly Storable[]): Sql {
  const twins = twinsFor("string", values).map((twin) => twin.text);
  if (twins.length === 0) return FALSE;
  const listed = values.filter((value) => typeof value === "string").map((each) => sql`${each}`);
  const spells = text.site.statement.dialect.spellsNumber(text.sql, twins);
  return and([spells, not(among(text.sql, listed))]);
}

function numberSpeltBy(value: Storable): string[] {
  const spelling = spellingOf(value);
  return typeof spelling === "string" ? [spelling] : [];
}
