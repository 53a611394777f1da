// The statements that ask a database about itself.
import { sql, type KyselyPlugin, type RootOperationNode } from "kysely";
import { ArgumentError } from "../../errors.js";
import { quoted, SUBQUERY, type Database, type Sql } from "../dialect/sql.js";

/** A table as the database knows it, once Kysely's plugins have had their say. */
export interface StoredTable {
  readonly schema: string | undefined;
  readonly name: string;
  /** Whether it comes from `db.with`, and so is in no catalog. */
  readonly isCommon: boolean;
}

/** The caller's `with` is written for the caller's plugins, and it may change data. */
const DROP_WITH: KyselyPlugin = {
  transformQuery: ({ node }) => ({ ...node, with: undefined }) as RootOperationNode,
  transformResult: ({ result }) => Promise.resolve(result),
};

/** Raw SQL may change data unseen. Inside a subquery, a database refuses a `with` that does. */
const AS_SUBQUERY: KyselyPlugin = {
  transformQuery: ({ node }) =>
    SUBQUERY.selectFrom(sql`${{ toOperationNode: () => node }}`.as("answer"))
      .selectAll()
      .toOperationNode(),
  transformResult: ({ result }) => Promise.resolve(result),
};

const NOT_SUPPORTED = "0A000";

const WRITES = /^(?:Insert|Update|Delete|Merge)QueryNode$/;

/** Runs a query that the caller's plugins do not see. */
export async function ask<Row>(db: Database, query: Sql): Promise<Row[]> {
  const plain = db.withoutPlugins().withPlugin(DROP_WITH);
  return (await plain
    .selectFrom(sql`(${query})`.as("answer"))
    .selectAll()
    .execute()) as Row[];
}

export function storedTable(db: Database, table: string): StoredTable {
  const select = db.selectFrom(table).selectAll().toOperationNode();
  const [from] = select.from!.froms as { kind: string; table?: TableName }[];
  // A plugin may have put a subquery in the table's place.
  if (!from.table) return { schema: undefined, name: table, isCommon: true };
  const [schema, name] = [from.table.schema?.name, from.table.identifier.name];
  const common = select.with?.expressions.map((each) => each.name.table.table.identifier.name);
  const isCommon = schema === undefined && (common ?? []).includes(name);
  if (isCommon && select.with!.expressions.some(({ expression }) => WRITES.test(expression.kind))) {
    throw changesData();
  }
  return { schema, name, isCommon };
}

function changesData(): ArgumentError {
  const message = "To read the columns of this `with` would run it, and it changes data.";
  return new ArgumentError(message, "db", "Use sqlSource for it.");
}

interface TableName {
  readonly schema?: { readonly name: string };
  readonly identifier: { readonly name: string };
}

export function tableSql({ schema, name }: StoredTable): Sql {
  return schema === undefined ? quoted(name) : sql`${quoted(schema)}.${quoted(name)}`;
}

/** The names that the caller's plugins give to columns, in the same order. */
export async function namesInRows(db: Database, storedNames: readonly string[]): Promise<string[]> {
  const places = storedNames.map((name, place) => sql.lit(place).as(quoted(name)));
  const [row] = await db.withPlugin(DROP_WITH).selectNoFrom(places).execute();
  const names = [...storedNames];
  for (const [name, place] of Object.entries(row)) names[Number(place)] = name;
  return names;
}

/** Selects from one row of nulls that has a table's columns, with their types, as `t`. */
export async function selectFromNulls(
  db: Database,
  table: string,
  terms?: readonly Sql[],
): Promise<Record<string, unknown>> {
  const select = db
    .withPlugin(AS_SUBQUERY)
    .selectFrom(sql`(select 1)`.as("one"))
    .leftJoin(`${table} as t`, (join) => join.on(sql<boolean>`false`));
  const named = terms?.map((term, place) => term.as(quoted(String(place))));
  try {
    return (await (named ? select.select(named) : select.selectAll("t")).execute())[0];
  } catch (error) {
    throw (error as { code?: unknown }).code === NOT_SUPPORTED ? changesData() : error;
  }
}
