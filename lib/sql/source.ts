import { sql } from "kysely";
import { wrongArgument } from "../arguments.js";
import type { Query } from "../query/query.js";
import { PLAN, type Plan } from "../query/rules/plan.js";
import { isFunction, isObject, type Members } from "../values.js";
import { flavorOf, type Database } from "./flavor.js";
import { readTable, type SqlMapping } from "./mapping.js";
import { orderSql } from "./order.js";
import { explain } from "./rejection.js";
import { resultsOf } from "./results.js";
import { columnSql, selectFrom, type Context, type Select } from "./context.js";
import { conditionSql } from "./where.js";

/** A `Kysely` or a `Transaction` of any schema. Their own types fit only one schema each. */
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

  /** Counts the rows that pass the scope and the filters, before paging. */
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
 * Makes a table or a view of a PostgreSQL or SQLite database into a source for queries.
 * Filtering, order, paging and selection all happen in the database.
 *
 * @param db A Kysely instance, or a transaction.
 * @param table The table's name, with its schema before a dot if it needs one.
 * @param mapping The columns that are not named as their paths, and the child lists.
 */
export function sqlSource(db: AnyKysely, table: string, mapping?: SqlMapping): SqlSource {
  if (!isFunction(db?.withoutPlugins)) {
    throw wrongArgument(db, "db", "a Kysely instance");
  }
  const database = db as unknown as Database;
  const flavor = flavorOf(database);
  const root = { db: database, flavor, table: readTable(table, mapping), depth: 0 };
  const start = (): Context => ({ ...root, uses: [] });
  return {
    async run<R>(query: unknown) {
      const context = start();
      const { select, toResult } = prepare(context, query);
      return (await execute(context, select)).map(toResult) as R[];
    },
    async total(query) {
      const context = start();
      const counting = filtered(context, planOf(query)).select(sql`count(*)`.as("total"));
      const [{ total }] = await execute(context, counting);
      return Number(total);
    },
    stream<R>(query: unknown) {
      const context = start();
      const { select, toResult } = prepare(context, query);
      return {
        async *[Symbol.asyncIterator]() {
          try {
            for await (const record of select.stream()) yield toResult(record) as R;
          } catch (error) {
            throw explain(error, context.uses);
          }
        },
      };
    },
    compile(query) {
      const compiled = prepare(start(), query).select.compile();
      // A query's own Dates must not be handed out, as they can be changed.
      const parameters = compiled.parameters.map((value) =>
        value instanceof Date ? new Date(value) : value,
      );
      return { sql: compiled.sql, parameters };
    },
  };
}

async function execute({ uses }: Context, select: Select): Promise<Members[]> {
  try {
    return (await select.execute()) as Members[];
  } catch (error) {
    throw explain(error, uses);
  }
}

function planOf(query: unknown): Plan {
  if (isObject(query) && isFunction(query[PLAN])) return query[PLAN]() as Plan;
  throw wrongArgument(query, "query", "a Query", "To read a stored one, use withJSON.");
}

function filtered(context: Context, { filters }: Plan): Select {
  if (filters.length === 0) return selectFrom(context);
  const test = conditionSql(context, { kind: "and", parts: filters });
  return selectFrom(context).where(test.$castTo<boolean>());
}

function prepare(
  context: Context,
  query: unknown,
): { select: Select; toResult: (record: object) => unknown } {
  const plan = planOf(query);
  const { columnNames, read } = resultsOf(context, plan);
  let select = filtered(context, plan);
  if (columnNames) {
    const terms = columnNames.map((name) => columnSql(context, name).as(name));
    select = select.select(terms.length > 0 ? terms : [sql`1`.as("one")]);
  } else {
    select = select.selectAll();
  }
  for (const term of plan.order.flatMap((key) => orderSql(context, key))) {
    select = select.orderBy(term);
  }
  const noLimit = plan.skip > 0 ? context.flavor.noLimit : undefined;
  const limit = plan.take < Infinity ? plan.take : noLimit;
  if (limit !== undefined) select = select.limit(limit);
  if (plan.skip > 0) select = select.offset(plan.skip);
  return { select, toResult: (record) => read(record as Members) };
}
