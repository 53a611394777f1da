// What the parts of one statement share while it is compiled.
import { sql } from "kysely";
import { ArgumentError, InvalidOperationError } from "../../errors.js";
import { joinPath } from "../../paths/segments.js";
import { mismatch, type Reference } from "../../query/model/reference.js";
import type { Dialect } from "../dialect/dialect.js";
import type { Sql } from "../dialect/sql.js";
import type { Operators } from "../mapping/mapping.js";
import type { Collations } from "../schema/storage.js";

/** What a source knows of its database. */
export interface Setting {
  readonly dialect: Dialect;
  readonly operators: Operators;
  /** Unknown unless the schema was read. */
  readonly collations?: Collations;
}

/** A field that the database may reject, as nothing could check it first. */
export interface Use {
  readonly field: Reference;
  /** Its column with the table's alias, if nothing vouches that there is one. */
  readonly guess?: string;
}

const FAULT = "truelinq fault";

/** Each is a subquery, and a thousand of them take PostgreSQL many seconds to plan. */
const MOST_JSON_TESTS = 200;

export class Statement {
  readonly dialect: Dialect;
  readonly operators: Operators;
  readonly collations: Collations | undefined;
  readonly uses: Use[] = [];
  /** How many tests so far can fail on a row that is sound. */
  undecidables = 0;
  /** Whether it holds a cursor's values, which a client may have made up. */
  hasCursor = false;
  readonly #faults: (() => Error)[] = [];
  #aliases = 0;
  #jsonTests = 0;

  constructor({ dialect, operators, collations }: Setting) {
    this.dialect = dialect;
    this.operators = operators;
    this.collations = collations;
  }

  /** How many tests so far can end the statement. */
  get faults(): number {
    return this.#faults.length;
  }

  newAlias(): string {
    return `t${this.#aliases++}`;
  }

  countJsonTest(): void {
    this.#jsonTests++;
    if (this.#jsonTests <= MOST_JSON_TESTS) return;
    throw new ArgumentError(
      `On SQL, a query is limited to ${MOST_JSON_TESTS} tests of JSON values.`,
    );
  }

  /** A test that ends the statement, as memory would throw: the query does not fit `value`. */
  undecidable(field: Reference, problem: string, value: Sql): Sql {
    this.undecidables++;
    return this.#fail(() => mismatch(field, problem), value);
  }

  /** A test that ends the statement because `value` is not what its column should hold. */
  unsound(field: Reference, problem: string, value: Sql): Sql {
    return this.#fail(() => unsound(field, problem), value);
  }

  /** The error that a database's message stands for, if one of those tests caused it. */
  faultIn(message: string): Error | undefined {
    const number = new RegExp(`${FAULT} (\\d+)`).exec(message)?.[1];
    return this.#faults[Number(number)]?.();
  }

  #fail(toError: () => Error, value: Sql): Sql {
    const message = sql.lit(`${FAULT} ${this.#faults.push(toError) - 1}`);
    return this.dialect.fail(message, value);
  }
}

/** The error for stored data that cannot be taken as its type, which is not the caller's doing. */
export function unsound({ label, source }: Reference, problem: string): Error {
  const subject = label === undefined ? "A field of the query's rules" : `The field ${label}`;
  return new InvalidOperationError(`${subject} ${problem}.`, { cause: { path: joinPath(source) } });
}
