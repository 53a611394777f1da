// Takes a plan through the stages: to one statement, and to a reader of its records.
import { sql } from "kysely";
import { toShaper } from "../query/results/shaping.js";
import type { Condition } from "../query/model/condition.js";
import type { Plan } from "../query/rules/plan.js";
import { filterSql } from "./compiling/conditions.js";
import { Groups } from "./compiling/groups.js";
import { orderSql } from "./compiling/order.js";
import { Scope } from "./compiling/scope.js";
import { NOTHING, selectedOf } from "./compiling/selection.js";
import type { Database, Select } from "./dialect/sql.js";
import type { Table } from "./mapping/table.js";
import type { Row } from "./operands/operand.js";
import { Statement, type Setting } from "./operands/statement.js";
import { Fetching, type Reader } from "./results/fetching.js";
import { groupReader } from "./results/groups.js";
import { rowReader } from "./results/rows.js";

/** A table in its database. */
export interface Origin extends Setting {
  readonly db: Database;
  readonly table: Table;
}

export interface Prepared {
  readonly statement: Statement;
  readonly select: Select;
  readonly read: Reader;
}

/** The rows, or the groups, that pass a plan's filters. */
interface Kept {
  readonly scope: Scope;
  readonly groups?: Groups;
  readonly row: Row;
  readonly filters: readonly Condition[];
  /** To be called once every field has been asked for. */
  readonly select: () => Select;
}

export function prepareResults(origin: Origin, plan: Plan): Prepared {
  const statement = new Statement(origin);
  const kept = keptBy(origin, statement, plan);
  const order = orderSql(kept.row, plan.order, kept.filters);
  const fetching = new Fetching();
  const selected = kept.groups ? NOTHING : selectedOf(kept.scope, plan);
  const readRow = kept.groups
    ? groupReader(kept.groups, plan.grouping!, fetching)
    : rowReader(origin.table, selected, fetching);

  let select = kept.select();
  if (selected.needsAll) select = kept.scope.selectAll(select);
  const isEmpty = fetching.terms.length === 0 && !selected.needsAll;
  select = select.select(isEmpty ? [sql`1`.as("one")] : fetching.terms);
  for (const term of order) select = select.orderBy(term);
  const noLimit = plan.skip > 0 ? origin.dialect.noLimit : undefined;
  const limit = plan.take < Infinity ? plan.take : noLimit;
  if (limit !== undefined) select = select.limit(limit);
  if (plan.skip > 0) select = select.offset(plan.skip);

  const shape = toShaper(plan.view, plan.selection);
  return { statement, select, read: (record) => shape(readRow(record)) };
}

export function prepareTotal(origin: Origin, plan: Plan): Prepared {
  const statement = new Statement(origin);
  const select = keptBy(origin, statement, plan)
    .select()
    .select(sql`count(*)`.as("total"));
  return { statement, select, read: (record) => Number(Object.values(record)[0]) };
}

function keptBy({ db, table }: Origin, statement: Statement, { filters, grouping }: Plan): Kept {
  const scope = new Scope(statement, table);
  const ofRows = filterSql(statement, scope, filters);
  const groups = grouping && new Groups(scope, grouping);
  const test = groups ? filterSql(statement, groups, grouping.filters) : ofRows;
  const select = (): Select => {
    const all = groups ? groups.selectFrom(db, ofRows) : scope.selectFrom(db);
    return test ? all.where(test.$castTo<boolean>()) : all;
  };
  return { scope, groups, row: groups ?? scope, filters: grouping?.filters ?? filters, select };
}
