/** A small seeded generator. Each case gets its own, so any case can be made again by itself. */
export class Random {
  #state: number;

  constructor(seed: number, index: number) {
    this.#state = seed;
    this.#state = this.#word() ^ Math.imul(index, 0x2545f491);
    this.#stride = (this.#word() ^ Math.imul(seed, 0x85ebca6b)) | 1;
  }

  /** With a stride of its own, one case's stream is no shifted copy of another's. */
  #stride = 0x9e3779b9;

  #word(): number {
    let word = (this.#state = (this.#state + this.#stride) | 0);
    word = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
    word = Math.imul(word ^ (word >>> 15), 0x735a2d97);
    return (word ^ (word >>> 15)) >>> 0;
  }

  /** From 0 up to 1. */
  next(): number {
    return this.#word() / 2 ** 32;
  }

  /** Both ends included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)];
  }

  times<T>(count: number, make: (index: number) => T): T[] {
    const items: T[] = [];
    for (let index = 0; index < count; index++) items.push(make(index));
    return items;
  }
}
