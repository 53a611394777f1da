// Runs an operator over a synchronous source.
import { END, type Cursor, type End } from "../engine/cursor.js";
import { iterate, SOURCE, sourceOf } from "../engine/iterables.js";
import { scan } from "../engine/scan.js";
import type { Source } from "../engine/source.js";
import { piped, type Enumerable } from "../enumerable/enumerable.js";
import type { Others, Promises, Runner, StartReducer, Stepper } from "../piping/protocol.js";
import { identity } from "../values.js";
import { toSequence } from "./arguments.js";
import { oneDeeper } from "./depth.js";

/** Here a promise is a value like any other. */
const LEFT_ALONE: Promises = { awaited: identity, keys: identity };

export class SyncRunner<T> implements Runner<T> {
  readonly #query: Enumerable<T>;
  readonly #source: Source<T>;

  constructor(query: Enumerable<T>) {
    this.#query = query;
    this.#source = sourceOf(query, "source");
  }

  stream<R, U>(name: string, stepper: Stepper<T, R, U>, others?: Others<U>): Enumerable<R> {
    const sources = sourcesOf(others);
    const results: Source<R> = { depth: 0, open: () => stepping(this.#source, sources, stepper) };
    const iterable = { [SOURCE]: results, [Symbol.iterator]: () => iterate(results) };
    return piped(this.#query, name, () => iterable);
  }

  buffer<R>(name: string, start: StartReducer<T, R[]>): Enumerable<R> {
    return piped(this.#query, name, () => oneDeeper(() => this.reduce(start)));
  }

  reduce<R>(start: StartReducer<T, R>, other?: Others<unknown>): R {
    const { add, result, addOther } = start(LEFT_ALONE);
    for (const source of sourcesOf(other)) scan(source, (element) => addOther!(element as never));
    scan(this.#source, add);
    return result();
  }
}

function sourcesOf<U>(others: Others<U> | undefined): Source<U>[] {
  if (!others) return [];
  const { name, sequences } = others;
  return sequences.map((sequence) => sourceOf(toSequence(sequence, name), name));
}

function stepping<T, R, U>(
  source: Source<T>,
  others: readonly Source<U>[],
  stepper: Stepper<T, R, U>,
): Cursor<R> {
  const input = openedOnDemand(source);
  const otherInputs = others.map(openedOnDemand);
  const pulls = otherInputs.map(({ next }) => next);
  // No input ever waits, so neither does the operator.
  const next = stepper(input.next, LEFT_ALONE, pulls) as () => R | End;
  const close = (): void => closeAll([input, ...otherInputs]);
  return {
    next() {
      const step = oneDeeper(next);
      if (step === END) close();
      return step;
    },
    close,
  };
}

function openedOnDemand<T>(source: Source<T>): Cursor<T> {
  let cursor: Cursor<T> | undefined;
  let ended = false;
  return {
    next() {
      if (ended) return END;
      const step = (cursor ??= source.open()).next();
      ended = step === END;
      return step;
    },
    close() {
      if (ended) return;
      ended = true;
      cursor?.close();
    },
  };
}

/** As in `for…of`, the first error wins, and none keeps another cursor from closing. */
function closeAll(cursors: readonly Cursor<unknown>[]): void {
  const errors: unknown[] = [];
  for (const cursor of cursors) {
    try {
      cursor.close();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
