// A table as one SELECT reads it, and the way from it to what a path names.
import { sql } from "kysely";
import { addressesArray, type Segments } from "../../paths/segments.js";
import { mismatch, type Reference } from "../../query/model/reference.js";
import { createOperand, siteOf } from "../databases.js";
import { and, quoted, SUBQUERY, type Database, type Select, type Sql } from "../dialect/sql.js";
import { isStorable } from "../dialect/storable.js";
import type { Column, Table, TableLink } from "../mapping/table.js";
import { isJson } from "../operands/kinds.js";
import {
  computed,
  ListOperand,
  Operand,
  type Row,
  type Site,
  type Test,
} from "../operands/operand.js";
import type { Statement } from "../operands/statement.js";

export class Scope implements Row {
  readonly statement: Statement;
  readonly table: Table;
  readonly alias: string;
  /** For a parent row, the test that there is one. */
  readonly presence: Sql | undefined;
  readonly #aliasSql: Sql;
  readonly #parents = new Map<TableLink, Scope>();

  constructor(statement: Statement, table: Table, joinedBy?: TableLink) {
    this.statement = statement;
    this.table = table;
    this.alias = statement.newAlias();
    this.#aliasSql = sql.id(this.alias);
    this.presence = joinedBy && sql`${this.#columnSql(joinedBy.keys[0][0])} is not null`;
  }

  /** Call it last: only the parents that have been asked for by then are joined. */
  selectFrom(db: Pick<Database, "selectFrom">): Select {
    return this.#joinParents(db.selectFrom(`${this.table.name} as ${this.alias}`));
  }

  /** Selects every column of this table, and none of its parents'. */
  selectAll(select: Select): Select {
    return this.#parents.size > 0 ? select.selectAll(this.alias) : select.selectAll();
  }

  field(field: Reference, path: Segments = field.source): Operand {
    const link = this.table.linkAt(path);
    if (link) {
      const rest = path.slice(link.path.length);
      return link.isList ? this.#children(link, rest, field) : this.#inParent(link, rest, field);
    }
    const column = this.table.columnAt(path);
    if (!column) throw mismatch(field, "has no column");
    const rest = path.slice(column.path.length);
    this.noteUse(column, field);
    return this.column(column, field, rest.length === 0).at(rest);
  }

  /** A column, under the type that the rules give `field` if that is the column itself. */
  column(column: Column, field: Reference, isWhole = true): Operand {
    if (!isStorable(column.name)) throw mismatch(field, "has no column");
    const type = column.type ?? (isWhole && !isJson(column) ? field.type : undefined);
    const nullable = column.nullable || this.presence !== undefined;
    const { storage, indexed, storedAs, holdsMilliseconds } = column;
    // Each member is named, as a spread here would be the dearest step of compiling.
    const value = {
      sql: this.#columnSql(column),
      isExact: !column.type,
      type,
      nullable,
      storage,
      indexed,
      storedAs,
      holdsMilliseconds,
    };
    return createOperand(value, siteOf(this.statement, field));
  }

  /** Keeps a field that nothing could check, to tell which one the database rejects. */
  noteUse({ storage, isGuess, name }: Column, field: Reference): void {
    if (storage.kind !== "unknown") return;
    this.statement.uses.push({ field, guess: isGuess ? `${this.alias}.${name}` : undefined });
  }

  parent(link: TableLink): Scope {
    const parent = this.#parents.get(link) ?? new Scope(this.statement, link.target, link);
    this.#parents.set(link, parent);
    return parent;
  }

  #inParent(link: TableLink, path: Segments, field: Reference): Operand {
    const parent = this.parent(link);
    if (path.length > 0) return parent.field(field, path);
    const marker = sql`case when ${parent.presence} then 1 end`;
    return new ParentRow(computed(marker, { kind: "binary" }), siteOf(this.statement, field));
  }

  #children(link: TableLink, path: Segments, field: Reference): Operand {
    const site = siteOf(this.statement, field);
    if (path.length === 0 || !addressesArray(path[0])) {
      return new ChildList((test) => sql`exists ${this.#subquery(link, sql`1`, test)}`, path, site);
    }
    if (path.length > 1 || path[0] !== "length") throw mismatch(field, "has no column");
    const count = sql`${this.#subquery(link, sql`count(*)`)}`;
    const length = this.presence ? sql`case when ${this.presence} then ${count} end` : count;
    return createOperand(computed(length, { kind: "integer" }, field.type), site);
  }

  #subquery(link: TableLink, term: Sql, test?: Test<Scope>): Select {
    const { statement } = this;
    const child = new Scope(statement, link.target);
    const tie = this.#tie(link, child);
    const before = statement.undecidables;
    const tests = test ? [test(child)] : [];
    // Another parent's child must not cause an error.
    const guarded =
      statement.undecidables > before ? [sql`case when ${and(tie)} then ${tests[0]} end`] : tests;
    return child
      .selectFrom(SUBQUERY)
      .select(term.as("one"))
      .where(and([...tie, ...guarded]).$castTo<boolean>());
  }

  #joinParents(select: Select): Select {
    let joined = select;
    for (const [link, parent] of this.#parents) {
      const tie = and(this.#tie(link, parent)).$castTo<boolean>();
      const table = `${parent.table.name} as ${parent.alias}`;
      joined = parent.#joinParents(joined.leftJoin(table, (join) => join.on(tie)));
    }
    return joined;
  }

  #tie({ keys }: TableLink, other: Scope): Sql[] {
    return keys.map(
      ([theirs, ours]) => sql`${other.#columnSql(theirs)} = ${this.#columnSql(ours)}`,
    );
  }

  /** Always with its table: a bare name could reach an outer table, or be text to SQLite. */
  #columnSql({ name, storedName }: Column): Sql {
    if (storedName === undefined) return sql.id(this.alias, name);
    return sql`${this.#aliasSql}.${quoted(storedName)}`;
  }
}

class ParentRow extends Operand {
  protected override comparable(): Sql {
    return this.refuse("is a parent row: name one of its fields");
  }
}

/** A child list, or the list of what lies at a path in each child. */
class ChildList extends ListOperand {
  readonly #exists: (test: Test<Scope>) => Sql;
  readonly #path: Segments;

  constructor(exists: (test: Test<Scope>) => Sql, path: Segments, site: Site) {
    // A child list is never null.
    super(computed(sql`1`, { kind: "binary" }), site);
    this.#exists = exists;
    this.#path = path;
  }

  override someValue(test: Test<Operand>): Sql {
    if (this.#path.length === 0) return this.refuse("is a list of rows: use { path, any }");
    return this.#exists((child) => child.field(this.site.field, this.#path).someValue(test));
  }

  override someRow(test: Test<Row>): Sql {
    if (this.#path.length === 0) return this.#exists(test);
    return this.#exists((child) => child.field(this.site.field, this.#path).someRow(test));
  }

  override plain(): Sql {
    return this.comparable();
  }
}
