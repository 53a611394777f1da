import { wrongArgument } from "../arguments.js";
import type { Segments } from "../paths/segments.js";
import { Paging } from "../query/paging/page.js";
import type { Query } from "../query/query.js";
import { IS_CHILD_LIST, PLAN, type Plan } from "../query/rules/plan.js";
import type { Page, PageOptions } from "../query/types/page.js";
import { isFunction, isObject, type Members } from "../values.js";
import { inPlaceOf, requireDatabase } from "./connection.js";
import { backendOf } from "./databases.js";
import { parameterLimit } from "./dialect/parameters.js";
import type { Database } from "./dialect/sql.js";
import { readOptions } from "./mapping/mapping.js";
import type { SqlOptions } from "./mapping/options.js";
import { Table } from "./mapping/table.js";
import { prepareResults, prepareTotal, type Origin, type Prepared } from "./prepare.js";
import { preparePage, type Placed } from "./prepare-page.js";
import { explain } from "./results/rejection.js";
import { readSchemas } from "./schema/read-schema.js";

/** A `Kysely`, a `Transaction` or a `db.with(…)` of any schema. Their own types fit one each. */
interface AnyKysely {
  readonly selectFrom: (from: never) => unknown;
  readonly withoutPlugins: () => unknown;
}

/** SQL text, and the values of its placeholders. */
export interface SqlStatement {
  readonly sql: string;
  readonly parameters: readonly unknown[];
}

/** A table that runs queries. It gives the rows that `query.run(rows)` would give in memory. */
export interface SqlSource {
  /** Runs the query as one statement, and gives its results. */
  run<T, R, F>(query: Query<T, R, F>): Promise<R[]>;

  /** Counts the rows, or the groups, that pass the scope and the filters, before paging. */
  total<T, R, F>(query: Query<T, R, F>): Promise<number>;

  /**
   * Gives the results as the database sends them. Each loop runs the statement, and holds a
   * connection until it ends. PostgreSQL's dialect needs its `cursor` option for this.
   */
  stream<T, R, F>(query: Query<T, R, F>): AsyncIterable<R>;

  /** The statement that `run` would send. */
  compile<T, R, F>(query: Query<T, R, F>): SqlStatement;
}

/** What `openSqlSource` and `sqlSource` give: a source that also pages, and changes connection. */
export interface SqlTableSource extends SqlSource {
  /**
   * Gives one page of the results, of the size that `take` or the rule `maxTake` sets, and a cursor
   * for the next. The order has to end in a unique key. A total takes a second statement.
   */
  runPage<T, R, F>(
    query: Query<T, R, F>,
    options: PageOptions & { readonly total: true },
  ): Promise<Page<R> & { total: number }>;
  runPage<T, R, F>(query: Query<T, R, F>, options?: PageOptions): Promise<Page<R>>;

  /** The same source on a transaction or another connection. It does not read the schema again. */
  using(db: AnyKysely): SqlTableSource;
}

/**
 * Makes a table or a view of a PostgreSQL or SQLite database into a source for queries. It reads
 * the schema once, for the type of each column. Filtering, grouping, order, paging and selection
 * all happen in the database.
 *
 * @param db A Kysely instance, a transaction, or what `db.with(…)` gives.
 * @param table The table's name, with its schema before a dot if it needs one.
 * @param options Child lists, parent rows, operators, and what to override of the schema.
 */
export async function openSqlSource(
  db: AnyKysely,
  table: string,
  options?: SqlOptions,
): Promise<SqlTableSource> {
  const given = requireDatabase(db);
  const { dialect, readSchema, readCollations } = backendOf(given);
  const { mapping, operators } = readOptions(table, options, "options");
  const schemas = await readSchemas(given, readSchema, mapping);
  const collations = await readCollations?.(given);
  return sourceOn(given, { dialect, table: new Table(mapping, schemas), operators, collations });
}

/**
 * A source that does not read the schema, and so knows only what `mapping` and a query's rule
 * `types` say of the columns. Prefer {@link openSqlSource}.
 *
 * @param db A Kysely instance, a transaction, or what `db.with(…)` gives.
 * @param table The table's name, with its schema before a dot if it needs one.
 * @param mapping The columns that are not named as their paths, and the other options.
 */
export function sqlSource(db: AnyKysely, table: string, mapping?: SqlOptions): SqlTableSource {
  const given = requireDatabase(db);
  const { dialect } = backendOf(given);
  const options = readOptions(table, mapping, "mapping");
  return sourceOn(given, {
    dialect,
    table: new Table(options.mapping),
    operators: options.operators,
  });
}

function sourceOn(db: Database, known: Omit<Origin, "db">): SqlTableSource {
  const origin = { ...known, db: db.withPlugin(parameterLimit(known.dialect)) };
  const kept = new WeakMap<object, Prepared>();
  /** A query cannot change. An unknown table can, and so can what an operator of one's own gives. */
  const prepare = (query: unknown): Prepared => {
    const prepared = kept.get(query as object) ?? prepareResults(origin, planOf(query));
    if (origin.table.isKnown && prepared.statement.uses.length === 0) {
      kept.set(query as object, prepared);
    }
    return prepared;
  };
  const source: SqlTableSource = {
    async run<R>(query: unknown) {
      return (await execute(prepare(query))) as R[];
    },
    async total(query) {
      const [total] = await execute(prepareTotal(origin, planOf(query)));
      return total as number;
    },
    runPage: (async (query: unknown, options?: unknown) =>
      runPage(origin, planOf(query), options)) as SqlTableSource["runPage"],
    using: (other) => sourceOn(inPlaceOf(db, requireDatabase(other)), known),
    stream<R>(query: unknown) {
      const { statement, select, read } = prepare(query);
      return {
        async *[Symbol.asyncIterator]() {
          try {
            for await (const record of select.stream()) {
              if (isRecord(record)) yield read(record) as R;
            }
          } catch (error) {
            throw explain(error, statement);
          }
        },
      };
    },
    compile(query) {
      const { sql, parameters } = prepare(query).select.compile();
      return { sql, parameters: [...parameters] };
    },
  };
  return Object.assign(source, { [IS_CHILD_LIST]: (path: Segments) => known.table.isList(path) });
}

async function runPage(origin: Origin, plan: Plan, options: unknown): Promise<Page<unknown>> {
  const paging = new Paging(plan, origin.dialect.name, options);
  const page = preparePage(origin, plan, paging);
  const statements = paging.wantsTotal ? [page, prepareTotal(origin, plan)] : [page];
  // Both are awaited, so that neither outlives a transaction that the other's failure ends.
  const outcomes = await Promise.allSettled(statements.map(execute));
  const [placed, totals] = outcomes.map((outcome) => {
    if (outcome.status === "rejected") throw outcome.reason;
    return outcome.value;
  });
  return paging.toPage(placed as Placed[], page.reader, totals?.[0] as number | undefined);
}

async function execute({ statement, select, read }: Prepared): Promise<unknown[]> {
  try {
    return ((await select.execute()) as Members[]).filter(isRecord).map(read);
  } catch (error) {
    throw explain(error, statement);
  }
}

/** After a statement has failed midway, postgres.js starts its next result with that many holes. */
function isRecord(record: unknown): record is Members {
  return record !== undefined;
}

function planOf(query: unknown): Plan {
  if (isObject(query) && isFunction(query[PLAN])) return query[PLAN]() as Plan;
  throw wrongArgument(query, "query", "a Query", "To read a stored one, use withJSON.");
}
