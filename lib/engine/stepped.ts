// The operators that are steps. Each makes one object, which is both its source and its `Step`.
import type { Cursor } from "./cursor.js";
import { above } from "./depth.js";
import type { Source } from "./source.js";
import { cursorOver } from "./step-cursors.js";
import type { Flattening, Operator, Predicate, Selector, Step, StepCallback } from "./steps.js";

/** `input`, after one step. Its fields are declared, since a class's own fields are slow to set up. */
export class Stepped<T> implements Source<T>, Step {
  declare readonly depth: number;
  declare readonly input: Source<unknown>;
  declare readonly operator: Operator;
  declare readonly callback: StepCallback | undefined;
  declare readonly takesIndex: boolean;
  declare readonly detail: Step["detail"];
  declare slice: Source<T>["slice"];

  constructor(
    input: Source<unknown>,
    operator: Operator,
    callback: Selector<never, unknown> | undefined,
    takesIndex: boolean,
    detail?: Step["detail"],
  ) {
    this.depth = above(input.depth);
    this.input = input;
    this.operator = operator;
    this.callback = callback as StepCallback | undefined;
    this.takesIndex = takesIndex;
    this.detail = detail;
    this.slice = undefined;
  }

  open(): Cursor<T> {
    return cursorOver(this.input.open(), this) as Cursor<T>;
  }
}

export function where<T>(source: Source<T>, predicate: Predicate<T>, takesIndex = true): Source<T> {
  return new Stepped(source, "where", predicate, takesIndex);
}

export function select<T, R>(
  source: Source<T>,
  selector: Selector<T, R>,
  takesIndex = true,
): Source<R> {
  const projected = new Stepped<R>(source, "select", selector, takesIndex);
  if (source.slice) projected.slice = sliceOfProjection;
  return projected;
}

/** Only the end moves upstream: a selector may keep state, so it sees the skipped elements. */
function sliceOfProjection<T>(this: Stepped<T>, start: number, end: number): Source<T> {
  const head = new Stepped<T>(this.input.slice!(0, end), "select", this.callback, this.takesIndex);
  return start === 0 ? head : sliceStep(head, start, Infinity);
}

/** `open` checks and opens what `selector` gives, if that is not read as an array. */
export function selectMany<T, I, R = I>(
  source: Source<T>,
  selector: Selector<T, Iterable<I>>,
  open: (inner: Iterable<I>) => Cursor<I>,
  resultSelector?: (outer: T, inner: I) => R,
): Source<R> {
  return new Stepped(source, "selectMany", selector, true, { open, resultSelector } as Flattening);
}

export function takeWhile<T>(source: Source<T>, predicate: Predicate<T>): Source<T> {
  return new Stepped(source, "takeWhile", predicate, true);
}

export function skipWhile<T>(source: Source<T>, predicate: Predicate<T>): Source<T> {
  return new Stepped(source, "skipWhile", predicate, true);
}

/** The elements from `start` up to `end`, of a source that has no shortcut for them. */
export function sliceStep<T>(source: Source<T>, start: number, end: number): Source<T> {
  return new Stepped(source, "slice", undefined, false, { start, end });
}
