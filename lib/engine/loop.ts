// A query as one loop, which pushes each element through the steps. Every immediate operator runs
// in it. It calls and closes exactly what the cursors of `step-cursors.ts` would, in their order.
//
// A test here is spelt out, as in `!== undefined`, since truthiness takes the engine several branches.
import { holds } from "../callbacks.js";
import { isOrdinaryArray } from "../values.js";
import { abandon, END, type Cursor } from "./cursor.js";
import { collectionModified } from "./failures.js";
import {
  PAST_SKIPPING,
  stageOf,
  type Bounds,
  type Flattening,
  type Outcome,
  type Sink,
  type Stage,
} from "./steps.js";

/**
 * The `ArrayLoop` of the plain engine. Most queries begin with a `where`, a `select` or both, which
 * run a third faster from variables than from the list.
 */
export function runArray(
  array: readonly unknown[],
  start: number,
  count: number,
  stages: Stage | undefined,
  sink: Sink<unknown>,
): Outcome {
  const predicate = stages?.predicate;
  const projection = predicate === undefined ? stages : stages!.next;
  const selector = projection?.selector;
  const rest = selector === undefined ? projection : projection!.next;
  const predicateTakesIndex = stages?.takesIndex === true;
  const selectorTakesIndex = projection?.takesIndex === true;
  const { length } = array;
  for (let index = 0, kept = 0; index < count; index++) {
    if (array.length !== length) throw collectionModified();
    let element = array[start + index];
    if (predicate !== undefined) {
      if (!holds(predicateTakesIndex ? predicate(element, index) : predicate(element))) continue;
    }
    if (selector !== undefined) {
      element = selectorTakesIndex ? selector(element, kept++) : selector(element);
    }
    if (rest !== undefined) {
      const outcome = pass(element, rest, sink);
      if (outcome !== "more") return outcome;
    } else if (typeof sink !== "function") {
      sink.add(element);
    } else if (sink(element) === true) {
      return "stopped";
    }
  }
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

/** Takes one element as far as it gets. The rarer steps are apart, so that this can be inlined. */
function pass(element: unknown, stages: Stage | undefined, sink: Sink<unknown>): Outcome {
  let outcome: Outcome = "more";
  for (let stage = stages; stage !== undefined; stage = stage.next) {
    const { predicate, selector } = stage;
    const takesIndex = stage.takesIndex === true;
    if (predicate !== undefined) {
      const result = takesIndex ? predicate(element, stage.index++) : predicate(element);
      if (!holds(result)) return outcome;
    } else if (selector !== undefined) {
      element = takesIndex ? selector(element, stage.index++) : selector(element);
    } else if (stage.step.operator === "slice") {
      const { start, end } = stage.step.detail as Bounds;
      const index = stage.index++;
      // The last element of a slice still goes through the later steps.
      if (index + 1 === end) outcome = "ended";
      if (index < start) return outcome;
    } else {
      const rest = passRarer(element, stage, sink);
      return rest === "more" ? outcome : rest;
    }
  }
  if (typeof sink === "function") return sink(element) === true ? "stopped" : outcome;
  sink.add(element);
  return outcome;
}

function passRarer(element: unknown, stage: Stage, sink: Sink<unknown>): Outcome {
  const { operator, callback } = stage.step;
  switch (operator) {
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
  if (!isOrdinaryArray(inner)) return runCursor(open(inner), stages, sink);
  const { length } = inner;
  for (let index = 0; index < length; index++) {
    const outcome = pass(inner[index], stages, sink);
    if (outcome !== "more") return outcome;
    if (inner.length !== length) throw collectionModified();
  }
  return "more";
}

/** A `select` that pairs each inner element with `outer`. */
function pairing(
  outer: unknown,
  resultSelector: (outer: unknown, inner: unknown) => unknown,
  next: Stage | undefined,
): Stage {
  const callback = (inner: unknown): unknown => resultSelector(outer, inner);
  return stageOf({ operator: "select", callback, takesIndex: false, detail: undefined }, next);
}
