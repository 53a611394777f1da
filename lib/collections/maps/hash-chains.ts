import type { Create } from "./key-map.js";

const FIRST_CAPACITY = 8;

/** Slots are numbered from 1, so that a new typed array is full of chains that end at once. */
const NONE = 0;

/**
 * A hash table for keys whose hash the caller works out. Its entries are columns, not objects, so
 * a key costs some 30 bytes. The newest key of a chain is tried first, as in .NET: that decides the
 * answer if `equals` is not transitive.
 */
export class HashChains<V> {
  readonly #equals: (stored: unknown, key: unknown) => boolean;
  readonly #keys: unknown[] = [undefined];
  readonly #values: (V | undefined)[] = [undefined];
  #hashes = new Int32Array(FIRST_CAPACITY);
  /** For each slot, the next of its chain, or the next that is free. */
  #next = new Int32Array(FIRST_CAPACITY);
  /** For the low bits of a hash, the first slot of their chain. */
  #heads = new Int32Array(FIRST_CAPACITY);
  #lastUsed = NONE;
  #firstFree = NONE;

  constructor(equals: (stored: unknown, key: unknown) => boolean) {
    this.#equals = equals;
  }

  lookUp(key: unknown, hash: number, create?: Create<V>): V | undefined {
    const found = this.#find(key, hash);
    if (found !== NONE) return this.#values[found];
    if (!create) return undefined;
    const value = create(key);
    const slot = this.#takeSlot();
    this.#keys[slot] = key;
    this.#values[slot] = value;
    this.#hashes[slot] = hash;
    this.#link(slot);
    return value;
  }

  remove(key: unknown, hash: number): V | undefined {
    const slot = this.#find(key, hash);
    if (slot === NONE) return undefined;
    const value = this.#values[slot];
    this.#unlink(slot);
    this.#keys[slot] = undefined;
    this.#values[slot] = undefined;
    this.#next[slot] = this.#firstFree;
    this.#firstFree = slot;
    return value;
  }

  #chainOf(hash: number): number {
    return hash & (this.#heads.length - 1);
  }

  #find(key: unknown, hash: number): number {
    for (let slot = this.#heads[this.#chainOf(hash)]; slot !== NONE; slot = this.#next[slot]) {
      if (this.#hashes[slot] === hash && this.#equals(this.#keys[slot], key)) return slot;
    }
    return NONE;
  }

  #link(slot: number): void {
    const chain = this.#chainOf(this.#hashes[slot]);
    this.#next[slot] = this.#heads[chain];
    this.#heads[chain] = slot;
  }

  #unlink(slot: number): void {
    const chain = this.#chainOf(this.#hashes[slot]);
    let previous = this.#heads[chain];
    if (previous === slot) {
      this.#heads[chain] = this.#next[slot];
      return;
    }
    while (this.#next[previous] !== slot) previous = this.#next[previous];
    this.#next[previous] = this.#next[slot];
  }

  #takeSlot(): number {
    const free = this.#firstFree;
    if (free !== NONE) {
      this.#firstFree = this.#next[free];
      return free;
    }
    if (this.#lastUsed + 1 === this.#hashes.length) this.#grow();
    return ++this.#lastUsed;
  }

  /** No slot is free when this is called, so every one is linked anew. */
  #grow(): void {
    const capacity = this.#hashes.length * 2;
    const hashes = new Int32Array(capacity);
    hashes.set(this.#hashes);
    this.#hashes = hashes;
    this.#next = new Int32Array(capacity);
    this.#heads = new Int32Array(capacity);
    for (let slot = 1; slot <= this.#lastUsed; slot++) this.#link(slot);
  }
}
