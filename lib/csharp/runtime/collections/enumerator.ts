/** .NET's `IEnumerator<T>`. It is a JavaScript iterator too. */
export class Enumerator<T> implements Iterator<T> {
  /** The element that `moveNext` last found. */
  current!: T;
  readonly #iterator: Iterator<T>;

  constructor(source: Iterable<T>) {
    this.#iterator = source[Symbol.iterator]();
  }

  moveNext(): boolean {
    const step = this.next();
    if (!step.done) this.current = step.value;
    return !step.done;
  }

  dispose(): void {
    this.#iterator.return?.();
  }

  next(): IteratorResult<T> {
    return this.#iterator.next();
  }

  return(): IteratorResult<T> {
    this.dispose();
    return { done: true, value: undefined };
  }
}
