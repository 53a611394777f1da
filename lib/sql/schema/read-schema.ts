import { ArgumentError } from "../../errors.js";
import { quote } from "../../paths/segments.js";
import type { Database } from "../dialect/sql.js";
import type { Mapping } from "../mapping/mapping.js";
import { storedTable, type StoredTable } from "./catalog.js";
import type { TableSchema } from "./storage.js";

/** A table that the database lacks has no columns. */
export type SchemaReader = (
  db: Database,
  table: string,
  stored: StoredTable,
) => Promise<TableSchema>;

/** The schema of each table that a mapping names. */
export async function readSchemas(
  db: Database,
  readSchema: SchemaReader,
  mapping: Mapping,
): Promise<Map<string, TableSchema>> {
  const schemas = new Map<string, TableSchema>();
  for (const table of new Set(tablesOf(mapping))) {
    const schema = await readSchema(db, table, storedTable(db, table));
    if (schema.columns.length === 0) {
      throw new ArgumentError(`The database has no table or view ${quote(table)}.`, "table");
    }
    schemas.set(table, schema);
  }
  return schemas;
}

function tablesOf({ table, links }: Mapping): string[] {
  return [table, ...links.flatMap(({ target }) => tablesOf(target))];
}
