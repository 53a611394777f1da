// Turns `$search` into a criterion.
import { joinPath, startsWith, type Segments } from "../../paths/segments.js";
import type { Selection } from "../../query/model/selection.js";
import { partsOf } from "../../query/rules/plan.js";
import type { Schema } from "../../query/rules/rules.js";
import type { CriterionJSON } from "../../query/types/json.js";
import type { Search } from "../syntax/search.js";
import { allOf, anyOf, not } from "./criteria.js";

/** What the server knows of the fields to search. */
export interface Searching {
  /** The option `search`. */
  readonly fields: readonly string[] | undefined;
  /** A SQL source refuses to search a whole child list, in which memory finds no text. */
  readonly isChildList?: ((path: Segments) => boolean) | undefined;
}

export function searchCriterion(search: Search, fields: string[]): CriterionJSON {
  if (search.kind === "term") return { search: search.text, fields };
  if (search.kind === "not") return not(searchCriterion(search.operand, fields));
  const parts = search.operands.map((operand) => searchCriterion(operand, fields));
  return search.kind === "and" ? allOf(parts) : anyOf(parts);
}

/** By default, the fields that results can hold, less those that are declared to have no text. */
export function searchableFields(
  { view, types }: Schema,
  selection: Selection,
  { fields, isChildList }: Searching,
): string[] {
  if (fields) return [...fields];
  return partsOf(view, selection)
    .filter(([, source]) => !isChildList?.(source))
    .filter(([name]) => name.length > 0 && !selection.omit.some((path) => startsWith(name, path)))
    .map(([name]) => joinPath(name))
    .filter((path) => types?.get(path) !== "boolean" && types?.get(path) !== "date");
}
