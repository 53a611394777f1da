// Counts the elements that code reads, for the exercises about laziness.

export class Reads {
  count = 0;
  #isPaused = false;
  /** Each watched list's own array. */
  readonly #lists = new Map<unknown, readonly unknown[]>();
  readonly #copies = new WeakMap<object, boolean>();

  /** The variables, with lists that count each element taken, by a query or by other means. */
  watch(variables: Record<string, unknown>): Record<string, unknown> {
    const lists = Object.entries(variables)
      .filter(([, value]) => Array.isArray(value))
      .map(([name, list]) => [name, this.#watched(list as unknown[])]);
    const watched = Object.fromEntries(lists) as object;
    return { ...variables, ...watched, data: { ...(variables.data as object), ...watched } };
  }

  /** A query has taken an element. One from a whole copy of a list counts as one from the list. */
  takenFrom(source: unknown, isGenerated: boolean): void {
    if (isGenerated || (Array.isArray(source) && this.#isCopy(source))) this.count++;
  }

  /** For the playground's own looks at the data. */
  uncounted<T>(work: () => T): T {
    const wasPaused = this.#isPaused;
    this.#isPaused = true;
    try {
      return work();
    } finally {
      this.#isPaused = wasPaused;
    }
  }

  #watched(list: unknown[]): unknown[] {
    const watched = new Proxy(list, {
      get: (target, key) => {
        const isElement = key !== "length" && Object.hasOwn(target, key);
        if (isElement && !this.#isPaused) this.count++;
        return Reflect.get(target, key);
      },
    });
    this.#lists.set(watched, list);
    return watched;
  }

  #isCopy(source: readonly unknown[]): boolean {
    if (this.#lists.has(source)) return false;
    if (!this.#copies.has(source)) {
      const isCopy = [...this.#lists.values()].some(
        (list) => list.length === source.length && list.every((each) => source.includes(each)),
      );
      this.#copies.set(source, isCopy);
    }
    return this.#copies.get(source)!;
  }
}
