import { isObject } from "../../../lib/values.js";

/** A field that some rows have no value for. */
export interface Gap {
  readonly name: string;
  /** How many rows. */
  readonly count: number;
  readonly isNumeric: boolean;
}

/** In the data if it is a list, or else in each list that it holds. */
export function gapsIn(data: unknown): Gap[] {
  const lists = Array.isArray(data) || !isObject(data) ? [data] : Object.values(data);
  return lists.filter(Array.isArray).flatMap((rows: unknown[]) => {
    const fields = new Map<string, { filled: number; isNumeric: boolean }>();
    for (const row of rows) {
      if (!isObject(row) || Array.isArray(row)) continue;
      for (const [name, value] of Object.entries(row)) {
        const field = fields.get(name) ?? { filled: 0, isNumeric: false };
        if (value !== null) field.filled++;
        field.isNumeric ||= typeof value === "number";
        fields.set(name, field);
      }
    }
    return [...fields]
      .map(([name, { filled, isNumeric }]) => ({ name, count: rows.length - filled, isNumeric }))
      .filter(({ count }) => count > 0);
  });
}
