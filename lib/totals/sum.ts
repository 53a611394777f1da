import { DecimalTotal } from "../decimals.js";

/** A number with fewer units has at most 15 digits, so those are the digits it is written with. */
const MAX_UNITS = 1e15;
const MAX_PLACES = 12;

/** Adds numbers as they are written, so that 0.1 and 0.2 make 0.3. Taking one away is exact too. */
export class ExactSum {
  #count = 0;
  #bigints = 0;
  /** Prices and counts, the usual case, are added here as whole units, such as cents. */
  #units = 0;
  #places = 0;
  #unitsInOne = 1;
  /** Whatever does not fit in `#units`. */
  #rest: DecimalTotal | undefined;
  /** How many times NaN and each infinity have been added. */
  #nonFinite: Map<number, number> | undefined;

  /** Takes a number, a bigint or decimal text. A `sign` of -1 takes away one that was added. */
  add(value: number | bigint | string, sign = 1): void {
    this.#count += sign;
    if (typeof value !== "number" || !this.#addUnits(value * sign)) this.#addSlowly(value, sign);
  }

  get hasBigint(): boolean {
    return this.#bigints > 0;
  }

  /** The sum of the NaNs and infinities. Unless it is 0, it is the total and the mean. */
  get unbounded(): number {
    if (!this.#nonFinite) return 0;
    let sum = 0;
    for (const [value, times] of this.#nonFinite) if (times > 0) sum += value;
    return sum;
  }

  /** The number nearest to the total. */
  toNumber(): number {
    const { unbounded } = this;
    if (unbounded !== 0) return unbounded;
    return this.#rest ? this.#gathered().toNumber() : this.#units / this.#unitsInOne;
  }

  /** The total, if it is a whole number. */
  toBigInt(): bigint | undefined {
    return this.unbounded === 0 ? this.#gathered().toBigInt() : undefined;
  }

  /** The exact total of the finite values, as text with an exponent. */
  toString(): string {
    return this.#gathered().toString();
  }

  /** The number nearest to the mean, or null if there are no values. */
  mean(): number | null {
    if (this.#count === 0) return null;
    const { unbounded } = this;
    if (unbounded !== 0) return unbounded;
    const divisor = this.#unitsInOne * this.#count;
    const roundsOnce = !this.#rest && Number.isSafeInteger(divisor);
    return roundsOnce ? this.#units / divisor : Number(this.meanText());
  }

  /** The mean, with far more digits than a number keeps. */
  meanText(): string {
    return this.#gathered().dividedBy(this.#count);
  }

  #addUnits(value: number): boolean {
    const units = Math.round(value * this.#unitsInOne);
    const sum = this.#units + units;
    const isExact = units / this.#unitsInOne === value && Math.abs(units) < MAX_UNITS;
    if (!isExact || Math.abs(sum) > Number.MAX_SAFE_INTEGER) return false;
    this.#units = sum;
    return true;
  }

  #addSlowly(value: number | bigint | string, sign: number): void {
    if (typeof value === "number") {
      if (!Number.isFinite(value)) {
        this.#nonFinite ??= new Map();
        this.#nonFinite.set(value, (this.#nonFinite.get(value) ?? 0) + sign);
        return;
      }
      if (this.#makeRoomFor(value) && this.#addUnits(value * sign)) return;
    }
    if (typeof value === "bigint") this.#bigints += sign;
    this.#gathered().add(value, sign);
  }

  /** Changes to the largest unit that measures `value` too, if there is one. */
  #makeRoomFor(value: number): boolean {
    let unitsInOne = this.#unitsInOne;
    for (let places = this.#places; places <= MAX_PLACES; places++, unitsInOne *= 10) {
      const units = Math.round(value * unitsInOne);
      if (Math.abs(units) >= MAX_UNITS) return false;
      if (units / unitsInOne !== value) continue;
      const factor = unitsInOne / this.#unitsInOne;
      if (Math.abs(this.#units * factor) >= MAX_UNITS) this.#gathered();
      this.#units *= factor;
      this.#places = places;
      this.#unitsInOne = unitsInOne;
      return true;
    }
    return false;
  }

  /** Moves the units over to the rest, which is then the whole total. */
  #gathered(): DecimalTotal {
    this.#rest ??= new DecimalTotal();
    if (this.#units !== 0) this.#rest.add(`${this.#units}e-${this.#places}`);
    this.#units = 0;
    return this.#rest;
  }
}
