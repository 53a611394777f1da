// Takes a plan through the stages: to one statement, and to a reader of its records.
import { sql } from "kysely";
import { joinPath, type Segments } from "../paths/segments.js";
import type { Condition } from "../query/model/condition.js";
import { resultMaker } from "../query/results/date-parts.js";
import type { Plan } from "../query/rules/plan.js";
import { filterSql } from "./compiling/conditions.js";
import { Groups } from "./compiling/groups.js";
import { orderedBy, termsOf, type Term } from "./compiling/order.js";
import { Scope } from "./compiling/scope.js";
import { NOTHING, selectedOf, type Selected } from "./compiling/selection.js";
import type { Database, Select, Sql } from "./dialect/sql.js";
import type { Table } from "./mapping/table.js";
import type { Operand, Row } from "./operands/operand.js";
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

/** What starts a statement, or a subquery. */
type Start = Pick<Database, "selectFrom">;

/** The rows, or the groups, that pass a plan's filters. */
interface Kept {
  readonly scope: Scope;
  readonly groups?: Groups;
  readonly row: Row;
  readonly filters: readonly Condition[];
  /** The test of `filters`, if there are any. */
  readonly test?: Sql;
  /** To be called once every field has been asked for. */
  readonly select: (start: Start) => Select;
}

/** A plan's results, before they are put in order and paged. */
export interface Results {
  readonly statement: Statement;
  readonly test?: Sql;
  readonly terms: readonly Term[];
  /** Whether a term can end the statement. */
  readonly termsMayFail: boolean;
  readonly fetching: Fetching;
  /** Whether it selects every column of the table too, besides what `fetching` lists. */
  readonly needsAll: boolean;
  readonly select: (start: Start) => Select;
  readonly read: Reader;
}

export function prepareResults(origin: Origin, plan: Plan): Prepared {
  const { statement, terms, select, read } = resultsOf(origin, plan);
  return { statement, read, select: windowOf(orderedBy(select(origin.db), terms), plan, origin) };
}

export function resultsOf(origin: Origin, plan: Plan): Results {
  const statement = new Statement(origin);
  const kept = keptBy(origin, statement, plan);
  const faults = statement.faults;
  const terms = termsOf(kept.row, plan.order, kept.filters);
  const termsMayFail = statement.faults > faults;
  const fetching = new Fetching();
  const selected = kept.groups ? NOTHING : selectedOf(kept.scope, plan);
  const readRow = kept.groups
    ? groupReader(kept.groups, plan.grouping!, fetching)
    : rowReader(kept.scope, selected, fetching);

  const { needsAll } = selected;
  const select = (start: Start): Select => {
    const rows = needsAll ? kept.scope.selectAll(kept.select(start)) : kept.select(start);
    const isEmpty = fetching.terms.length === 0 && !needsAll;
    return rows.select(isEmpty ? [sql`1`.as("one")] : fetching.terms);
  };
  const shape = resultMaker(plan, (path) => fetchedAt(path, kept, selected)?.zoneOfDay());
  const read: Reader = (record) => shape(readRow(record));
  return { statement, test: kept.test, terms, termsMayFail, fetching, needsAll, select, read };
}

function fetchedAt(path: Segments, { groups }: Kept, { outputs }: Selected): Operand | undefined {
  const isAt = (other: Segments): boolean => joinPath(other) === joinPath(path);
  if (!groups) return outputs.find((output) => isAt(output.path))?.operand;
  const place = groups.fields.findIndex(({ name }) => isAt(name));
  return place < 0 ? undefined : groups.stored(place);
}

export function windowOf(
  select: Select,
  { skip, take }: Pick<Plan, "skip" | "take">,
  { dialect }: Setting,
): Select {
  const noLimit = skip > 0 ? dialect.noLimit : undefined;
  const limit = take < Infinity ? take : noLimit;
  const limited = limit === undefined ? select : select.limit(limit);
  return skip > 0 ? limited.offset(skip) : limited;
}

export function prepareTotal(origin: Origin, plan: Plan): Prepared {
  const statement = new Statement(origin);
  const select = keptBy(origin, statement, plan)
    .select(origin.db)
    .select(sql`count(*)`.as("total"));
  return { statement, select, read: (record) => Number(Object.values(record)[0]) };
}

function keptBy({ table }: Origin, statement: Statement, { filters, grouping }: Plan): Kept {
  const scope = new Scope(statement, table);
  const ofRows = filterSql(statement, scope, filters);
  const groups = grouping && new Groups(scope, grouping);
  const test = groups ? filterSql(statement, groups, grouping.filters) : ofRows;
  const select = (start: Start): Select => {
    const all = groups ? groups.selectFrom(start, ofRows) : scope.selectFrom(start);
    return test ? all.where(test.$castTo<boolean>()) : all;
  };
  return {
    scope,
    groups,
    row: groups ?? scope,
    filters: grouping?.filters ?? filters,
    test,
    select,
  };
}
