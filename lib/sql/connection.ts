// The Kysely instance that a source runs on, and the change to another.
import type { KyselyPlugin } from "kysely";
import { wrongArgument } from "../arguments.js";
import { ArgumentError } from "../errors.js";
import { isFunction } from "../values.js";
import { backendOf } from "./databases.js";
import type { Database } from "./dialect/sql.js";

/** What `db.with(…)` gives has no executor to show. */
interface WithExecutor {
  readonly getExecutor?: () => { readonly plugins: readonly KyselyPlugin[] };
}

export function requireDatabase(given: unknown): Database {
  if (isFunction((given as Partial<Database> | undefined)?.withoutPlugins))
    return given as Database;
  throw wrongArgument(given, "db", "a Kysely instance");
}

/**
 * `other`, fit to stand in for `first`. A transaction lacks the plugins, the schema and the `with`
 * that were added for one source, and to go on without them would read other rows.
 */
export function inPlaceOf(first: Database, other: Database): Database {
  const [expected, given] = [first, other].map((db) => backendOf(db).dialect.name);
  if (given !== expected) {
    throw new ArgumentError(`The source is on ${expected}, and cannot use ${given}.`, "db");
  }
  if (hasWith(first) && !hasWith(other)) {
    const hint = "Pass the same `with` on the transaction: using(trx.with(…)).";
    throw new ArgumentError("The source was opened on a `db.with(…)`.", "db", hint);
  }
  const [wanted, present] = [pluginsOf(first), pluginsOf(other)];
  if (!wanted || !present?.every((plugin) => wanted.includes(plugin))) return other;
  return wanted.reduce((db, plugin) => db.withPlugin(plugin), other.withoutPlugins());
}

function hasWith(db: Database): boolean {
  return db.withoutPlugins().selectNoFrom([]).toOperationNode().with !== undefined;
}

function pluginsOf(db: Database): readonly KyselyPlugin[] | undefined {
  return (db as WithExecutor).getExecutor?.().plugins;
}
