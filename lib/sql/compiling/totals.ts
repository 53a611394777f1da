// The totals of a grouping. A total of a child's field takes a join, which repeats the parent. So
// each row is first copied: once for its own totals, and once for each list, which joins that copy alone.
import { sql, type AliasedRawBuilder } from "kysely";
import { joinPath } from "../../paths/segments.js";
import type { Total } from "../../query/model/grouping.js";
import { createOperand } from "../databases.js";
import type { Sql } from "../dialect/sql.js";
import { computed, type Operand, type Value } from "../operands/operand.js";
import type { Scope } from "./scope.js";

export interface Totals {
  readonly values: readonly Value[];
  /** A table with a row for each copy, if there are several. */
  readonly copies?: AliasedRawBuilder<unknown, string>;
}

/** In place of a list's path, for a total of the row itself. */
const OWN = "";

export function totalsOf(scope: Scope, totals: readonly Total[]): Totals {
  const lists = totals.map(({ field }) =>
    joinPath((field && scope.table.lastListOn(field.source)) ?? []),
  );
  const distinct = [...new Set(lists)];
  const alias = distinct.length > 1 ? scope.statement.newAlias() : undefined;
  const branches = distinct.map((_, copy) => ({
    test: alias === undefined ? undefined : sql`${sql.id(alias)}.copy = ${sql.lit(copy)}`,
  }));
  const values = totals.map(({ kind, field }, place) => {
    const branch = branches[distinct.indexOf(lists[place])];
    if (kind === "count") return counted(branch.test ? only(branch.test, sql`1`) : sql`*`);
    if (lists[place] !== OWN) return totalOf(kind, scope.field(field, field.source, branch));
    const operand = scope.field(field);
    if (!branch.test) return totalOf(kind, operand);
    const value = { ...operand.value, sql: only(branch.test, operand.sql) };
    return totalOf(kind, createOperand(value, operand.site));
  });
  if (alias === undefined) return { values };
  const rows = distinct.map((_, copy) => sql`select ${sql.lit(copy)} as copy`);
  return { values, copies: sql`(${sql.join(rows, sql` union all `)})`.as(alias) };
}

function totalOf(kind: Exclude<Total["kind"], "count">, operand: Operand): Value {
  switch (kind) {
    case "countDistinct":
      return counted(sql`distinct ${operand.key().sql}`);
    case "min":
    case "max":
      return { ...operand.extreme(kind), nullable: true };
    default:
      return operand[kind]();
  }
}

function counted(what: Sql): Value {
  return { ...computed(sql`count(${what})`, { kind: "integer" }), nullable: false };
}

function only(test: Sql, value: Sql): Sql {
  return sql`case when ${test} then ${value} end`;
}
