import { isObject } from "../../../lib/values.js";

/** How many of a query's first steps can be played. */
export const PLAYABLE_STEPS = 2000;

/** Tracing stops after this many steps. */
export const STEP_LIMIT = 500_000;

/** How long code may run. The limit is there for endless code, so it grows with the data. */
export function secondsFor(data: unknown): number {
  const lists = Array.isArray(data) || !isObject(data) ? [data] : Object.values(data);
  const rows = lists.filter(Array.isArray).reduce((sum, { length }) => sum + length, 0);
  return 3 + Math.floor(rows / 5000);
}
