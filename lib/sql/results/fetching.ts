// The terms that a statement selects, and the way back from a record to their values.
import type { AliasedRawBuilder } from "kysely";
import { InvalidOperationError } from "../../errors.js";
import { isNull, type Members } from "../../values.js";
import type { Sql } from "../dialect/sql.js";
import { plainName } from "../mapping/table.js";
import type { Operand } from "../operands/operand.js";

/** A name that stays itself in a database, and under Kysely's plugins but for its case. */
const SIMPLE_NAME = /^[A-Za-z]\w{0,30}$/;
const OWN_PREFIX = "truelinq";

/** Starts the aliases of a page's positions. */
export const POSITION_PREFIX = `${OWN_PREFIX}at`;

export type Reader = (record: Members) => unknown;

export type Fetchable = Pick<Operand, "fetched" | "read">;

export class Fetching {
  readonly terms: AliasedRawBuilder<unknown, string>[] = [];
  readonly aliases: string[] = [];
  readonly #taken = new Set<string>();

  /** Selects an operand, under `name` if that is fit to be an alias. */
  add(operand: Fetchable, name = ""): Reader {
    const alias = this.addTerm(operand.fetched(), name);
    return readerOf(operand, alias);
  }

  /** Selects an expression, and gives its alias. */
  addTerm(term: Sql, name = ""): string {
    const plain = plainName(name);
    const isFit =
      SIMPLE_NAME.test(name) && !plain.startsWith(OWN_PREFIX) && !this.#taken.has(plain);
    const alias = isFit ? name : `${OWN_PREFIX}${this.terms.length}`;
    this.#taken.add(plainName(alias));
    this.terms.push(term.as(alias));
    this.aliases.push(alias);
    return alias;
  }

  /** Whether a record has `key` for another reason than that its table has. */
  isAdded(key: string): boolean {
    const plain = plainName(key);
    return this.#taken.has(plain) || plain.startsWith(POSITION_PREFIX);
  }
}

/** Reads an operand's value from a record, in which a plugin may have respelt its name. */
export function readerOf(operand: Pick<Operand, "read">, name: string): Reader {
  let key: string | undefined;
  return (record) => {
    const stored = record[(key ??= keyOf(record, name))];
    return isNull(stored) ? stored : operand.read(stored);
  };
}

function keyOf(record: Members, name: string): string {
  if (Object.hasOwn(record, name)) return name;
  const key = Object.keys(record).find((each) => plainName(each) === plainName(name));
  if (key !== undefined) return key;
  throw new InvalidOperationError("The table lacks a column that the source maps.", {
    cause: { columns: [name] },
  });
}
