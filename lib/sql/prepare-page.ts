// The statement of one page: its rows, and the position of each in their order.
import { sql } from "kysely";
import { joinPath } from "../paths/segments.js";
import { valuesOf } from "../query/model/condition.js";
import type { Position } from "../query/paging/cursors.js";
import { noUniqueKey, type PageReader, type Paging } from "../query/paging/page.js";
import type { Plan } from "../query/rules/plan.js";
import type { Members } from "../values.js";
import { requiredOf } from "./compiling/conditions.js";
import { orderedBy } from "./compiling/order.js";
import { rangesAfter } from "./compiling/seeking.js";
import { countParameters } from "./dialect/parameters.js";
import { or, SUBQUERY, type Select, type Sql } from "./dialect/sql.js";
import type { Table } from "./mapping/table.js";
import { resultsOf, windowOf, type Origin, type Prepared, type Results } from "./prepare.js";
import { POSITION_PREFIX, readerOf } from "./results/fetching.js";

/** A record of a page, with its position. */
export interface Placed {
  readonly record: Members;
  readonly position: Position;
}

export interface PreparedPage extends Prepared {
  readonly reader: PageReader<Placed>;
}

export function preparePage(origin: Origin, plan: Plan, paging: Paging): PreparedPage {
  const results = resultsOf(origin, plan);
  if (paging.mayGoOn && !plan.grouping) requireUniqueKey(origin.table, plan);
  const { statement, fetching, terms, needsAll } = results;
  const { positions } = origin.dialect;
  const page = statement.newAlias();
  const shown = fetching.aliases.map((alias) => sql.id(page, alias).as(alias));
  // The terms pass through the subquery, so that only the page's own rows have theirs spelt out.
  const outer = terms.map((term) => ({ ...term, sql: sql.id(page, fetching.addTerm(term.sql)) }));
  const placed = outer.map((term, index) =>
    positions.fetched(term.sql).as(POSITION_PREFIX + index),
  );

  const parts = partsOf(origin, results, paging).map((part) =>
    windowOf(orderedBy(part, terms), paging, origin),
  );
  const union = parts.map((part) => sql`select * from ${part} as ${sql.id(statement.newAlias())}`);
  const rows =
    parts.length === 1 ? parts[0].as(page) : sql`(${sql.join(union, sql` union all `)})`.as(page);
  let select: Select = origin.db.selectFrom(rows);
  if (needsAll) select = select.selectAll();
  const columns = needsAll ? placed : [...shown, ...placed];
  select = select.select(columns.length > 0 || needsAll ? columns : [sql`1`.as("one")]);
  select = windowOf(orderedBy(select, outer), { skip: 0, take: paging.take }, origin);

  const stored = { read: (fetched: unknown) => positions.store(fetched) };
  const readers = terms.map((_, index) => readerOf(stored, POSITION_PREFIX + index));
  return {
    statement,
    select,
    read: (record): Placed => ({ record, position: readers.map((read) => read(record)) }),
    reader: {
      result: ({ record }) => results.read(record),
      position: ({ position }) => position,
      ties: (first, second) => first.position.every((value, at) => value === second.position[at]),
    },
  };
}

/** A select for each range of the rows that the page can have. */
function partsOf({ dialect }: Origin, results: Results, { after }: Paging): Select[] {
  const { statement, terms, termsMayFail, test } = results;
  const all = results.select(SUBQUERY);
  if (!after) return [all];
  statement.hasCursor = true;
  const ranges = rangesAfter(terms, after, dialect.positions);
  const within = (rows: Select, range: Sql): Select => rows.where(range.$castTo<boolean>());
  const canRepeat = (times: number): boolean =>
    countParameters(all.toOperationNode()) * (times + 1) < dialect.mostParameters;
  if (termsMayFail && test) {
    // A row outside the scope must not cause an error. The test stays outside too, for an index.
    const guarded = sql`case when ${test} then ${or(ranges)} end`;
    return [within(canRepeat(2) ? all : all.clearWhere(), guarded)];
  }
  const isSplit = ranges.length > 1 && canRepeat(ranges.length);
  return (isSplit ? ranges : [or(ranges)]).map((range) => within(all, range));
}

/** A table with no key at all, such as a view, may have a unique column all the same. */
function requireUniqueKey(table: Table, { order, filters }: Plan): void {
  if (table.uniqueKeys.length === 0) return;
  const fixed = requiredOf(filters).flatMap((filter) => {
    if (filter.kind !== "compare" || (filter.op !== "=" && filter.op !== "in")) return [];
    return valuesOf(filter).length <= 1 ? [filter] : [];
  });
  const settled = [...order.filter(({ rank }) => !rank), ...fixed];
  const paths = new Set(settled.map(({ field }) => joinPath(field.source)));
  const isSettled = (name: string): boolean =>
    table.columns.some(({ storedName, path }) => storedName === name && paths.has(joinPath(path)));
  if (!table.uniqueKeys.some((key) => key.every(isSettled))) {
    throw noUniqueKey("this one has none of the table's");
  }
}
