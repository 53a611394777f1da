// An engine inlines a call only where it has seen a single function. So each set of callbacks gets
// a copy of the loop to itself.
import { holds } from "../callbacks.js";
import { collectionModified } from "../engine/failures.js";
import { loopText, shapeOf, type Ending, type Step } from "./template.js";

type Copy = (array: readonly unknown[], steps: readonly Step[], sink: unknown) => boolean;

/** Past this many, each new copy takes the place of the oldest. */
const MAX_COPIES = 1000;

const copies = new Map<string, Copy>();
let copiesMade = 0;
let isAllowed: boolean | undefined;

/** It tries only once, since a Content Security Policy reports each refusal. */
export function canMakeCopies(): boolean {
  if (isAllowed === undefined) {
    try {
      makeCopy([], "visit");
      isAllowed = true;
    } catch {
      isAllowed = false;
    }
  }
  return isAllowed;
}

/** Callbacks are told apart by their text, since an arrow function is a new value at each run. */
export function copyFor(steps: readonly Step[], ending: Ending): Copy {
  // The shape has the first line to itself, so no callback's text can lead to a copy of another shape.
  let key = shapeOf(steps, ending);
  for (const { callback } of steps) key += `\n${Function.prototype.toString.call(callback)}`;
  let copy = copies.get(key);
  if (!copy) {
    copy = makeCopy(steps, ending);
    if (copies.size === MAX_COPIES) copies.delete(copies.keys().next().value!);
    copies.set(key, copy);
  }
  return copy;
}

function makeCopy(steps: readonly Step[], ending: Ending): Copy {
  copiesMade++;
  // Without the number, the engine would see the same text again, and share what it has learnt.
  const text = `"use strict"; /* Copy ${copiesMade} */ return ${loopText(steps, ending)};`;
  // eslint-disable-next-line no-new-func, @typescript-eslint/no-implied-eval -- That is its job.
  const bind = new Function("holds", "collectionModified", text) as (...helpers: unknown[]) => Copy;
  return bind(holds, collectionModified);
}
