import { requireInteger, requireNumber } from "../arguments.js";
import { ArgumentOutOfRangeError } from "../errors.js";
import { doNothing, END, type End } from "./cursor.js";
import { indexed } from "./indexed.js";
import type { Source } from "./source.js";

export function range(start: number, count: number): Source<number> {
  requireInteger(start, "start");
  if (!Number.isSafeInteger(start + Math.max(0, requireInteger(count, "count", 0) - 1))) {
    throw new ArgumentOutOfRangeError("count", "The last value would not be a safe integer.");
  }
  return indexed({ length: count }, (index) => start + index);
}

export function repeat<T>(element: T, count: number): Source<T> {
  return indexed({ length: requireInteger(count, "count", 0) }, () => element);
}

export function sequence(start: number, end: number, step: number): Source<number> {
  requireNumber(start, "start");
  requireNumber(end, "endInclusive");
  if (requireNumber(step, "step") === 0 && start !== end) {
    throw new ArgumentOutOfRangeError("step", "A step of 0 never reaches the end.");
  }
  if (step > 0 ? end < start : end > start) {
    throw new ArgumentOutOfRangeError("endInclusive", "The step points away from it.");
  }
  return unfold(start, (current) => {
    const next = current + step;
    // A step too small to change a large number ends the sequence too.
    return (step > 0 ? next > current && next <= end : next < current && next >= end) ? next : END;
  });
}

export function infiniteSequence(start: number, step: number): Source<number> {
  // .NET lets NaN through here.
  if (start === start) requireNumber(start, "start");
  if (step === step) requireNumber(step, "step");
  return unfold(start, (current) => current + step);
}

function unfold(start: number, successor: (current: number) => number | End): Source<number> {
  return {
    depth: 0,
    open() {
      let current: number | End = END;
      return {
        next: () => (current = current === END ? start : successor(current)),
        close: doNothing,
      };
    },
  };
}
