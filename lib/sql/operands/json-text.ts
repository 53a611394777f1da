// JSON travels as text, so that its keys come back as a path into it has to spell them.
import { sql } from "kysely";
import type { Sql } from "../dialect/sql.js";

/** The space keeps Kysely's `ParseJSONResultsPlugin` from taking it for JSON. */
export function fetchJson(text: Sql): Sql {
  return sql`' ' || ${text}`;
}

export function readJson(stored: unknown): unknown {
  return JSON.parse(stored as string);
}
