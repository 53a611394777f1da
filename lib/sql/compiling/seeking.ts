// The rows that come after a position, as ranges that an index can start in the middle of.
// For the order `a desc, b` they are `a = 1 and b > 2`, and `a < 1`. Joined by `or`, the two would
// make the database read every row that has `a = 1`.
import { sql } from "kysely";
import { badCursor, type Position } from "../../query/paging/cursors.js";
import type { PositionDialect } from "../dialect/dialect.js";
import { and, FALSE, not, or, type Sql } from "../dialect/sql.js";
import type { Term } from "./order.js";

/** A term, or several that are compared as one row, with the position's values for them. */
interface Step extends Term {
  readonly terms: readonly Sql[];
  /** None stands for null. */
  readonly values: readonly Sql[];
}

/** Each range repeats the statement, and few indexes have more columns. */
const MOST_SPLIT_STEPS = 3;

/** Ranges that share no row. There is at least one. */
export function rangesAfter(
  terms: readonly Term[],
  position: Position,
  dialect: PositionDialect,
): Sql[] {
  if (position.length !== terms.length) throw badCursor();
  const steps = terms.map((term, index) => stepOf(term, position[index], dialect));
  const ranges = split(dialect.comparesRows ? merged(steps) : steps, MOST_SPLIT_STEPS);
  return ranges.length > 0 ? ranges : [FALSE];
}

function stepOf(term: Term, stored: unknown, dialect: PositionDialect): Step {
  const value = stored === null ? undefined : dialect.restore(stored);
  if (!value && (stored !== null || !term.nulls)) throw badCursor();
  return { ...term, terms: [term.sql], values: value ? [value] : [] };
}

/** A null leaves its row out of a comparison of rows, which is right only where nulls come first. */
function merged(steps: readonly Step[]): Step[] {
  const isPlain = (step: Step): boolean =>
    step.isIndexed && step.values.length > 0 && step.nulls !== "last";
  const result: Step[] = [];
  for (const step of steps) {
    const last = result.at(-1);
    if (last?.direction === step.direction && isPlain(last) && isPlain(step)) {
      const [terms, values] = [
        [...last.terms, ...step.terms],
        [...last.values, ...step.values],
      ];
      result[result.length - 1] = { ...last, terms, values };
    } else {
      result.push(step);
    }
  }
  return result;
}

function split(steps: readonly Step[], most: number): Sql[] {
  if (steps.length === 0) return [];
  const [first, ...rest] = steps;
  if (!first.isIndexed || most === 0) return [inOneTest(steps)];
  const amongTies = split(rest, most - 1).map((range) => and([isLevel(first), range]));
  return [...amongTies, ...waysToFollow(first)];
}

function inOneTest(steps: readonly Step[]): Sql {
  const arms = steps.map(
    (step) => sql`when ${or(waysToFollow(step))} then true when ${not(isLevel(step))} then false`,
  );
  return sql`case ${sql.join(arms, sql` `)} else false end`;
}

function isLevel(step: Step): Sql {
  return step.values.length === 0 ? sql`(${step.sql}) is null` : compared(step, "=");
}

function waysToFollow(step: Step): Sql[] {
  const { values, nulls, direction } = step;
  if (values.length === 0) return nulls === "first" ? [sql`(${step.sql}) is not null`] : [];
  const isBeyond = compared(step, direction === "asc" ? ">" : "<");
  return nulls === "last" ? [isBeyond, sql`(${step.sql}) is null`] : [isBeyond];
}

function compared({ terms, values }: Step, op: "=" | "<" | ">"): Sql {
  return sql`(${sql.join(terms)}) ${sql.raw(op)} (${sql.join(values)})`;
}
