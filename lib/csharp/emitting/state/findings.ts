/**
 * Facts about the whole program, which one place finds and another needs: that a null reaches a
 * declaration, or that a record is printed. They only grow. A pass that was told "no" about a fact
 * that it later found has to be run again.
 */
export class Findings {
  readonly #found = new Set<object | string>();
  readonly #denied = new Set<object | string>();
  #isStale = false;

  get isStale(): boolean {
    return this.#isStale;
  }

  beginPass(): void {
    this.#denied.clear();
    this.#isStale = false;
  }

  has(fact: object | string): boolean {
    if (this.#found.has(fact)) return true;
    this.#denied.add(fact);
    return false;
  }

  /** Gives whether the fact is new. */
  add(fact: object | string): boolean {
    if (this.#found.has(fact)) return false;
    this.#found.add(fact);
    if (this.#denied.has(fact)) this.#isStale = true;
    return true;
  }
}
