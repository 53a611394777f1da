// The two edges at which JavaScript's iterator protocol meets the cursors.
import { requireIterable } from "../arguments.js";
import { wrongResult } from "../callbacks.js";
import { claim } from "../one-shot.js";
import { isObject, isOrdinaryArray, tagOf } from "../values.js";
import { abandon, END, type Cursor } from "./cursor.js";
import { arraySource, indexed } from "./indexed.js";
import { deferred, type Source } from "./source.js";

/** Where an `Enumerable` shows its source, so that its shortcuts serve a second query too. */
export const SOURCE: unique symbol = Symbol();

/** The source for an argument called `name`. It neither copies nor reads. */
export function sourceOf<T>(iterable: Iterable<T>, name: string): Source<T> {
  if (isOrdinaryArray<T>(iterable)) return arraySource(iterable);
  const members = requireIterable(iterable, name) as { size?: number; [SOURCE]?: Source<T> };
  if (members[SOURCE]) return members[SOURCE];
  if (ArrayBuffer.isView(iterable)) return indexed(iterable as unknown as ArrayLike<T>);
  const tag = tagOf(iterable);
  const isSized = tag === "Set" || tag === "Map";
  return {
    depth: 0,
    open: () => iteratorCursor(iterable[Symbol.iterator]()),
    count: isSized ? () => members.size! : undefined,
  };
}

/** Calls `factory` for each enumeration. */
export function factorySource<T>(factory: () => Iterable<T>): Source<T> {
  return deferred(0, () => sourceOf(factory(), "source"));
}

function iteratorCursor<T>(iterator: Iterator<T>): Cursor<T> {
  if (!isObject(iterator)) throw wrongResult("iterable", iterator, "an iterator");
  claim(iterator);
  let open = true;
  return {
    next() {
      const step = iterator.next();
      if (!isObject(step) || (step.done === undefined && step.then)) {
        throw wrongResult("iterator", step, "{ value, done }");
      }
      if (!step.done) return step.value;
      open = false;
      return END;
    },
    close() {
      if (!open) return;
      open = false;
      iterator.return?.();
    },
  };
}

export function* iterate<T>(source: Source<T>): Generator<T, undefined> {
  const cursor = source.open();
  try {
    for (let element = cursor.next(); element !== END; element = cursor.next()) yield element;
  } catch (error) {
    abandon(cursor, error);
  } finally {
    cursor.close();
  }
}

// Before Node 24 there is a `Symbol.dispose`, but a generator has no such method for `using` to call.
const { dispose } = Symbol as { dispose?: symbol };
if (dispose) {
  (iterate.prototype as Record<symbol, unknown>)[dispose] ??= function (this: Generator): void {
    this.return(undefined);
  };
}
