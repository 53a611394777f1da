// Each kind of total, as it takes what a selector gives.
import { parseDecimal } from "../../decimal-parts.js";
import { InvalidOperationError } from "../../errors.js";
import { notPromise } from "../../piping/callbacks.js";
import {
  Count,
  DistinctCount,
  Extremum,
  SlidingExtremum,
  type Accumulator,
  type Sliding,
} from "../../totals/accumulators.js";
import { LiveMedian } from "../../totals/live-median.js";
import { Percentile } from "../../totals/percentile.js";
import { ExactSum } from "../../totals/sum.js";
import { typeName } from "../../values.js";

type Amount = number | bigint | string;

/** An accumulator for each way of asking: at the end, after each value, or over a window. */
export interface Kind {
  /** Checks a value that is not null. */
  readonly read: (value: unknown, label: string) => unknown;
  readonly once: () => Accumulator;
  readonly running: () => Accumulator;
  readonly moving: () => Sliding;
}

class Sum extends ExactSum implements Sliding<Amount> {
  remove(value: Amount): void {
    this.add(value, -1);
  }

  result(): number | bigint | null {
    return (this.hasBigint ? this.toBigInt() : undefined) ?? this.toNumber();
  }
}

class Average extends Sum {
  override result(): number | null {
    return this.mean();
  }
}

function alwaysBy(read: Kind["read"], start: () => Sliding): Kind {
  return { read, once: start, running: start, moving: start };
}

function extreme(direction: number): Kind {
  const start = (): Accumulator => new Extremum(direction);
  return {
    read: toValue,
    once: start,
    running: start,
    moving: () => new SlidingExtremum(direction),
  };
}

export const COUNT = /* @__PURE__ */ alwaysBy(toValue, () => new Count());

/** The kinds that take a selector. */
export const KINDS: Readonly<Record<string, Kind>> = {
  sum: /* @__PURE__ */ alwaysBy(toAmount, () => new Sum()),
  average: /* @__PURE__ */ alwaysBy(toAmount, () => new Average()),
  median: {
    read: toNumber,
    once: () => new Percentile(0.5),
    running: () => new LiveMedian(),
    moving: () => new LiveMedian(),
  },
  min: /* @__PURE__ */ extreme(-1),
  max: /* @__PURE__ */ extreme(1),
  countDistinct: /* @__PURE__ */ alwaysBy(toValue, () => new DistinctCount()),
};

function toValue(value: unknown): unknown {
  return notPromise(value, "selector");
}

function toAmount(value: unknown, label: string): Amount {
  if (typeof value === "number" || typeof value === "bigint") return value;
  if (typeof value === "string" && parseDecimal(value)) return value;
  const found =
    typeof value === "string" ? JSON.stringify(value.slice(0, 40)) : typeName(toValue(value));
  throw new InvalidOperationError(
    `Cannot work out ${label} from ${found}. ` +
      'Select a number, a bigint, decimal text such as "-12.50", or null to skip it.',
  );
}

export function toNumber(value: unknown, label: string): number {
  return Number(toAmount(value, label));
}
