// The text of a loop. It is put together from the pieces in this file and from numbers alone:
// callbacks reach it as values.
import { PAST_SKIPPING, type Flattening, type Sink, type Step } from "../engine/steps.js";

/** Names all that `loopText` depends on, in one line. A copy gets to know one kind of sink. */
export function shapeOf(steps: readonly Step[], sink: Sink<unknown>): string {
  let shape = typeof sink === "function" ? "visitor" : sink.kind;
  for (const step of steps) {
    shape += ` ${step.operator}${step.takesIndex ? 2 : 1}${hasResultSelector(step) ? "+" : ""}`;
  }
  return shape;
}

/**
 * An `ArrayLoop` that does what the plain one does, for these steps and this kind of sink. It needs
 * `holds`, `collectionModified` and `runInner` in scope.
 */
export function loopText(steps: readonly Step[], sink: Sink<unknown>): string {
  const ending =
    typeof sink === "function"
      ? 'if (sink(element) === true) return "stopped";'
      : "sink.add(element);";
  return `function (array, start, count, stage0, sink) {
    ${steps.map(declarationsText).join("\n")}
    const { length } = array;
    for (let index = 0; index < count; index++) {
      if (array.length !== length) throw collectionModified();
      let element = array[start + index];
      ${steps.reduceRight((rest, step, at) => stepText(step, at, rest, steps), ending)}
    }
    return "more";
  }`;
}

function declarationsText(_: Step, at: number): string {
  return `const { callback: callback${at}, detail: detail${at} } = stage${at}.step;
    const stage${at + 1} = stage${at}.next;
    let index${at} = 0;`;
}

/** A step, around the text of the `rest` of the query. */
function stepText(step: Step, at: number, rest: string, steps: readonly Step[]): string {
  const index = `index${at}`;
  const call = step.takesIndex ? `callback${at}(element, ${index}++)` : `callback${at}(element)`;
  switch (step.operator) {
    case "where":
      return `if (holds(${call})) { ${rest} }`;
    case "select":
      return `element = ${call}; ${rest}`;
    case "selectMany":
      return flatteningText(steps, at, call, rest);
    case "takeWhile":
      return `if (!holds(${call})) return "ended"; ${rest}`;
    case "skipWhile":
      return `if (${index} === ${PAST_SKIPPING} || !holds(${call})) {
        ${index} = ${PAST_SKIPPING};
        ${rest}
      }`;
    case "slice":
      return `if (${index}++ >= detail${at}.start) { ${rest} }
        if (${index} === detail${at}.end) return "ended";`;
  }
}

/** An inner array gets a loop in place. Any other sequence goes to the plain engine, and the indices with it. */
function flatteningText(steps: readonly Step[], at: number, call: string, rest: string): string {
  const later = [...steps.keys()].slice(at + 1);
  const result = hasResultSelector(steps[at])
    ? `(0, detail${at}.resultSelector)(outer, inner[position])`
    : "inner[position]";
  return `{
    const outer = element;
    const inner = ${call};
    if (Array.isArray(inner) && inner[Symbol.iterator] === inner.values) {
      const innerLength = inner.length;
      for (let position = 0; position < innerLength; position++) {
        element = ${result};
        ${rest}
        if (inner.length !== innerLength) throw collectionModified();
      }
    } else {
      ${later.map((n) => `stage${n}.index = index${n};`).join(" ")}
      const outcome = runInner(outer, inner, stage${at}, sink);
      if (outcome !== "more") return outcome;
      ${later.map((n) => `index${n} = stage${n}.index;`).join(" ")}
    }
  }`;
}

function hasResultSelector({ operator, detail }: Step): boolean {
  return operator === "selectMany" && (detail as Flattening).resultSelector !== undefined;
}
