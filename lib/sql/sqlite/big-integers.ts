// Some of SQLite's drivers round an integer past 2 ** 53 in silence, so it travels as tagged text.
import { sql } from "kysely";
import type { Sql } from "../dialect/sql.js";

const TAG = "truelinq integer ";
const TAGGED = new RegExp(`^${TAG}-?\\d{16,19}$`);
export const SAFE: Sql = sql.lit(Number.MAX_SAFE_INTEGER);

export function isBigInteger(value: Sql): Sql {
  return sql`typeof(${value}) = 'integer' and ${value} not between -${SAFE} and ${SAFE}`;
}

export function fetchWhole(value: Sql, tag = TAG): Sql {
  return sql`case when ${isBigInteger(value)} then ${sql.lit(tag)} || ${value} else ${value} end`;
}

/** A bigint just if a number cannot hold it, whichever the driver was told to give. */
export function readWhole(stored: unknown): unknown {
  if (typeof stored === "bigint") return Number(stored);
  const isTagged = typeof stored === "string" && TAGGED.test(stored);
  return isTagged ? BigInt(stored.slice(TAG.length)) : stored;
}
