// Operators that pick one element. Each gives `END` when there is none.
import { END, type End } from "./cursor.js";
import { moreThanOne } from "./failures.js";
import { between, type Position } from "./partitioning.js";
import { scan } from "./scan.js";
import type { Source } from "./source.js";
import { where } from "./stepped.js";
import type { Predicate } from "./steps.js";

export function first<T>(source: Source<T>): T | End {
  let found: T | End = END;
  scan(source.slice?.(0, 1) ?? source, (element) => {
    found = element;
    return true;
  });
  return found;
}

/** A list is searched from its end, as in .NET, so `predicate` never sees what precedes the match. */
export function last<T>(source: Source<T>, predicate: Predicate<T> | undefined): T | End {
  const backwards = source.backwards?.();
  if (backwards) return first(predicate ? where(backwards, predicate, false) : backwards);
  let found: T | End = END;
  scan(predicate ? where(source, predicate, false) : (source.ending?.(1) ?? source), (element) => {
    found = element;
  });
  return found;
}

/** `matching` says that `source` is filtered by the caller's predicate, for the error's sake. */
export function single<T>(source: Source<T>, matching: boolean): T | End {
  let found: T | End = END;
  scan(source, (element) => {
    if (found !== END) throw moreThanOne(matching);
    found = element;
  });
  return found;
}

export function elementAt<T>(source: Source<T>, { offset, fromEnd }: Position): T | End {
  const leastOffset = fromEnd ? 1 : 0;
  if (offset < leastOffset) return END;
  const next = { offset: fromEnd ? offset - 1 : offset + 1, fromEnd };
  return first(between(source, { offset, fromEnd }, next));
}

/** The element that was found, or else the error that `missing` makes. */
export function orThrow<T>(found: T | End, missing: () => Error): T {
  if (found === END) throw missing();
  return found;
}

export function orDefault<T, D>(found: T | End, defaultValue: D): T | D {
  return found === END ? defaultValue : found;
}
