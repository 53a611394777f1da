// Feeds what rows hold in a field to the exact sum, and gives its total in the rows' kind of number.
import { isCollection } from "../../paths/collections.js";
import { ExactSum } from "../../totals/sum.js";
import { isFunction, isObject, typeName, type Members } from "../../values.js";
import { exactNumber, exactValue, isWhole, plainDecimal } from "../model/decimal-text.js";
import { mismatch, type Reference } from "../model/reference.js";
import { toDeclared } from "./declared-types.js";
import { decimalOf, isInstance, meaningOf } from "./meanings.js";

type DecimalClass = { new (text: string): unknown; fromString?: (text: string) => unknown };

export class Sum {
  readonly #field: Reference;
  readonly #sum = new ExactSum();
  #hasFraction = false;
  /** Whether anything was written out in full: decimal text, or a decimal of any class. */
  #hasDecimal = false;
  #decimalClass: DecimalClass | undefined;

  constructor(field: Reference) {
    this.#field = field;
  }

  /** Takes what a row holds, before any conversion to a declared type. It is not null. */
  add(held: unknown): void {
    const value = meaningOf(toDeclared(held, this.#field));
    this.#hasDecimal ||= typeof held === "string" || isObject(held);
    if (typeof value === "number" || typeof value === "bigint") {
      this.#hasFraction ||= typeof value === "number" && !Number.isInteger(value);
      this.#sum.add(value);
    } else if (isInstance(value) && value.kind === "decimal") {
      this.#sum.add(value.text);
      if (!this.#field.type) this.#decimalClass ??= decimalClassOf(held as Members);
    } else {
      const hint = typeof held === "string" ? ' unless the rule types says "number"' : "";
      const kind = isCollection(held) ? "a list" : typeName(held);
      throw mismatch(this.#field, `holds ${kind}, which cannot be added${hint}`);
    }
  }

  /** The total, in the kind of number that the rows hold. */
  total(): unknown {
    const { unbounded, hasBigint } = this.#sum;
    if (unbounded !== 0) return unbounded;
    const text = plainDecimal(this.#sum.toString()) ?? this.#refuse("sum");
    if (this.#decimalClass) return this.#inClass(this.#decimalClass, text);
    if ((hasBigint || this.#field.type === "bigint") && isWhole(text)) return BigInt(text);
    if (this.#hasDecimal) return exactValue(text);
    // Numbers with fractions may be rounded measurements, and their total is no better.
    return this.#hasFraction && !hasBigint
      ? this.#nearest(text, "sum")
      : this.#exactly(text, "sum");
  }

  average(): number | null {
    const mean = this.#sum.mean();
    const mayLoseDigits =
      this.#sum.unbounded === 0 && Math.abs(mean ?? 0) > Number.MAX_SAFE_INTEGER;
    return mayLoseDigits ? this.#exactly(this.#sum.meanText(), "average") : mean;
  }

  /** Rounds a fraction, but never a digit before the point. */
  #nearest(text: string, what: string): number {
    const number = Number(text);
    return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : this.#exactly(text, what);
  }

  #exactly(text: string, what: string): number {
    return exactNumber(plainDecimal(text) ?? this.#refuse(what)) ?? this.#refuse(what);
  }

  #inClass(Decimal: DecimalClass, text: string): unknown {
    try {
      const total = Decimal.fromString ? Decimal.fromString(text) : new Decimal(text);
      if (decimalOf(meaningOf(total)) === text) return total;
    } catch {
      // A Decimal128 holds 34 digits.
    }
    return this.#refuse("sum");
  }

  #refuse(what: string): never {
    throw mismatch(this.#field, `has a total that would lose digits: its ${what} is too long`);
  }
}

/** The class of a decimal that can also hold a sum of them. */
function decimalClassOf(held: Members): DecimalClass | undefined {
  const holdsAny = isFunction(held.plus) || held._bsontype === "Decimal128";
  return holdsAny ? (held.constructor as unknown as DecimalClass) : undefined;
}
