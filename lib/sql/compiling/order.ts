import { sql } from "kysely";
import { joinPath } from "../../paths/segments.js";
import { valuesOf, type Condition } from "../../query/model/condition.js";
import { nullsComeFirst, rankingOf, type SortKey } from "../../query/model/sort-key.js";
import type { Sql } from "../dialect/sql.js";
import type { Operand, Row } from "../operands/operand.js";
import { equalsSql } from "./comparisons.js";
import { requiredOf } from "./conditions.js";

/** The terms of `ORDER BY`, for the rows that pass `filters`. */
export function orderSql(row: Row, keys: readonly SortKey[], filters: readonly Condition[]): Sql[] {
  const neverNull = new Set(requiredOf(filters).flatMap(pathsKeptFromNull));
  return keys.flatMap((key) => termsOf(row, key, neverNull.has(joinPath(key.field.source))));
}

/** There are none if the key ties every row. */
function termsOf(row: Row, key: SortKey, isNeverNull: boolean): Sql[] {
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
    return [operand.testOften(placeOf)];
  }
  // PostgreSQL's plain index has nulls last, so it can only serve an order that leaves them out.
  const place = nullsComeFirst(key) ? " nulls first" : " nulls last";
  const how = sql.raw(key.direction + (operand.value.nullable && !isNeverNull ? place : ""));
  return operand.sortTerms(key.locale).map((term) => sql`${term} ${how}`);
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
