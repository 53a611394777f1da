/** A queue that can also be shortened from the back. Unlike `Array#shift`, it is quick at any size. */
export class Queue<T> {
  #items: (T | undefined)[] = [];
  #start = 0;

  get size(): number {
    return this.#items.length - this.#start;
  }

  get first(): T | undefined {
    return this.#items[this.#start];
  }

  get last(): T | undefined {
    return this.#items.at(-1);
  }

  push(item: T): void {
    this.#items.push(item);
  }

  /** Takes out the last item. There must be one. */
  pop(): T {
    return this.#items.pop()!;
  }

  /** Takes out the first item. There must be one. */
  shift(): T {
    const item = this.#items[this.#start]!;
    this.#items[this.#start++] = undefined;
    // Copying only once half is spent costs a constant time for each item.
    if (this.#start > 32 && this.#start > this.size) {
      this.#items = this.#items.slice(this.#start);
      this.#start = 0;
    }
    return item;
  }
}
