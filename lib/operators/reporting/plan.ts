// Checks the totals that a user wrote, and works them out side by side.
import { wrongArgument } from "../../arguments.js";
import { ArgumentError } from "../../errors.js";
import type { Accumulator, Sliding } from "../../totals/accumulators.js";
import { isNull, isObject, isPlainObject } from "../../values.js";
import { requireSynchronous } from "../arguments.js";
import { COUNT, KINDS, type Kind } from "./kinds.js";

interface Planned {
  readonly name: string;
  /** How an error speaks of it. */
  readonly label: string;
  readonly kind: Kind;
  /** A count has none. */
  readonly select?: (element: unknown) => unknown;
}

/** The state of one group: an accumulator for each total. */
export type Accumulators = readonly Accumulator[];

export class Plan {
  readonly #totals: readonly Planned[];
  /** Has every name already, so that assigning to `__proto__` is like assigning to any other. */
  readonly #blank: Record<string, unknown>;

  constructor(totals: unknown) {
    if (!isObject(totals) || !isPlainObject(totals)) {
      throw wrongArgument(totals, "totals", 'totals by name, such as { n: "count" }');
    }
    this.#totals = Object.entries(totals).map(([name, total]) => toPlanned(name, total));
    this.#blank = Object.fromEntries(this.#totals.map(({ name }) => [name, null]));
  }

  start(asked: "once" | "running"): Accumulators {
    return this.#totals.map(({ kind }) => kind[asked]());
  }

  startMoving(): readonly Sliding[] {
    return this.#totals.map(({ kind }) => kind.moving());
  }

  /** Adds an element to a group. `values`, if given, is told what each total took. */
  add(accumulators: Accumulators, element: unknown, values?: unknown[]): void {
    const totals = this.#totals;
    for (let index = 0; index < totals.length; index++) {
      const { select, kind, label } = totals[index];
      let value = select ? select(element) : 1;
      if (!isNull(value)) {
        // Every kind takes a number as it is.
        if (typeof value !== "number") value = kind.read(value, label);
        accumulators[index].add(value);
      }
      values?.push(value);
    }
  }

  summary(accumulators: Accumulators): Record<string, unknown> {
    const summary = { ...this.#blank };
    this.#totals.forEach(({ name }, index) => (summary[name] = accumulators[index].result()));
    return summary;
  }
}

function toPlanned(name: string, total: unknown): Planned {
  const label = `the total ${JSON.stringify(name)}`;
  if (total === "count") return { name, label, kind: COUNT };
  const entries = isObject(total) ? Object.entries(total) : [];
  const [kind, select] = entries[0] ?? [];
  if (entries.length !== 1 || !Object.hasOwn(KINDS, kind) || typeof select !== "function") {
    const kinds = Object.keys(KINDS).join(", ");
    const hint = `Write "count", or one of ${kinds} with a function: { sum: (row) => row.pay }.`;
    throw new ArgumentError(`Cannot tell what ${label} should be.`, "totals", hint);
  }
  requireSynchronous(select, "totals");
  return { name, label, kind: KINDS[kind], select: select as Planned["select"] };
}
