import { sql } from "kysely";
import { joinPath } from "../../paths/segments.js";
import { valuesOf, type Condition } from "../../query/model/condition.js";
import { nullsComeFirst, rankingOf, type SortKey } from "../../query/model/sort-key.js";
import type { Select, Sql } from "../dialect/sql.js";
import type { Operand, Row } from "../operands/operand.js";
import { equalsSql } from "./comparisons.js";
import { requiredOf } from "./conditions.js";

/** One expression of `ORDER BY`. */
export interface Term {
  readonly sql: Sql;
  readonly direction: "asc" | "desc";
  /** Where its nulls go, unless it has none. */
  readonly nulls?: "first" | "last" | undefined;
  /** Whether it is a bare column that may have an index. */
  readonly isIndexed: boolean;
}

/** The terms of an order, for the rows that pass `filters`. */
export function termsOf(row: Row, keys: readonly SortKey[], filters: readonly Condition[]): Term[] {
  const neverNull = new Set(requiredOf(filters).flatMap(pathsKeptFromNull));
  return keys.flatMap((key) => termsOfKey(row, key, neverNull.has(joinPath(key.field.source))));
}

export function orderedBy(select: Select, terms: readonly Term[]): Select {
  return terms.reduce((ordered, { sql: term, direction, nulls }) => {
    const how = nulls ? `${direction} nulls ${nulls}` : direction;
    return ordered.orderBy(sql`${term} ${sql.raw(how)}`);
  }, select);
}

/** There are none if the key ties every row. */
function termsOfKey(row: Row, key: SortKey, isNeverNull: boolean): Term[] {
  const operand = row.field(key.field);
  if (key.rank) {
    const { places, unlisted } = rankingOf(key, key.rank);
    if (places.length === 0) return [];
    const placeOf = (ranked: Operand): Sql => {
      const cases = places.map(
        ([value, place]) => sql`when ${equalsSql(ranked, [value])} then ${sql.lit(place)}`,
      );
      return sql`case ${sql.join(cases, sql` `)} else ${sql.lit(unlisted)} end`;
    };
    return [{ sql: operand.testOften(placeOf), direction: "asc", isIndexed: false }];
  }
  const { nullable, indexed } = operand.value;
  const place = nullsComeFirst(key) ? "first" : "last";
  // PostgreSQL's plain index has nulls last, so it can only serve an order that leaves them out.
  const nulls = nullable && !isNeverNull ? place : undefined;
  return operand.sortTerms(key.locale).map((term) => ({
    sql: term,
    direction: key.direction,
    nulls,
    isIndexed: indexed && term === operand.sql,
  }));
}

function pathsKeptFromNull(condition: Condition): string[] {
  const isNegated = condition.kind === "not";
  const test = isNegated ? condition.part : condition;
  if (test.kind === "own" && !isNegated) return [joinPath(test.field.source)];
  if (test.kind !== "compare") return [];
  const listsNull = valuesOf(test).includes(null);
  const holdsOnNull =
    test.op === "=" || test.op === "in"
      ? listsNull
      : (test.op === "!=" || test.op === "not in") && !listsNull;
  return holdsOnNull === isNegated ? [joinPath(test.field.source)] : [];
}
