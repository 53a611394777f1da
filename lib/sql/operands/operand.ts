// A field inside a statement. Each kind of column has a subclass, which keeps the two halves of one
// promise together: how a value is read back, and SQL that treats it as memory treats that reading.
import { sql } from "kysely";
import type { Segments } from "../../paths/segments.js";
import { mismatch, type Reference } from "../../query/model/reference.js";
import type { ValueType } from "../../query/types/arguments.js";
import { among, FALSE, type Sql } from "../dialect/sql.js";
import type { Storable } from "../dialect/storable.js";
import type { Traits } from "../mapping/table.js";
import type { Storage } from "../schema/storage.js";
import { unsound, type Statement } from "./statement.js";

export type OrderOperator = "<" | "<=" | ">" | ">=";

/** An expression, and what is known of its values. */
export interface Value extends Traits {
  readonly sql: Sql;
  /** Whether its type is the rule's, under which a "number" keeps every digit, as in memory. */
  readonly isExact?: boolean;
}

/** The use of a field that an operand is made for. */
export interface Site {
  readonly statement: Statement;
  readonly field: Reference;
  readonly create: (value: Value, site: Site) => Operand;
}

/** What has fields: the row of a table, a group, or an element of a list. */
export interface Row {
  field(field: Reference): Operand;
}

export type Test<T> = (subject: T) => Sql;

/** By itself, a value that is only ever null or not, such as bytes. */
export class Operand {
  readonly value: Value;
  readonly sql: Sql;
  readonly site: Site;

  constructor(value: Value, site: Site) {
    this.value = value;
    this.sql = value.sql;
    this.site = site;
  }

  /** The type that `value` has to have, to be compared with this. */
  typeFor(_value: Storable): ValueType | undefined {
    return this.value.type === "json" ? undefined : this.value.type;
  }

  /** If it is a day of the calendar, the zone at whose midnight it is read. Its parts are in that. */
  zoneOfDay(): string | undefined {
    return undefined;
  }

  /** What lies further down a path. */
  at(path: Segments): Operand {
    return path.length === 0 ? this : this.refuse("has no column");
  }

  isNull(): Sql {
    return sql`${this.sql} is null`;
  }

  isNotNull(): Sql {
    return sql`${this.sql} is not null`;
  }

  isIn(values: readonly Storable[]): Sql {
    return among(
      this.comparable(),
      values.map((value) => this.parameter(value)),
    );
  }

  /** A test that an index can serve, and that holds wherever `isIn` does. */
  indexHint(_values: readonly Storable[]): Sql | undefined {
    return undefined;
  }

  /** Whether it holds one of `values` in another type, if its type can differ from row to row. */
  holdsLookAlike(_values: readonly Storable[]): Sql | undefined {
    return undefined;
  }

  compare(op: OrderOperator, value: Storable): Sql {
    return sql`${this.comparable()} ${sql.raw(op)} ${this.parameter(value)}`;
  }

  /** Tests its text, and is false if it holds none. */
  testText(_test: Test<Sql>): Sql {
    return this.refuse("holds no text");
  }

  /** Itself, where any value but text or null is an error. */
  asText(): Operand {
    return this;
  }

  /** The text that a search for `needle` looks in, if there is any. */
  searched(_needle: string): Sql | undefined {
    return undefined;
  }

  /** Applies a test that is meant for a single value. */
  testSingle(test: Test<Operand>): Sql {
    return test(this);
  }

  /** One test if it is a list, and another if not. */
  ifList(_list: Test<Operand>, single: Test<Operand>): Sql {
    return single(this);
  }

  /** Whether `test` holds for one of its elements, or for itself if it is no list. */
  someValue(test: Test<Operand>): Sql {
    return test(this);
  }

  /** What a test of membership comes to, where this is no list. */
  notAList(): Sql {
    return this.refuse("is not a list");
  }

  /** A further test, for an index say, that holds wherever it contains `value`. */
  memberHint(_value: Storable): Sql | undefined {
    return undefined;
  }

  /** Whether `test` holds for one of the rows that it lists. */
  someRow(_test: Test<Row>): Sql {
    return this.refuse("is not among the source's relations");
  }

  /** Lets `use` test it many times over, where no index is wanted. */
  testOften(use: Test<Operand>): Sql {
    return use(this);
  }

  /** What to sort by. Each term is NULL where the value is. */
  sortTerms(_locale?: string): Sql[] {
    return [this.comparable()];
  }

  /** An expression that is equal for two rows just when their values are. */
  key(): Value {
    return { ...this.value, sql: this.comparable() };
  }

  extreme(kind: "min" | "max"): Value {
    const key = this.key();
    return { ...key, sql: sql`${sql.raw(kind)}(${key.sql})` };
  }

  /** It is NULL over no values. */
  sum(): Value {
    return this.refuse("holds no numbers to add");
  }

  average(): Value {
    return this.refuse("holds no numbers to add");
  }

  /** What an operator of one's own is given. */
  plain(): Sql {
    return this.sql;
  }

  /** What to select. */
  fetched(): Sql {
    return this.sql;
  }

  /** The value for what the driver gives, which is not null. */
  read(stored: unknown): unknown {
    return stored;
  }

  refuse(problem: string): never {
    throw mismatch(this.site.field, problem);
  }

  /** The expression that SQL's own equality and order are right for. */
  protected comparable(): Sql {
    return this.refuse("holds what cannot be compared, sorted or grouped");
  }

  protected parameter(value: Storable): Sql {
    return this.site.statement.dialect.parameter(value);
  }

  /** The operand for another expression of the same field. */
  protected derive(value: Value): Operand {
    return this.site.create(value, this.site);
  }

  protected unreadable(problem: string): never {
    throw unsound(this.site.field, problem);
  }
}

/** The value of an expression, which no index holds. */
export function computed(expression: Sql, storage: Storage, type?: Value["type"]): Value {
  return { sql: expression, storage, type, nullable: true, indexed: false };
}

/** A list, of which only the elements can be tested. */
export abstract class ListOperand extends Operand {
  override testSingle(): Sql {
    return this.refuse("is a list: use contains, or { path, any }");
  }

  override compare(): Sql {
    return this.testSingle();
  }

  override holdsLookAlike(values: readonly Storable[]): Sql | undefined {
    let ofElement: Sql | undefined;
    const test = this.someValue((element) => {
      ofElement = element.holdsLookAlike(values);
      return ofElement ?? FALSE;
    });
    return ofElement && test;
  }

  override ifList(list: Test<Operand>): Sql {
    return list(this);
  }

  abstract override someValue(test: Test<Operand>): Sql;

  protected override comparable(): Sql {
    return this.refuse("is a list, which a database cannot sort or group by");
  }
}
