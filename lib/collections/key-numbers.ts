import type { Equality } from "../comparers/equality.js";
import { isInt32 } from "../values.js";
import { IntegerTable, NOT_FOUND } from "./maps/integer-table.js";
import type { KeyMap } from "./maps/key-map.js";
import { mapFor } from "./maps/map-for.js";
import { textMap } from "./maps/text-map.js";

export { NOT_FOUND };

/**
 * Numbers the distinct keys from 0, in the order in which they are first seen. Groups, joins and
 * sets rest on it. Integers and strings have ways of their own, short enough to be inlined.
 */
export class KeyNumbers {
  /** How many numbers have been given out. */
  size = 0;
  readonly #equality: Equality;
  readonly #isDefault: boolean;
  // Each is made on first use.
  #integers: IntegerTable | undefined;
  #texts: KeyMap<number> | undefined;
  #others: KeyMap<number> | undefined;
  readonly #nextNumber = (): number => this.size++;

  constructor(equality: Equality) {
    this.#equality = equality;
    this.#isDefault = equality.structural === true;
  }

  /** The number of `key`, or `NOT_FOUND`. */
  find(key: unknown): number {
    if (this.#isDefault && isInt32(key)) return this.#integers?.find(key) ?? NOT_FOUND;
    return this.#mapOf(key)(key, "find") ?? NOT_FOUND;
  }

  /** The number of `key`. If the key is new, that is the `size` before this call. */
  findOrAdd(key: unknown): number {
    if (this.#isDefault) {
      if (isInt32(key)) return this.#findOrAddInteger(key);
      if (typeof key === "string") return (this.#texts ??= textMap())(key, this.#nextNumber)!;
    }
    return this.#mapOf(key)(key, this.#nextNumber)!;
  }

  /** Gives out a number that belongs to no key. */
  reserve(): number {
    return this.#nextNumber();
  }

  /** Adds `key`, and tells whether it was new. */
  add(key: unknown): boolean {
    const { size } = this;
    return this.findOrAdd(key) === size;
  }

  /** Removes `key`, and tells whether it was there. Its number is not used again. */
  delete(key: unknown): boolean {
    if (!this.#isDefault || !isInt32(key)) return this.#mapOf(key)(key, "remove") !== undefined;
    if (this.find(key) === NOT_FOUND) return false;
    this.#integers!.set(key, NOT_FOUND);
    return true;
  }

  #findOrAddInteger(key: number): number {
    this.#integers ??= new IntegerTable();
    const number = this.#integers.find(key);
    if (number !== NOT_FOUND) return number;
    this.#integers.set(key, this.size);
    return this.size++;
  }

  #mapOf(key: unknown): KeyMap<number> {
    if (this.#isDefault && typeof key === "string") return (this.#texts ??= textMap());
    return (this.#others ??= mapFor(this.#equality));
  }
}
