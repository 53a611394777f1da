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
  type ArrayLoop,
  type Bounds,
  type Flattening,
  type Outcome,
  type Sink,
  type Stage,
  type StepCallback,
} from "./steps.js";

/** The loop that suits `stages`. */
export function plainLoopFor(stages: Stage | undefined): ArrayLoop {
  const rest = stages?.predicate === undefined ? stages : stages.next;
  const isSimple = rest === undefined || (rest.selector !== undefined && rest.next === undefined);
  return isSimple ? filterAndProject : passEach;
}

/** Most queries are a `where`, a `select` or both. Kept in variables, they run a third faster. */
function filterAndProject(
  array: readonly unknown[],
  start: number,
  count: number,
  stages: Stage | undefined,
  sink: Sink<unknown>,
): Outcome {
  const predicate = stages?.predicate;
  const projection = predicate === undefined ? stages : stages!.next;
  const selector = projection?.selector;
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
    if (typeof sink !== "function") sink.add(element);
    else if (sink(element) === true) return "stopped";
  }
  return "more";
}

/** The `ArrayLoop` for any steps. */
function passEach(
  array: readonly unknown[],
  start: number,
  count: number,
  stages: Stage | undefined,
  sink: Sink<unknown>,
): Outcome {
  const { length } = array;
  for (let index = 0; index < count; index++) {
    if (array.length !== length) throw collectionModified();
    const outcome = pass(array[start + index], stages, sink);
    if (outcome !== "more") return outcome;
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
  for (let stage = stages; stage !== undefined; stage = stage.next) {
    const { predicate, selector } = stage;
    if (predicate !== undefined) {
      if (!holds(call(predicate, element, stage))) return "more";
    } else if (selector !== undefined) {
      element = call(selector, element, stage);
    } else {
      return passRarer(element, stage, sink);
    }
  }
  if (typeof sink === "function") return sink(element) === true ? "stopped" : "more";
  sink.add(element);
  return "more";
}

function call(callback: StepCallback, element: unknown, stage: Stage): unknown {
  return stage.takesIndex === true ? callback(element, stage.index++) : callback(element);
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
  if (!isOrdinaryArray(inner)) return runCursor(open(inner), stages, sink);
  const { length } = inner;
  const outcome = passEach(inner, 0, length, stages, sink);
  if (outcome === "more" && inner.length !== length) throw collectionModified();
  return outcome;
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
