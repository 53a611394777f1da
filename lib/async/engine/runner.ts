// Runs an operator of `truelinq/operators` over an async source.
import { END } from "../../engine/cursor.js";
import { notPromise } from "../../piping/callbacks.js";
import {
  NOT_YET,
  type Others,
  type Promises,
  type Pull,
  type Reducer,
  type Runner,
  type Stepper,
} from "../../piping/protocol.js";
import { isPromise } from "../../values.js";
import type { Signal } from "../types.js";
import { closeAll, finishing, Wait, type AsyncCursor } from "./cursor.js";
import { asyncSourceOf } from "./iterables.js";
import { afterReading, scan } from "./scan.js";
import { throwIfAborted } from "./signals.js";
import { arraySource, deferred, over, sourceWith, type AsyncSource } from "./source.js";

const keys: Promises["keys"] = (keySelector) => (element) =>
  notPromise(keySelector(element), "key selector");

/** `toQuery` makes the query that an operator of the given name gives. */
export function asyncRunner<T>(
  source: AsyncSource<T>,
  toQuery: (name: string, results: AsyncSource<unknown>) => unknown,
): Runner<T> {
  return {
    stream(name, stepper, others) {
      const sources = sourcesOf(others);
      const results = sourceWith(over(source, ...sources), (signal) =>
        stepping(source, sources, stepper, signal),
      );
      return toQuery(name, results);
    },
    buffer(name, start) {
      const results = deferred(over(source), () => {
        const { add, result } = start({ keys });
        return afterReading(source, add, () => arraySource(result()));
      });
      return toQuery(name, results);
    },
    reduce: (start, other) => reduce(source, start({ keys }), sourcesOf(other).at(0)),
  };
}

function sourcesOf<U>(others: Others<U> | undefined): AsyncSource<U>[] {
  return others?.sequences.map((sequence) => asyncSourceOf<U>(sequence, others.name)) ?? [];
}

async function reduce<T, R>(
  source: AsyncSource<T>,
  { add, result, addOther }: Reducer<T, R>,
  other: AsyncSource<unknown> | undefined,
): Promise<R> {
  const both = other && afterReading(other as AsyncSource<never>, addOther!, () => source);
  // The source's signals cover the reading of the second sequence too.
  await scan(both ? sourceWith(over(source, other), both.open) : source, add);
  return result();
}

/** The operator sees only `NOT_YET`. The `Wait` that it stands for goes round it, to the reader. */
function stepping<T, R, U>(
  source: AsyncSource<T>,
  others: readonly AsyncSource<U>[],
  stepper: Stepper<T, R, U>,
  signal: Signal | undefined,
): AsyncCursor<R> {
  const opened: AsyncCursor<unknown>[] = [];
  let wait: Wait;

  function pullOf<V>(input: AsyncSource<V>): Pull<V> {
    let cursor: AsyncCursor<V> | undefined;
    let ended = false;
    return () => {
      if (ended) return END;
      throwIfAborted(signal);
      if (!cursor) opened.push((cursor = input.open(signal)));
      const step = cursor.next();
      if (step instanceof Wait) {
        wait = step;
        return NOT_YET;
      }
      throwIfAborted(signal);
      ended = step === END;
      return step;
    };
  }

  function awaited<V>(values: Pull<V>): Pull<V> {
    let pending: Wait<V> | undefined;
    return () => {
      if (pending) {
        const { value } = pending;
        pending = undefined;
        return value;
      }
      const value = values();
      if (!isPromise(value)) return value;
      wait = pending = new Wait<V>(value);
      return NOT_YET;
    };
  }

  const next = stepper(pullOf(source), { awaited, keys }, others.map(pullOf));
  return finishing<R>({
    next() {
      const step = next();
      return step === NOT_YET ? wait : step;
    },
    close: () => closeAll(opened, signal),
  });
}
