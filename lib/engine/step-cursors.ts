// The steps as cursors, for a reader that pulls one element at a time, as `for…of` and `zip` do.
import { holds } from "../callbacks.js";
import { closeBoth, END, finish, type Cursor } from "./cursor.js";
import type { Bounds, Flattening, Step, StepCallback } from "./steps.js";

export function cursorOver(input: Cursor<unknown>, step: Step): Cursor<unknown> {
  const { operator, callback, takesIndex, detail } = step;
  const call: StepCallback = takesIndex ? callback! : (element) => callback!(element);
  switch (operator) {
    case "where":
      return filtering(input, call);
    case "select":
      return projecting(input, call);
    case "selectMany":
      return flattening(input, call, detail as Flattening);
    case "takeWhile":
      return takingWhile(input, call);
    case "skipWhile":
      return skippingWhile(input, call);
    case "slice":
      return slicing(input, detail as Bounds);
  }
}

function filtering({ next, close }: Cursor<unknown>, predicate: StepCallback): Cursor<unknown> {
  let index = 0;
  return {
    next() {
      let element = next();
      while (element !== END && !holds(predicate(element, index++))) element = next();
      return element;
    },
    close,
  };
}

function projecting({ next, close }: Cursor<unknown>, selector: StepCallback): Cursor<unknown> {
  let index = 0;
  return {
    next() {
      const element = next();
      return element === END ? END : selector(element, index++);
    },
    close,
  };
}

function flattening(
  outers: Cursor<unknown>,
  selector: StepCallback,
  { open, resultSelector }: Flattening,
): Cursor<unknown> {
  let inners: Cursor<unknown> | undefined;
  let outer: unknown;
  let index = 0;
  return {
    next() {
      for (;;) {
        const inner = inners ? inners.next() : END;
        if (inner !== END) return resultSelector ? resultSelector(outer, inner) : inner;
        outer = outers.next();
        if (outer === END) return END;
        inners = open(selector(outer, index++));
      }
    },
    close: () => closeBoth(inners, outers),
  };
}

function takingWhile(input: Cursor<unknown>, predicate: StepCallback): Cursor<unknown> {
  let index = 0;
  return {
    next() {
      const element = input.next();
      return element === END || holds(predicate(element, index++)) ? element : finish(input);
    },
    close: input.close,
  };
}

function skippingWhile(input: Cursor<unknown>, predicate: StepCallback): Cursor<unknown> {
  let isSkipping = true;
  return filtering(input, (element, index) => {
    if (isSkipping) isSkipping = holds(predicate(element, index));
    return !isSkipping;
  });
}

/** It never pulls the element at `end`. */
function slicing(input: Cursor<unknown>, { start, end }: Bounds): Cursor<unknown> {
  let index = 0;
  return {
    next() {
      if (index >= end) return finish(input);
      for (; index < start; index++) {
        if (input.next() === END) return END;
      }
      index++;
      return input.next();
    },
    close: input.close,
  };
}
