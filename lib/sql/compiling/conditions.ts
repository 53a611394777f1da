// Conditions as SQL. An expression here may be NULL, which always stands for false.
import { sql } from "kysely";
import { hidesMatches, type Condition } from "../../query/model/condition.js";
import { and, not, or, type Sql } from "../dialect/sql.js";
import type { Row } from "../operands/operand.js";
import type { Statement } from "../operands/statement.js";
import { comparisonSql, hidingSql, indexHintSql, ownSql, searchSql } from "./comparisons.js";

interface Part {
  readonly test: Sql;
  readonly height: number;
  /** Whether it ends the statement on a value that it cannot decide. */
  readonly mayFail: boolean;
}

/** The test for `WHERE`, if there is any filter. */
export function filterSql(
  statement: Statement,
  row: Row,
  filters: readonly Condition[],
): Sql | undefined {
  if (filters.length === 0) return undefined;
  const test = conditionSql(statement, row, { kind: "and", parts: filters });
  // Only a test that may fail is out of an index's reach.
  if (statement.undecidables === 0) return test;
  const hints = requiredOf(filters).flatMap((part) =>
    part.kind === "compare" ? (indexHintSql(row, part) ?? []) : [],
  );
  return and([...hints, test]);
}

/** The conditions that each row which passes has met. */
export function requiredOf(filters: readonly Condition[]): Condition[] {
  return filters.flatMap((filter) => (filter.kind === "and" ? requiredOf(filter.parts) : filter));
}

/** `isNegated` says that the condition stands under an odd number of `not`s. */
function conditionSql(
  statement: Statement,
  row: Row,
  condition: Condition,
  isNegated = false,
): Sql {
  const testOf = (subject: Row, part: Condition): Sql =>
    conditionSql(statement, subject, part, isNegated);
  const partOf = (part: Condition): Part => {
    const before = statement.undecidables;
    const test = testOf(row, part);
    return { test, height: heightOf(part), mayFail: statement.undecidables > before };
  };
  switch (condition.kind) {
    case "compare":
      return (hidesMatches(condition, isNegated) ? hidingSql : comparisonSql)(row, condition);
    case "own":
      return ownSql(row, condition);
    case "search":
      return searchSql(row, condition);
    case "and":
    case "or":
      return combine(condition.kind, condition.parts.map(partOf));
    case "not":
      return not(conditionSql(statement, row, condition.part, !isNegated));
    case "any":
      return row.field(condition.field).someRow((each) => testOf(each, condition.part));
    case "all":
      return not(row.field(condition.field).someRow((each) => not(testOf(each, condition.part))));
  }
}

/**
 * A database may test the parts in any order. Memory stops at the first that decides, which is how
 * a row outside the scope causes no error. So those up to the last that may fail go into a CASE.
 */
function combine(kind: "and" | "or", parts: readonly Part[]): Sql {
  const chain = kind === "and" ? and : or;
  const inOrder = parts.slice(0, parts.map(({ mayFail }) => mayFail).lastIndexOf(true) + 1);
  if (inOrder.length < 2) return chain(byHeight(parts));
  const arms = inOrder.map(({ test }) =>
    kind === "and" ? sql`when ${not(test)} then false` : sql`when ${test} then true`,
  );
  const ordered = sql`case ${sql.join(arms, sql` `)} else ${sql.lit(kind === "and")} end`;
  // The others are repeated outside it, where an index can serve them.
  return chain([...byHeight(parts.filter(({ mayFail }) => !mayFail)), ordered]);
}

function byHeight(parts: readonly Part[]): Sql[] {
  return [...parts].sort((left, right) => left.height - right.height).map(({ test }) => test);
}

function heightOf(condition: Condition): number {
  if ("part" in condition) return 1 + heightOf(condition.part);
  return "parts" in condition ? 1 + Math.max(0, ...condition.parts.map(heightOf)) : 0;
}
