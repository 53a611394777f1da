import { newInts } from "../../int-arrays.js";
import { SEED } from "./hashes.js";

/** What `find` gives for a key that is not there. */
export const NOT_FOUND = -1;

/** A new array is all free slots. */
const FREE = 0;

/** Keeps every stored number clear of `FREE`, even the `NOT_FOUND` of a key that was removed. */
const OFFSET = 2;

/** 64 bytes: the longest typed array that V8 makes as cheaply as an object. */
const FIRST_SLOT_BITS = 3;

/** Up to this many slots the table grows fourfold, as making an array costs more than its size does. */
const FAST_GROWTH_BITS = 16;

/**
 * A number from 0 up for each of some 32-bit integers. A `Map` takes over twice as long, since its
 * lookup is a call and this one is inlined. A key whose slot is taken goes in the next free one.
 */
export class IntegerTable {
  /** Each slot is a key and then its number plus `OFFSET`. */
  #cells = newInts(2 << FIRST_SLOT_BITS);
  #slotBits = FIRST_SLOT_BITS;
  #size = 0;

  find(key: number): number {
    const stored = this.#cells[this.#cellOf(key) + 1];
    return stored === FREE ? NOT_FOUND : stored - OFFSET;
  }

  /** To remove a key, set it to `NOT_FOUND`. */
  set(key: number, number: number): void {
    if (!this.#put(key, number + OFFSET)) return;
    // Half the slots stay free, to keep the runs of taken ones short.
    if (++this.#size * 4 > this.#cells.length) this.#grow();
  }

  /** Where `key` is, or else where it would go. */
  #cellOf(key: number): number {
    const cells = this.#cells;
    // The high bits of a product with the golden ratio spread a run of keys evenly.
    let cell = (Math.imul(key ^ SEED, 0x9e3779b1) >>> (32 - this.#slotBits)) * 2;
    while (cells[cell] !== key && cells[cell + 1] !== FREE) cell = (cell + 2) & (cells.length - 1);
    return cell;
  }

  /** Tells whether it took a free slot. */
  #put(key: number, stored: number): boolean {
    const cells = this.#cells;
    const cell = this.#cellOf(key);
    const wasFree = cells[cell + 1] === FREE;
    cells[cell] = key;
    cells[cell + 1] = stored;
    return wasFree;
  }

  #grow(): void {
    const cells = this.#cells;
    this.#slotBits += this.#slotBits < FAST_GROWTH_BITS ? 2 : 1;
    this.#cells = newInts(2 << this.#slotBits);
    for (let cell = 0; cell < cells.length; cell += 2) {
      if (cells[cell + 1] !== FREE) this.#put(cells[cell], cells[cell + 1]);
    }
  }
}
