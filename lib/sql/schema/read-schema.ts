import { ArgumentError } from "../../errors.js";
import { quote } from "../../paths/segments.js";
import type { Database, DatabaseName } from "../dialects/sql.js";
import type { Mapping } from "../mapping/mapping.js";
import { storedTable } from "./catalog.js";
import { postgresColumns } from "./postgres.js";
import { sqliteColumns } from "./sqlite.js";
import type { ColumnSchema } from "./storage.js";

/** The columns of each table that a mapping names. */
export async function readSchemas(
  db: Database,
  name: DatabaseName,
  mapping: Mapping,
): Promise<Map<string, ColumnSchema[]>> {
  const readColumns = name === "PostgreSQL" ? postgresColumns : sqliteColumns;
  const schemas = new Map<string, ColumnSchema[]>();
  for (const table of new Set(tablesOf(mapping))) {
    const columns = await readColumns(db, table, storedTable(db, table));
    if (columns.length === 0) {
      throw new ArgumentError(`The database has no table or view ${quote(table)}.`, "table");
    }
    schemas.set(table, columns);
  }
  return schemas;
}

function tablesOf({ table, links }: Mapping): string[] {
  return [table, ...links.flatMap(({ target }) => tablesOf(target))];
}
