import { EqualityComparer } from "../../../comparers/equality-comparer.js";
import { ArgumentNullError, InvalidOperationError } from "../../../errors.js";

/** .NET's `LinkedListNode<T>`. Only its list sets its links. */
export class LinkedListNode<T> {
  list: LinkedList<T> | undefined;
  next: LinkedListNode<T> | undefined;
  previous: LinkedListNode<T> | undefined;

  constructor(public value: T) {}
}

type Link<T> = LinkedListNode<T> | undefined;

/** .NET's `LinkedList<T>`. */
export class LinkedList<T> implements Iterable<T> {
  #first: Link<T>;
  #last: Link<T>;
  #size = 0;
  #changes = 0;

  constructor(items: Iterable<T> = []) {
    for (const item of items) this.addLast(new LinkedListNode(item));
  }

  get first(): Link<T> {
    return this.#first;
  }

  get last(): Link<T> {
    return this.#last;
  }

  get size(): number {
    return this.#size;
  }

  addFirst(node: LinkedListNode<T>): LinkedListNode<T> {
    return this.#insert(node, undefined, this.#first);
  }

  addLast(node: LinkedListNode<T>): LinkedListNode<T> {
    return this.#insert(node, this.#last, undefined);
  }

  addBefore(next: Link<T>, node: LinkedListNode<T>): LinkedListNode<T> {
    return this.#insert(node, this.#own(next).previous, next);
  }

  addAfter(previous: Link<T>, node: LinkedListNode<T>): LinkedListNode<T> {
    return this.#insert(node, previous, this.#own(previous).next);
  }

  find(value: T, direction: "next" | "previous" = "next"): Link<T> {
    let node = direction === "next" ? this.#first : this.#last;
    while (node && !EqualityComparer.default.equals(node.value, value)) node = node[direction];
    return node;
  }

  add(value: T): void {
    this.addLast(new LinkedListNode(value));
  }

  has(value: T): boolean {
    return this.find(value) !== undefined;
  }

  delete(value: T): boolean {
    const node = this.find(value);
    if (node) this.remove(node);
    return node !== undefined;
  }

  remove(link: Link<T>): void {
    const node = this.#own(link);
    this.#join(node.previous, node.next);
    node.list = node.next = node.previous = undefined;
    this.#size--;
  }

  removeFirst(): void {
    this.remove(this.#first ?? empty());
  }

  removeLast(): void {
    this.remove(this.#last ?? empty());
  }

  clear(): void {
    while (this.#first) this.remove(this.#first);
  }

  *[Symbol.iterator](): Iterator<T> {
    const changes = this.#changes;
    for (let node = this.#first; node; node = node.next) {
      yield node.value;
      if (changes !== this.#changes) {
        throw new InvalidOperationError(
          "Collection was modified after the enumerator was instantiated.",
        );
      }
    }
  }

  #own(node: Link<T>): LinkedListNode<T> {
    if (!node) throw new ArgumentNullError("node");
    if (node.list === this) return node;
    throw new InvalidOperationError("The LinkedList node does not belong to current LinkedList.");
  }

  #insert(node: LinkedListNode<T>, previous: Link<T>, next: Link<T>): LinkedListNode<T> {
    if (node.list) {
      throw new InvalidOperationError("The LinkedList node already belongs to a LinkedList.");
    }
    node.list = this;
    this.#join(previous, node);
    this.#join(node, next);
    this.#size++;
    return node;
  }

  #join(previous: Link<T>, next: Link<T>): void {
    if (previous) previous.next = next;
    else this.#first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    this.#changes++;
  }
}

function empty(): never {
  throw new InvalidOperationError("The LinkedList is empty.");
}
