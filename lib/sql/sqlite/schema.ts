// Reads the columns of a SQLite table from their declarations.
import { sql } from "kysely";
import { quoted, type Database, type Sql } from "../dialect/sql.js";
import {
  ask,
  namesInRows,
  selectFromNulls,
  tableSql,
  type StoredTable,
} from "../schema/catalog.js";
import { LEAST_MILLISECONDS, type Storage, type TableSchema } from "../schema/storage.js";

interface Declaration {
  readonly name: string;
  readonly type: string;
  readonly required: number;
  /** Its place in the primary key, from 1, or else 0. */
  readonly pk: number;
}

/** The first that fits a declared type counts. From `int` on, they follow SQLite's affinities. */
const KINDS = [
  [/^bool/i, "boolean"],
  [/^(date|timestamp)/i, "instant"],
  [/^json/i, "json"],
  [/big ?int|int8|int64/i, "bigint"],
  [/^(?!point|interval).*int/i, "integer"],
  [/char|clob|text/i, "text"],
  [/blob/i, "binary"],
  [/real|floa|doub|^num|^dec|^money/i, "double"],
] as const;

const SAMPLE_SIZE = 1000;

export async function readSchema(
  db: Database,
  table: string,
  stored: StoredTable,
): Promise<TableSchema> {
  if (stored.isCommon) {
    const names = Object.keys(await selectFromNulls(db, table));
    const storage = { kind: "any" } as const;
    const columns = names.map((name) => ({
      name,
      storedName: undefined,
      storage,
      nullable: true,
      indexed: true,
    }));
    return { columns, uniqueKeys: [] };
  }
  const declarations = await ask<Declaration>(
    db,
    sql`select name, type, "notnull" as required, pk
        from pragma_table_xinfo(${pragmaArguments(stored.name, stored)})
        where hidden <> 1 order by cid`,
  );
  if (declarations.length === 0) return { columns: [], uniqueKeys: [] };
  const storedNames = declarations.map(({ name }) => name);
  const names = await namesInRows(db, storedNames);
  const loose = await findLoose(db, stored, storedNames);
  const large = await findLarge(db, stored, storedNames);
  const key = declarations
    .filter(({ pk }) => Number(pk) > 0)
    .sort((left, right) => Number(left.pk) - Number(right.pk));
  // Such a key is the row's own number, which is never null.
  const rowId = key.length === 1 && /^integer$/i.test(key[0].type) ? key[0].name : undefined;
  const columns = declarations.map(({ name, type, required }, place) => ({
    name: names[place],
    storedName: name,
    storage: storageOf(type, loose[place]),
    nullable: !Number(required) && name !== rowId,
    indexed: true,
    holdsMilliseconds: large[place],
  }));
  const primary = key.length > 0 ? [key.map(({ name }) => name)] : [];
  return { columns, uniqueKeys: [...primary, ...(await uniqueIndexesOf(db, stored))] };
}

function pragmaArguments(name: Sql | string, { schema }: StoredTable): Sql {
  return sql.join(schema === undefined ? [name] : [name, schema]);
}

async function uniqueIndexesOf(db: Database, table: StoredTable): Promise<string[][]> {
  const indexes = await ask<{ names: string }>(
    db,
    sql`select json_group_array(part.name) as names
        from pragma_index_list(${pragmaArguments(table.name, table)}) as list,
          pragma_index_info(${pragmaArguments(sql`list.name`, table)}) as part
        where list."unique" group by list.name having min(part.cid) >= 0`,
  );
  return indexes.map(({ names }) => JSON.parse(names) as string[]);
}

function storageOf(declared: string, isLoose: boolean): Storage {
  const kind = KINDS.find(([pattern]) => pattern.test(declared))?.[1] ?? "any";
  return { kind: kind === "text" && isLoose ? "loose text" : kind };
}

/** No pragma tells a column's collation, but a union takes on that of its first part. */
function findLoose(db: Database, table: StoredTable, names: readonly string[]): Promise<boolean[]> {
  const columns = names.map(quoted);
  return askFlags(
    db,
    columns.map((column) => sql`max(${column} = 'A' or ${column} = 'a ')`),
    sql`select ${sql.join(columns)} from ${tableSql(table)} where false
        union all select ${sql.join(columns.map(() => sql`'a'`))} limit 1`,
  );
}

function findLarge(db: Database, table: StoredTable, names: readonly string[]): Promise<boolean[]> {
  const least = sql.lit(LEAST_MILLISECONDS);
  return askFlags(
    db,
    names
      .map(quoted)
      .map(
        (column) =>
          sql`max(typeof(${column}) in ('integer', 'real') and ${column} not between -${least} and ${least})`,
      ),
    sql`select * from ${tableSql(table)} limit ${sql.lit(SAMPLE_SIZE)}`,
  );
}

async function askFlags(db: Database, tests: readonly Sql[], rows: Sql): Promise<boolean[]> {
  const terms = tests.map((test, place) => sql`${test} as ${quoted(String(place))}`);
  const [row] = await ask<object>(db, sql`select ${sql.join(terms)} from (${rows})`);
  return Object.values(row).map((flag) => Number(flag) === 1);
}
