// The databases that a source can run on. All that is particular to one lies in its own folder.
import { sql } from "kysely";
import { ArgumentError } from "../errors.js";
import type { Reference } from "../query/model/reference.js";
import type { DatabaseName, Dialect } from "./dialect/dialect.js";
import type { Database } from "./dialect/sql.js";
import type { Operand, Site, Value } from "./operands/operand.js";
import type { Statement } from "./operands/statement.js";
import * as postgres from "./postgres/index.js";
import type { SchemaReader } from "./schema/read-schema.js";
import type { Collations } from "./schema/storage.js";
import * as sqlite from "./sqlite/index.js";

interface Backend {
  readonly dialect: Dialect;
  readonly createOperand: Site["create"];
  readonly readSchema: SchemaReader;
  readonly readCollations?: (db: Database) => Promise<Collations>;
}

const BACKENDS: Record<DatabaseName, Backend> = { PostgreSQL: postgres, SQLite: sqlite };

/** Tells the database by how Kysely writes SQL for it, which holds for third-party dialects too. */
export function backendOf(db: Database): Backend {
  const sample = db
    .withoutPlugins()
    .selectNoFrom(sql`${0}`.as("a"))
    .compile().sql;
  const placeholder = /select (\S+) as "a"$/.exec(sample)?.[1] ?? "";
  const backend = Object.values(BACKENDS).find(({ dialect }) =>
    dialect.placeholder.test(placeholder),
  );
  if (backend) return backend;
  throw new ArgumentError("Only PostgreSQL and SQLite dialects are supported.", "db");
}

export function siteOf(statement: Statement, field: Reference): Site {
  return { statement, field, create: BACKENDS[statement.dialect.name].createOperand };
}

export function createOperand(value: Value, site: Site): Operand {
  return site.create(value, site);
}
