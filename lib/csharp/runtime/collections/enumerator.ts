/** .NET's `IEnumerator<T>`. */
export interface IEnumerator<T> {
  readonly current: T;
  moveNext(): boolean;
  dispose?(): void;
}

/** The elements of an enumerator, which is then disposed of. */
export function* iterate<T>(enumerator: IEnumerator<T>): Generator<T> {
  try {
    while (enumerator.moveNext()) yield enumerator.current;
  } finally {
    enumerator.dispose?.();
  }
}

/** Reads an iterable as .NET's `IEnumerator<T>` does. It is a JavaScript iterator too. */
export class Enumerator<T> implements Iterator<T>, IEnumerator<T> {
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
