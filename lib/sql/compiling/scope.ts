// A table as one SELECT reads it, and the way from it to what a path names.
import { sql, type AliasedRawBuilder } from "kysely";
import { addressesArray, type Segments } from "../../paths/segments.js";
import { mismatch, type Reference } from "../../query/model/reference.js";
import type { ValueType } from "../../query/types/arguments.js";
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

/** A child list whose rows are joined, for totals. With a test, only to the rows that meet it. */
export interface Branch {
  readonly test?: Sql | undefined;
}

interface Join {
  readonly link: TableLink;
  readonly scope: Scope;
  readonly branch?: Branch | undefined;
}

export class Scope implements Row {
  readonly statement: Statement;
  readonly table: Table;
  readonly alias: string;
  /** For a table that is joined, the test that it has a row. */
  readonly presence: Sql | undefined;
  readonly #aliasSql: Sql;
  readonly #joins: Join[] = [];

  constructor(statement: Statement, table: Table, joinedBy?: TableLink) {
    this.statement = statement;
    this.table = table;
    this.alias = statement.newAlias();
    this.#aliasSql = sql.id(this.alias);
    this.presence = joinedBy && sql`${this.#columnSql(joinedBy.keys[0][0])} is not null`;
  }

  /**
   * Call it last: only the tables that have been asked for by then are joined. Each row is first
   * repeated for each row of `copies`.
   */
  selectFrom(
    db: Pick<Database, "selectFrom">,
    copies?: AliasedRawBuilder<unknown, string>,
  ): Select {
    const rows: Select = db.selectFrom(`${this.table.name} as ${this.alias}`);
    return this.#withJoins(
      copies ? rows.innerJoin(copies, (join) => join.on(sql<boolean>`true`)) : rows,
    );
  }

  /** The rows of `child` that belong to this row, as a subquery. Call it last too. */
  selectChildren(link: TableLink, child: Scope): Select {
    return child.selectFrom(SUBQUERY).where(and(this.#tie(link, child)).$castTo<boolean>());
  }

  /** Selects every column of this table, and none of its parents'. */
  selectAll(select: Select): Select {
    return this.#joins.length > 0 ? select.selectAll(this.alias) : select.selectAll();
  }

  /** With a `branch`, a path through a child list gives the value in one of its joined rows. */
  field(field: Reference, path: Segments = field.source, branch?: Branch): Operand {
    const link = this.table.linkAt(path);
    if (link) return this.#beyond(link, path.slice(link.path.length), field, branch);
    const column = this.table.columnAt(path);
    if (!column) throw mismatch(field, "has no column");
    const rest = path.slice(column.path.length);
    this.noteUse(column, field);
    return this.column(column, field, rest.length).at(rest);
  }

  /** A column, under the type that the rules give it. `field` lies `depth` names inside it. */
  column(column: Column, field: Reference, depth = 0): Operand {
    if (!isStorable(column.name)) throw mismatch(field, "has no column");
    const type = column.type ?? (isJson(column) ? undefined : declaredType(field, depth));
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

  /** The parent row, or the rows of a branch's child list. */
  joined(link: TableLink, branch?: Branch): Scope {
    const known = this.#joins.find((join) => join.link === link && join.branch === branch);
    if (known) return known.scope;
    const scope = new Scope(this.statement, link.target, link);
    this.#joins.push({ link, scope, branch });
    return scope;
  }

  #beyond(link: TableLink, path: Segments, field: Reference, branch?: Branch): Operand {
    if (link.isList) {
      if (!branch || path.length === 0 || addressesArray(path[0])) {
        return this.#children(link, path, field);
      }
      return this.joined(link, branch).field(field, path, branch);
    }
    const parent = this.joined(link);
    if (path.length > 0) return parent.field(field, path, branch);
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

  #withJoins(select: Select): Select {
    return this.#joins.reduce((joined, { link, scope, branch }) => {
      const tie = and([...this.#tie(link, scope), ...(branch?.test ? [branch.test] : [])]);
      const table = `${scope.table.name} as ${scope.alias}`;
      return scope.#withJoins(joined.leftJoin(table, (join) => join.on(tie.$castTo<boolean>())));
    }, select);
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

function declaredType({ type, part }: Reference, depth: number): ValueType | undefined {
  if (depth === 0) return type;
  return depth === 1 && part?.isDeclared ? "date" : undefined;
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
