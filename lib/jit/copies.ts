// An engine inlines a call only where it has seen a single function. So each set of callbacks gets
// a copy of the loop to itself.
import { holds } from "../callbacks.js";
import { doNothing } from "../engine/cursor.js";
import { collectionModified } from "../engine/failures.js";
import { runArray, runInner } from "../engine/loop.js";
import type { ArrayLoop, Flattening, Sink, Stage, Step } from "../engine/steps.js";
import { loopText, shapeOf } from "./template.js";

/** The engine inlines only so much into one function, so a longer query keeps the plain loop. */
const MAX_STEPS = 8;

/** Past this many, each new copy takes the place of the oldest. */
const MAX_COPIES = 1000;

const copies = new Map<string, ArrayLoop>();
let copiesMade = 0;
let isAllowed: boolean | undefined;

/** It tries only once, since a Content Security Policy reports each refusal. */
export function canMakeCopies(): boolean {
  if (isAllowed === undefined) {
    try {
      makeCopy([], doNothing);
      isAllowed = true;
    } catch {
      isAllowed = false;
    }
  }
  return isAllowed;
}

/** The copy for these stages and this sink, which is made the first time that it is needed. */
export function copyFor(stages: Stage | undefined, sink: Sink<unknown>): ArrayLoop {
  const steps: Step[] = [];
  for (let stage = stages; stage; stage = stage.next) steps.push(stage.step);
  if (steps.length > MAX_STEPS) return runArray;
  const key = keyOf(steps, sink);
  let copy = copies.get(key);
  if (!copy) {
    copy = makeCopy(steps, sink);
    if (copies.size === MAX_COPIES) copies.delete(copies.keys().next().value!);
    copies.set(key, copy);
  }
  return copy;
}

/** Callbacks are told apart by their text, since an arrow function is a new value at each run. */
function keyOf(steps: readonly Step[], sink: Sink<unknown>): string {
  // The shape has the first line to itself, so no callback's text can lead to a copy of another shape.
  let key = shapeOf(steps, sink);
  for (const { callback, detail } of steps) {
    key += lineFor(callback) + lineFor((detail as Flattening | undefined)?.resultSelector);
  }
  return key;
}

function lineFor(callback: object | undefined): string {
  return callback ? `\n${Function.prototype.toString.call(callback)}` : "";
}

function makeCopy(steps: readonly Step[], sink: Sink<unknown>): ArrayLoop {
  copiesMade++;
  // Without the number, the engine would see the same text again, and share what it has learnt.
  const text = `"use strict"; /* Copy ${copiesMade} */ return ${loopText(steps, sink)};`;
  // eslint-disable-next-line no-new-func, @typescript-eslint/no-implied-eval -- That is its job.
  const bind = new Function("holds", "collectionModified", "runInner", text);
  return (bind as (...helpers: unknown[]) => ArrayLoop)(holds, collectionModified, runInner);
}
