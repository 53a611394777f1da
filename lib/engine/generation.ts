import { requireInteger, requireNumber, wrongArgument } from "../arguments.js";
import { ArgumentOutOfRangeError } from "../errors.js";
import { doNothing, END, type End } from "./cursor.js";
import { indexed } from "./indexed.js";
import type { Source } from "./source.js";

type Numeric = number | bigint;

export function range(start: number, count: number): Source<number> {
  requireInteger(start, "start");
  requireInteger(count, "count", 0);
  const lastValue = start + Math.max(0, count - 1);
  if (!Number.isSafeInteger(lastValue)) {
    throw new ArgumentOutOfRangeError("count", "The last value would not be a safe integer.");
  }
  return indexed({ length: count }, (index) => start + index);
}

export function repeat<T>(element: T, count: number): Source<T> {
  return indexed({ length: requireInteger(count, "count", 0) }, () => element);
}

export function sequence<N extends Numeric>(start: N, end: N, step: N): Source<N> {
  const requireLikeStart = typeof start === "bigint" ? requireBigint : requireNumber;
  requireLikeStart(start, "start");
  requireLikeStart(end, "endInclusive");
  requireLikeStart(step, "step");
  if (Number(step) === 0 && start !== end) {
    throw new ArgumentOutOfRangeError("step", "A step of 0 never reaches the end.");
  }
  const rises = step > 0;
  if (rises ? end < start : end > start) {
    throw new ArgumentOutOfRangeError("endInclusive", "The step points away from it.");
  }
  return unfold(start, (current) => {
    const next = add(current, step);
    // A step too small to change a large number ends the sequence too.
    const goesOn = rises ? next > current && next <= end : next < current && next >= end;
    return goesOn ? next : END;
  });
}

export function infiniteSequence<N extends Numeric>(start: N, step: N): Source<N> {
  // .NET lets NaN through here.
  if (typeof start === "bigint") requireBigint(step, "step");
  else if (typeof start !== "number") requireNumber(start, "start");
  else if (typeof step !== "number") requireNumber(step, "step");
  return unfold(start, (current) => add(current, step));
}

function requireBigint(value: unknown, name: string): void {
  if (typeof value !== "bigint") throw wrongArgument(value, name, "a bigint, as start is");
}

function add<N extends Numeric>(left: N, right: N): N {
  return ((left as number) + (right as number)) as N;
}

function unfold<N>(start: N, successor: (current: N) => N | End): Source<N> {
  return {
    depth: 0,
    open() {
      let current: N | End = END;
      return {
        next() {
          current = current === END ? start : successor(current);
          return current;
        },
        close: doNothing,
      };
    },
  };
}
