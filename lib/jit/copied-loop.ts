import type { Total } from "../engine/accumulators.js";
import {
  INDEXLESS,
  type Loop,
  type Predicate,
  type Selector,
  type Visitor,
} from "../engine/loop.js";
import { copyFor } from "./copies.js";
import type { Step } from "./template.js";

/** The engine inlines only so much into one function, so further steps run as cursors. */
const MAX_STEPS = 8;

/** An array and the steps that its elements go through, run by the copy for those steps. */
export class CopiedLoop<T> implements Loop<T> {
  readonly array: readonly unknown[];
  readonly #steps: readonly Step[];

  constructor(array: readonly unknown[], steps: readonly Step[]) {
    this.array = array;
    this.#steps = steps;
  }

  where(predicate: Predicate<T>): Loop<T> | undefined {
    return this.#then("where", predicate);
  }

  select<R>(selector: Selector<T, R>): Loop<R> | undefined {
    return this.#then("select", selector);
  }

  scan(visit: Visitor<T>): boolean {
    return copyFor(this.#steps, "visit")(this.array, this.#steps, visit);
  }

  addTo(total: Total): void {
    copyFor(this.#steps, "add")(this.array, this.#steps, total);
  }

  toArray(): T[] {
    const results: T[] = [];
    copyFor(this.#steps, "push")(this.array, this.#steps, results);
    return results;
  }

  #then<R>(operator: Step["operator"], callback: Step["callback"]): Loop<R> | undefined {
    if (this.#steps.length === MAX_STEPS) return undefined;
    // Every wrapper that hides the index has the same text, so it is the user's function that counts.
    const indexless = (callback as { [INDEXLESS]?: Step["callback"] })[INDEXLESS];
    const step = { operator, callback: indexless ?? callback, takesIndex: !indexless };
    return new CopiedLoop(this.array, [...this.#steps, step]);
  }
}
