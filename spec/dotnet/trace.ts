import type { Case } from "./case.js";
import { show } from "./values.js";

/** Thrown by the source, callback or comparer that a case tells to fail. */
export class PlantedError extends Error {
  override name = "PlantedError";
}

/** Logs pulls, calls and closes. Sources, callbacks and comparers are numbered as they are made. */
export class Trace {
  readonly calls: number[] = [];
  readonly #events: string[] = [];
  readonly #open = new Set<{ part: number }>();
  readonly #logging: boolean;
  readonly #faultyPart: number | undefined;
  #usesBeforeFault: number;
  #parts = 0;

  constructor({ untraced, fault }: Case) {
    this.#logging = !untraced;
    this.#faultyPart = fault?.part;
    this.#usesBeforeFault = fault?.after ?? 0;
  }

  /** What happened, and last any iterator that was neither read to its end nor closed. */
  get events(): string[] {
    return [...this.#events, ...Array.from(this.#open, ({ part }) => `left-open ${part}`)];
  }

  nextPart(): number {
    return this.#parts++;
  }

  log(what: string): void {
    if (this.#logging) this.#events.push(what);
  }

  call(part: number, values: unknown[]): void {
    this.calls[part] = (this.calls[part] ?? 0) + 1;
    if (this.#logging) this.#events.push(`call ${part} ${show(values)}`);
    this.#use(part);
  }

  /** How often a sort compares is its own affair, so a faulty comparer fails every time. */
  compare(part: number): void {
    if (part === this.#faultyPart) throw new PlantedError("Planted");
  }

  iterator(part: number, items: readonly unknown[]): Required<Omit<Iterator<unknown>, "throw">> {
    const handle = { part };
    let position = 0;
    this.#open.add(handle);
    return {
      next: () => {
        if (!this.#open.has(handle)) this.#events.push(`pull-when-over ${part}`);
        this.#use(part);
        const done = position === items.length;
        if (done) this.#open.delete(handle);
        this.log(`${done ? "end" : "pull"} ${part}`);
        return done ? { done, value: undefined } : { done, value: items[position++] };
      },
      return: () => {
        if (this.#open.delete(handle)) this.log(`close ${part}`);
        else this.#events.push(`close-when-over ${part}`);
        return { done: true, value: undefined };
      },
    };
  }

  #use(part: number): void {
    if (part !== this.#faultyPart || this.#usesBeforeFault-- !== 0) return;
    this.log(`throw ${part}`);
    throw new PlantedError("Planted");
  }
}
