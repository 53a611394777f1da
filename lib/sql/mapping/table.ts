// A mapping joined with what the schema says, if that was read.
import { ArgumentError } from "../../errors.js";
import {
  addressesArray,
  isRefusedName,
  joinPath,
  quote,
  startsWith,
  type Segments,
} from "../../paths/segments.js";
import { withoutRepeats, type SortKey } from "../../query/model/sort-key.js";
import type { ColumnSchema, Storage, TableSchema } from "../schema/storage.js";
import type { Link, MappedColumn, Mapping } from "./mapping.js";
import type { SqlColumn } from "./options.js";

/** What is known of the values of a column, or of an expression. */
export interface Traits extends Pick<SqlColumn, "type" | "storedAs"> {
  readonly storage: Storage;
  readonly nullable: boolean;
  readonly indexed: boolean;
  readonly holdsMilliseconds?: boolean;
}

export interface Column extends Traits, Pick<ColumnSchema, "name" | "storedName"> {
  readonly path: Segments;
  /** Whether only a query says that there is such a column. */
  readonly isGuess?: boolean;
}

/** The schema of each table that a mapping names. */
export type Schemas = ReadonlyMap<string, TableSchema>;

export interface TableLink extends Omit<Link<Table>, "keys"> {
  readonly keys: readonly (readonly [theirs: Column, ours: Column])[];
}

const UNKNOWN = {
  storedName: undefined,
  storage: { kind: "unknown" },
  nullable: true,
  indexed: true,
} as const;

const UNORDERED: readonly Storage["kind"][] = ["binary", "array", "json", "jsonb"];

export class Table {
  readonly name: string;
  /** All the columns of a row if the schema was read, and otherwise those that are mapped. */
  readonly columns: readonly Column[];
  readonly links: readonly TableLink[];
  /** The sets of columns that the schema says no two rows share, by their stored names. */
  readonly uniqueKeys: TableSchema["uniqueKeys"];
  readonly #schema: readonly ColumnSchema[] | undefined;

  constructor({ table, columns, links }: Mapping, schemas?: Schemas) {
    this.name = table;
    this.#schema = schemas?.get(table)?.columns;
    this.uniqueKeys = schemas?.get(table)?.uniqueKeys ?? [];
    this.links = links.map((link) => {
      const target = new Table(link.target, schemas);
      const keys = link.keys.map(
        ([theirs, ours]) => [target.#named(theirs), this.#named(ours)] as const,
      );
      return { ...link, target, keys, order: target.#checked(link.order) };
    });
    const mapped = columns.map((column) => this.#override(column));
    this.columns =
      this.#schema?.flatMap(({ name }) => {
        const paths = mapped.filter((column) => column.name === name);
        return paths.length > 0 ? paths : (this.#unmapped(name, mapped) ?? []);
      }) ?? mapped;
  }

  get isKnown(): boolean {
    return this.#schema !== undefined;
  }

  /** The column that a path names or leads into, if there can be one. */
  columnAt(path: Segments): Column | undefined {
    const listed = this.columns.find((column) => startsWith(path, column.path));
    if (listed || this.isKnown) return listed;
    const guess = this.#unmapped(path[0], this.columns);
    return guess && { ...guess, isGuess: true };
  }

  /** The child list or the parent row that a path names or leads into. */
  linkAt(path: Segments): TableLink | undefined {
    return this.links.find((link) => startsWith(path, link.path));
  }

  /** The path up to the last child list whose rows `path` leads through, if there is one. */
  lastListOn(path: Segments): Segments | undefined {
    const link = this.linkAt(path);
    const rest = path.slice(link?.path.length);
    if (!link || rest.length === 0 || (link.isList && addressesArray(rest[0]))) return undefined;
    const further = link.target.lastListOn(rest);
    if (further) return [...link.path, ...further];
    return link.isList ? link.path : undefined;
  }

  /** Whether a path ends at a child list. */
  isList(path: Segments): boolean {
    const link = this.linkAt(path);
    if (!link) return false;
    return path.length === link.path.length
      ? link.isList
      : link.target.isList(path.slice(link.path.length));
  }

  /** An order of its rows, with the primary key to break ties. */
  #checked(order: readonly SortKey[]): SortKey[] {
    const stray = order.find(
      ({ field }) => !this.linkAt(field.source) && !this.columnAt(field.source),
    );
    if (stray) {
      const message = `The table ${quote(this.name)} has no column ${quote(joinPath(stray.field.source))}.`;
      throw new ArgumentError(message, "orderBy");
    }
    const key = (this.uniqueKeys[0] ?? [])
      .flatMap((name) => this.columns.find(({ storedName }) => storedName === name) ?? [])
      .filter(({ storage }) => !UNORDERED.includes(storage.kind))
      .map(({ path }): SortKey => ({
        field: { name: path, source: path, label: undefined },
        direction: "asc",
      }));
    return withoutRepeats([...order, ...key]);
  }

  #unmapped(name: string, mapped: readonly Column[]): Column | undefined {
    // A column that is mapped to another path does not answer to its own name as well.
    const isTaken =
      mapped.some((column) => column.name === name) ||
      [...mapped, ...this.links].some(({ path }) => path[0] === name);
    return isTaken || isRefusedName(name) ? undefined : this.#named(name);
  }

  #override({ name, nullable, indexed, ...options }: MappedColumn): Column {
    const found = this.#named(name);
    return {
      ...found,
      ...options,
      nullable: nullable ?? found.nullable,
      indexed: indexed ?? found.indexed,
    };
  }

  #named(name: string): Column {
    if (!this.#schema) return { ...UNKNOWN, name, path: [name] };
    const alike = this.#schema.filter((column) => plainName(column.name) === plainName(name));
    const found =
      this.#schema.find((column) => column.name === name) ??
      this.#schema.find((column) => column.storedName === name) ??
      (alike.length === 1 ? alike[0] : undefined);
    if (found) return { ...found, path: [found.name] };
    throw new ArgumentError(
      `The table ${quote(this.name)} has no column ${quote(name)}.`,
      "options",
      `Its columns: ${this.#schema.map((column) => column.name).join(", ")}.`,
    );
  }
}

/** What is left of a name whether or not a plugin has changed its case, or made it snake_case. */
export function plainName(name: string): string {
  return name.toLowerCase().replaceAll("_", "");
}
