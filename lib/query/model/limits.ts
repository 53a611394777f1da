import { ArgumentError } from "../../errors.js";

/** The most of each that a query may have. The totals fit both databases' limits on parameters. */
export const LIMITS = {
  "levels of nesting": 32,
  "levels of subqueries": 8,
  conditions: 1000,
  values: 10_000,
  "sort keys": 32,
  "selected fields": 1000,
  "characters of text": 10_000,
  "digits in a bigint": 1000,
  "digits in a decimal": 1000,
  "words in a search": 32,
  "characters in a locale": 100,
  "group keys": 32,
  totals: 100,
  "characters of JSON": 1_000_000,
};

export type Limit = keyof typeof LIMITS;

export function requireWithin(limit: Limit, count: number): void {
  if (count > LIMITS[limit]) {
    throw new ArgumentError(`A query is limited to ${LIMITS[limit]} ${limit}.`);
  }
}

/** How much of the limits a query has used. */
export interface Size {
  readonly conditions: number;
  readonly values: number;
}
