// A grouping as a subquery, whose keys and totals the outer query reads as it would read columns.
import { sql } from "kysely";
import { joinPath, quote, startsWith, type Segments } from "../../paths/segments.js";
import type { Grouping, Total } from "../../query/model/grouping.js";
import { mismatch, type Reference } from "../../query/model/reference.js";
import { createOperand, siteOf } from "../databases.js";
import { SUBQUERY, type Database, type Select, type Sql } from "../dialect/sql.js";
import type { Operand, Row, Value } from "../operands/operand.js";
import type { Scope } from "./scope.js";
import { totalsOf, type Totals } from "./totals.js";

export class Groups implements Row {
  /** The keys and then the totals, by their names in a group. */
  readonly fields: readonly Reference[];
  readonly #scope: Scope;
  readonly #values: readonly Value[];
  readonly #keyCount: number;
  readonly #totals: readonly Total[];
  readonly #copies: Totals["copies"];
  readonly #alias: string;

  constructor(scope: Scope, { keys, totals }: Grouping) {
    this.#scope = scope;
    this.#alias = scope.statement.newAlias();
    this.#keyCount = keys.length;
    this.#totals = totals;
    const ofKeys = keys.map((key) => scope.field(key).key());
    const { values, copies } = totalsOf(scope, totals);
    this.#values = [...ofKeys, ...values];
    this.#copies = copies;
    this.fields = [...keys.map(({ name }) => name), ...totals.map(({ name }) => [name])].map(
      fieldNamed,
    );
  }

  field(field: Reference): Operand {
    const place = this.fields.findIndex(({ name }) => startsWith(field.source, name));
    const rest = field.source.slice(this.fields[place]?.name.length);
    if (place < 0 || rest.length > (field.part ? 1 : 0)) {
      throw mismatch(field, "is no key and no total of the groups");
    }
    if (rest.length > 0) return this.stored(place, field).at(rest);
    const { value, site } = this.stored(place, field);
    if (this.#totals[place - this.#keyCount]?.kind !== "sum") return createOperand(value, site);
    return createOperand({ ...value, sql: sql`coalesce(${value.sql}, 0)`, nullable: false }, site);
  }

  /** A key or a total as the subquery has it, where the sum of nothing is still NULL. */
  stored(place: number, field = this.fields[place]): Operand {
    const value = { ...this.#values[place], sql: sql.id(this.#alias, `v${place}`), indexed: false };
    return createOperand(value, siteOf(this.#scope.statement, field));
  }

  selectFrom(db: Pick<Database, "selectFrom">, filter: Sql | undefined): Select {
    const terms = this.#values.map((value, place) => value.sql.as(`v${place}`));
    // With no key, it takes a total to make one row of none.
    const hasTotals = terms.length > this.#keyCount;
    let groups = this.#scope
      .selectFrom(SUBQUERY, this.#copies)
      .select(hasTotals ? terms : [...terms, sql`count(*)`.as("n")]);
    if (filter) groups = groups.where(filter.$castTo<boolean>());
    // By their places, since a database cannot tell that two parameters are the same.
    for (let place = 1; place <= this.#keyCount; place++) groups = groups.groupBy(sql.lit(place));
    return db.selectFrom(groups.as(this.#alias));
  }
}

function fieldNamed(name: Segments): Reference {
  return { name, source: name, label: quote(joinPath(name)) };
}
