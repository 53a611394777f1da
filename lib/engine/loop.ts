// A query as one loop, which pushes each element through the steps. Every immediate operator runs
// in it. It calls and closes exactly what the cursors of `step-cursors.ts` would, in their order.
import { holds } from "../callbacks.js";
import { isOrdinaryArray } from "../values.js";
import { abandon, END, type Cursor } from "./cursor.js";
import { collectionModified } from "./failures.js";
import {
  PAST_SKIPPING,
  type Bounds,
  type Flattening,
  type Outcome,
  type Sink,
  type Stage,
  type Step,
} from "./steps.js";

/** The plain `ArrayLoop`. */
export function runArray(
  array: readonly unknown[],
  start: number,
  end: number,
  stages: Stage | undefined,
  sink: Sink<unknown>,
): Outcome {
  const { length } = array;
  const stop = length < end ? length : end;
  for (let index = start; index < stop; index++) {
    if (array.length !== length) throw collectionModified();
    const outcome = pass(array[index], stages, sink);
    if (outcome !== "more") return outcome;
  }
  // A part that ends before the array does has no reason to look at it again.
  if (stop < end && array.length !== length) throw collectionModified();
  return "more";
}

/** The same for a cursor, which it closes. */
export function runCursor(
  cursor: Cursor<unknown>,
  stages: Stage | undefined,
  sink: Sink<unknown>,
): Outcome {
  let outcome: Outcome = "more";
  try {
    while (outcome === "more") {
      const element = cursor.next();
      if (element === END) return outcome;
      outcome = pass(element, stages, sink);
    }
  } catch (error) {
    abandon(cursor, error);
  }
  cursor.close();
  return outcome;
}

/** Takes one element as far as it gets. The rarer steps are left out, so that it can be inlined. */
function pass(element: unknown, stages: Stage | undefined, sink: Sink<unknown>): Outcome {
  for (let stage = stages; stage !== undefined; stage = stage.next) {
    const { operator, callback, takesIndex } = stage.step;
    if (operator !== "where" && operator !== "select") return passRarer(element, stage, sink);
    const result = takesIndex ? callback!(element, stage.index++) : callback!(element);
    if (operator === "select") element = result;
    else if (!holds(result)) return "more";
  }
  if (typeof sink === "function") return sink(element) === true ? "stopped" : "more";
  sink.add(element);
  return "more";
}

function passRarer(element: unknown, stage: Stage, sink: Sink<unknown>): Outcome {
  const { operator, callback, detail } = stage.step;
  switch (operator) {
    case "slice": {
      const { start, end } = detail as Bounds;
      const outcome = stage.index++ < start ? "more" : pass(element, stage.next, sink);
      return outcome === "more" && stage.index === end ? "ended" : outcome;
    }
    case "takeWhile":
      return holds(callback!(element, stage.index++)) ? pass(element, stage.next, sink) : "ended";
    case "skipWhile":
      if (stage.index !== PAST_SKIPPING && holds(callback!(element, stage.index++))) return "more";
      stage.index = PAST_SKIPPING;
      return pass(element, stage.next, sink);
    default:
      return runInner(element, callback!(element, stage.index++), stage, sink);
  }
}

/** Runs the rest of a query over the sequence that a `selectMany` has found in `outer`. */
export function runInner(
  outer: unknown,
  inner: unknown,
  stage: Stage,
  sink: Sink<unknown>,
): Outcome {
  const { open, resultSelector } = stage.step.detail as Flattening;
  const stages = resultSelector ? pairing(outer, resultSelector, stage.next) : stage.next;
  return isOrdinaryArray(inner)
    ? runArray(inner, 0, Infinity, stages, sink)
    : runCursor(open(inner), stages, sink);
}

/** A `select` that pairs each inner element with `outer`. */
function pairing(
  outer: unknown,
  resultSelector: (outer: unknown, inner: unknown) => unknown,
  next: Stage | undefined,
): Stage {
  const callback = (inner: unknown): unknown => resultSelector(outer, inner);
  const step: Step = { operator: "select", callback, takesIndex: false, detail: undefined };
  return { step, index: 0, next };
}
