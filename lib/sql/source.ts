import { wrongArgument } from "../arguments.js";
import type { Query } from "../query/query.js";
import { PLAN, type Plan } from "../query/rules/plan.js";
import { isFunction, isObject, type Members } from "../values.js";
import { backendOf } from "./databases.js";
import { parameterLimit } from "./dialect/parameters.js";
import type { Database } from "./dialect/sql.js";
import { readOptions } from "./mapping/mapping.js";
import type { SqlOptions } from "./mapping/options.js";
import { Table } from "./mapping/table.js";
import { prepareResults, prepareTotal, type Origin, type Prepared } from "./prepare.js";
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
): Promise<SqlSource> {
  const connection = connectionOf(db);
  const { readSchema, readCollations } = backendOf(connection.db);
  const { mapping, operators } = readOptions(table, options, "options");
  const schemas = await readSchemas(connection.db, readSchema, mapping);
  const collations = await readCollations?.(connection.db);
  return sourceOf({ ...connection, table: new Table(mapping, schemas), operators, collations });
}

/**
 * A source that does not read the schema, and so knows only what `mapping` and a query's rule
 * `types` say of the columns. Prefer {@link openSqlSource}.
 *
 * @param db A Kysely instance, a transaction, or what `db.with(…)` gives.
 * @param table The table's name, with its schema before a dot if it needs one.
 * @param mapping The columns that are not named as their paths, and the other options.
 */
export function sqlSource(db: AnyKysely, table: string, mapping?: SqlOptions): SqlSource {
  const connection = connectionOf(db);
  const options = readOptions(table, mapping, "mapping");
  return sourceOf({
    ...connection,
    table: new Table(options.mapping),
    operators: options.operators,
  });
}

function connectionOf(given: AnyKysely): Pick<Origin, "db" | "dialect"> {
  if (!isFunction(given?.withoutPlugins)) throw wrongArgument(given, "db", "a Kysely instance");
  const db = given as unknown as Database;
  const { dialect } = backendOf(db);
  return { db: db.withPlugin(parameterLimit(dialect)), dialect };
}

function sourceOf(origin: Origin): SqlSource {
  const kept = new WeakMap<object, Prepared>();
  /** A query cannot change. An unknown table can, and so can what an operator of one's own gives. */
  const prepare = (query: unknown): Prepared => {
    const prepared = kept.get(query as object) ?? prepareResults(origin, planOf(query));
    if (origin.table.isKnown && prepared.statement.uses.length === 0) {
      kept.set(query as object, prepared);
    }
    return prepared;
  };
  return {
    async run<R>(query: unknown) {
      return (await execute(prepare(query))) as R[];
    },
    async total(query) {
      const [total] = await execute(prepareTotal(origin, planOf(query)));
      return total as number;
    },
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
