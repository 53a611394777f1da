// What the two ways to pack a child list share.
import { sql } from "kysely";
import type { Sql } from "./sql.js";

/** PostgreSQL's functions take up to 100 arguments. */
const MOST_ARGUMENTS = 100;

/** An array of arrays of `values`, made by the database's function of that name. */
export function entryOf(values: readonly Sql[], arrayFunction: string): Sql {
  const arrayOf = (some: readonly Sql[]): Sql => sql`${sql.raw(arrayFunction)}(${sql.join(some)})`;
  const arrays: Sql[] = [];
  for (let start = 0; start < values.length; start += MOST_ARGUMENTS) {
    arrays.push(arrayOf(values.slice(start, start + MOST_ARGUMENTS)));
  }
  return arrayOf(arrays);
}

export function bytesOf(hex: string): Uint8Array {
  return Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}
