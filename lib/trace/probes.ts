// What stands between two real operators, and around a callback. The library sees a probe as an
// iterable like any other, so it takes none of its shortcuts.
import type { Callback } from "../enumerable/overloads.js";
import type { Stage } from "./recorder.js";

/** Who reads through a probe. */
export interface Reader {
  readonly stage: Stage;
  /** Whether these are elements that it either passes on or drops. */
  readonly sifts?: boolean;
}

const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

/** Gives the `output` of `stage`, recording each step. With no `reader`, only its two ends. */
export function probe(stage: Stage, output: Iterable<unknown>, reader?: Reader): Iterable<unknown> {
  return { [Symbol.iterator]: () => enumerate(stage, output, reader) };
}

function enumerate(stage: Stage, output: Iterable<unknown>, reader?: Reader): Iterator<unknown> {
  const run = stage.open();
  let iterator: Iterator<unknown> | undefined;
  let isOpen = true;

  function close(reason: "finished" | "early" | "failed"): void {
    isOpen = false;
    run.record({ type: "close", reason });
  }

  function advance(): IteratorResult<unknown> {
    try {
      return run.during(() => (iterator ??= output[Symbol.iterator]()).next());
    } catch (error) {
      close("failed");
      throw error;
    }
  }

  function pass(value: unknown, { stage: { id, current }, sifts }: Reader): void {
    if (stage.traits.opaque && !run.hasPassed && run.hasDrainedInput) stage.execution = "buffering";
    run.hasPassed = true;
    run.held.shift();
    run.record({ type: "pass", reader: id, value });
    if (sifts) current.held.push(value);
  }

  return {
    next() {
      if (reader) {
        if (reader.sifts) reader.stage.current.dropDownTo(reader.stage.traits.holds!);
        run.record({ type: "pull", reader: reader.stage.id });
      }
      const step = advance();
      if (step.done) {
        run.dropDownTo(0);
        close("finished");
        if (reader) reader.stage.current.hasDrainedInput = true;
      } else if (reader) {
        pass(step.value, reader);
      }
      return step;
    },
    return() {
      if (!isOpen) return DONE;
      close("early");
      run.during(() => iterator?.return?.());
      return DONE;
    },
  };
}

/**
 * Records each call of an operator's argument. A Proxy keeps all else about it, so the library's
 * checks on callbacks still apply. With `matches`, a false result drops the element.
 */
export function watch(
  callback: Callback,
  stage: Stage,
  position: number,
  matches: boolean | undefined,
): Callback {
  return new Proxy(callback, {
    apply(_, self: unknown, given: unknown[]) {
      const run = stage.current;
      const args = given.slice(0, callback.length || given.length);
      let value: unknown;
      try {
        value = Reflect.apply(callback, self, given);
      } catch (error) {
        run.blame({ type: "error", error, args });
        throw error;
      }
      run.record({ type: "call", position, args, value });
      if (matches && !value) run.record({ type: "drop", value: given[0] });
      return value;
    },
  });
}
