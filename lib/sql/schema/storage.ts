// What a schema says of a table's columns.

/** How a database holds a value, as far as a query has to know. */
export type Storage =
  /** The schema was not read. */
  | { readonly kind: "unknown" }
  /** A SQLite column that declares no type. */
  | { readonly kind: "any" }
  /** Loose text has an equality of its own, which ignores case or trailing spaces. */
  | { readonly kind: "text" | "loose text" }
  /** If it is a domain over an enum, `baseType` is the enum's name as SQL spells it. */
  | { readonly kind: "enum"; readonly labels: readonly string[]; readonly baseType?: string }
  /** Any other type stands for its text. */
  | { readonly kind: "uuid" | "inet" | "other" }
  | { readonly kind: "integer" | "bigint" | "real" | "double" | "money" }
  /** A short one has so few digits that a number always spells it. */
  | { readonly kind: "numeric"; readonly isShort?: boolean }
  | { readonly kind: "boolean" | "json" | "jsonb" | "binary" }
  | { readonly kind: "instant" }
  /** A `date` or a `timestamp`, which has no zone but the one that the driver reads it in. */
  | { readonly kind: "day" | "wall time"; readonly isLocal: boolean }
  | { readonly kind: "array"; readonly element: Storage };

export interface ColumnSchema {
  /** The name that the database knows, unless it has to go through Kysely's plugins. */
  readonly storedName: string | undefined;
  /** The name that a row has once the plugins have seen it. */
  readonly name: string;
  readonly storage: Storage;
  readonly nullable: boolean;
  /** Whether an index may serve its order. That of a view's column is taken to. */
  readonly indexed: boolean;
  /** Whether a sample of it held a number too large to be a date in anything but milliseconds. */
  readonly holdsMilliseconds?: boolean;
}

export interface TableSchema {
  readonly columns: readonly ColumnSchema[];
  /** The sets of columns that no two rows share, by their stored names. The primary key is first. */
  readonly uniqueKeys: readonly (readonly string[])[];
}

/** The names of PostgreSQL's ICU collations, by locale in lower case. The root's is "und". */
export type Collations = ReadonlyMap<string, string>;

/** From here on, a count of seconds would lie past the year 5000. */
export const LEAST_MILLISECONDS = 1e11;
