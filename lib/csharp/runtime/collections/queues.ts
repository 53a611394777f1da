import { Comparer } from "../../../comparers/comparer.js";
import { InvalidOperationError } from "../../../errors.js";

/** .NET's `Stack`. It is enumerated from the top. */
export class Stack<T> implements Iterable<T> {
  readonly #items: T[];

  constructor(items: Iterable<T> = []) {
    this.#items = [...items];
  }

  get size(): number {
    return this.#items.length;
  }

  push(item: T): void {
    this.#items.push(item);
  }

  peek(): T {
    if (this.size === 0) throw new InvalidOperationError("Stack empty.");
    return this.#items[this.size - 1];
  }

  pop(): T {
    const top = this.peek();
    this.#items.pop();
    return top;
  }

  clear(): void {
    this.#items.length = 0;
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let index = this.size - 1; index >= 0; index--) yield this.#items[index];
  }
}

/** .NET's `Queue`. Unlike an array's `shift`, `dequeue` takes constant time. */
export class Queue<T> implements Iterable<T> {
  #items: T[];
  #head = 0;

  constructor(items: Iterable<T> = []) {
    this.#items = [...items];
  }

  get size(): number {
    return this.#items.length - this.#head;
  }

  enqueue(item: T): void {
    this.#items.push(item);
  }

  peek(): T {
    if (this.size === 0) throw new InvalidOperationError("Queue empty.");
    return this.#items[this.#head];
  }

  dequeue(): T {
    const first = this.peek();
    this.#head++;
    if (this.#head > this.size) {
      this.#items = this.#items.slice(this.#head);
      this.#head = 0;
    }
    return first;
  }

  clear(): void {
    this.#items = [];
    this.#head = 0;
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let index = 0; index < this.size; index++) yield this.#items[this.#head + index];
  }
}

/** Each entry of the heap has this many children, as in .NET, so that ties leave in its order. */
const CHILDREN = 4;

/** .NET's `PriorityQueue`: the element with the least priority leaves first. */
export class PriorityQueue<T, P> {
  readonly #heap: [element: T, priority: P][] = [];
  readonly #compare: (left: P, right: P) => number;

  constructor(compare: (left: P, right: P) => number = Comparer.default.compare) {
    this.#compare = compare;
  }

  get size(): number {
    return this.#heap.length;
  }

  enqueue(element: T, priority: P): void {
    const heap = this.#heap;
    let at = heap.length;
    while (at > 0) {
      const parent = Math.floor((at - 1) / CHILDREN);
      if (this.#compare(priority, heap[parent][1]) >= 0) break;
      heap[at] = heap[parent];
      at = parent;
    }
    heap[at] = [element, priority];
  }

  /** The first element, with its priority. */
  peek(): [element: T, priority: P] {
    if (this.size === 0) throw new InvalidOperationError("Queue empty.");
    return this.#heap[0];
  }

  /** Takes out the first element, and gives it with its priority. */
  dequeue(): [element: T, priority: P] {
    const heap = this.#heap;
    const first = this.peek();
    const last = heap.pop()!;
    let at = 0;
    while (at * CHILDREN + 1 < heap.length) {
      const child = this.#leastChild(at);
      if (this.#compare(last[1], heap[child][1]) <= 0) break;
      heap[at] = heap[child];
      at = child;
    }
    if (heap.length > 0) heap[at] = last;
    return first;
  }

  clear(): void {
    this.#heap.length = 0;
  }

  #leastChild(parent: number): number {
    let least = parent * CHILDREN + 1;
    const end = Math.min(least + CHILDREN, this.size);
    for (let child = least + 1; child < end; child++) {
      if (this.#compare(this.#heap[child][1], this.#heap[least][1]) < 0) least = child;
    }
    return least;
  }
}
