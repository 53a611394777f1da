// A `groupBy` once it has been checked.
import type { Members } from "../../values.js";
import type { ValueType } from "../types/arguments.js";
import type { Reference } from "./reference.js";

export const FIELD_TOTALS = ["sum", "average", "min", "max", "countDistinct"] as const;

export type Total = { readonly name: string } & (
  | { readonly kind: "count"; readonly field?: undefined }
  | { readonly kind: (typeof FIELD_TOTALS)[number]; readonly field: Reference }
);

export interface Grouping {
  readonly keys: readonly Reference[];
  readonly totals: readonly Total[];
}

/** A group as a row: its keys under their public names, and then its totals. */
export function groupRow(
  { keys, totals }: Grouping,
  keyValues: readonly unknown[],
  totalValues: readonly unknown[],
): Members {
  const row: Record<string, unknown> = {};
  for (const [index, { name }] of keys.entries()) {
    let owner = row;
    for (const parent of name.slice(0, -1)) {
      if (!Object.hasOwn(owner, parent)) owner[parent] = {};
      owner = owner[parent] as typeof row;
    }
    owner[name[name.length - 1]] = keyValues[index] ?? null;
  }
  for (const [index, { name }] of totals.entries()) row[name] = totalValues[index] ?? null;
  return row;
}

/** The type of a total's values, as far as the rules tell. */
export function typeOfTotal({ kind, field }: Total): ValueType | undefined {
  return kind === "sum" || kind === "min" || kind === "max" ? field.type : "number";
}
