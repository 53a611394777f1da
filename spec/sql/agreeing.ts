// Holds a source to what a query gives in memory.
import Big from "big.js";
import { expect } from "chai";
import { ArgumentError } from "truelinq";
import type { Query } from "truelinq/query";
import type { SqlSource } from "truelinq/sql";
import { failureOf } from "./engines.js";

/** The scale of the random specs. Set `TRUELINQ_SQL_RUNS` for a longer run. */
export const RUNS = Number(process.env.TRUELINQ_SQL_RUNS ?? 30);

/** A decimal of any class as its text, and a number to 14 digits if it is the result of adding. */
export function comparable(value: unknown, isTotal = false): unknown {
  if (typeof value === "number") return isTotal ? Number(value.toPrecision(14)) : value + 0;
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  if (Array.isArray(value)) return value.map((each) => comparable(each, isTotal));
  if (Object.getPrototypeOf(value) !== Object.prototype)
    return { decimal: Big(String(value)).toFixed() };
  return Object.fromEntries(
    Object.entries(value).map(([name, each]) => [name, comparable(each, isTotal)]),
  );
}

/** Where memory cannot decide, the source must not either. It tells whether there were results. */
export async function expectAgreement<T>(
  source: SqlSource,
  query: Query<T, unknown, never>,
  rows: T[],
  addsDoubles = false,
): Promise<boolean> {
  const title = JSON.stringify(query);
  let expected: unknown[];
  try {
    expected = query.run(rows).toArray();
  } catch (error) {
    if (!(error instanceof ArgumentError) || !error.message.startsWith("The field")) throw error;
    const outcome = await failureOf(source.run(query));
    expect(outcome, `${title}, of which memory says: ${error.message}`).to.match(/^\w+: The field/);
    return false;
  }
  const actual = await source.run(query).catch(String);
  expect(comparable(actual, addsDoubles), title).to.eql(comparable(expected, addsDoubles));
  return expected.length > 0;
}
