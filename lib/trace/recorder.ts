import { above } from "../engine/depth.js";
import type { Execution, Happening, Trace, TraceEvent, TraceStage } from "./events.js";

/** What a stage is, beyond what a trace says of it. */
export interface StageTraits {
  /** Set if it can drop elements: how many it may hold back. */
  readonly holds?: number | undefined;
  /** Whether its code is the user's, so that what it reads and how is learnt by watching. */
  readonly opaque?: boolean;
}

/** A stage while it is being traced. */
export class Stage {
  readonly inputs: number[] = [];
  /** What it was last given, for a viewer to show: a method's arguments, or a source itself. */
  given: readonly unknown[] = [];
  enumerations = 0;
  /** The enumeration whose code is running. Several may be open at once. */
  current: Run = new Run(this, 0);

  constructor(
    readonly recorder: Recorder,
    readonly id: number,
    readonly name: string,
    public execution: Execution,
    readonly traits: StageTraits,
  ) {}

  open(): Run {
    const run = new Run(this, ++this.enumerations);
    run.record({ type: "open" });
    return run;
  }
}

/** One enumeration of a stage. */
export class Run {
  /** The elements received, and neither passed on nor dropped yet. */
  readonly held: unknown[] = [];
  hasPassed = false;
  hasDrainedInput = false;

  constructor(
    readonly stage: Stage,
    readonly number: number,
  ) {}

  record(happening: Happening): void {
    this.stage.recorder.record({ stage: this.stage.id, enumeration: this.number, ...happening });
  }

  /** Drops the oldest elements held, until only `count` are left. */
  dropDownTo(count: number): void {
    while (this.held.length > count) this.record({ type: "drop", value: this.held.shift() });
  }

  /** Runs `work` as this enumeration's own code. */
  during<R>(work: () => R): R {
    const { stage } = this;
    const { recorder, current } = stage;
    const { running, depth } = recorder;
    stage.current = this;
    recorder.running = stage;
    try {
      // Probes hide a query's depth from the core, and make a chain such as `append`'s nest too.
      recorder.depth = above(depth);
      return work();
    } catch (error) {
      this.blame({ type: "error", error });
      throw error;
    } finally {
      stage.current = current;
      recorder.running = running;
      recorder.depth = depth;
    }
  }

  /** Records an error, unless it is only passing through on its way out. */
  blame(failure: Happening & { type: "error" }): void {
    const { unwinding } = this.stage.recorder;
    if (!unwinding || unwinding.error !== failure.error) this.record(failure);
  }
}

/** Holds the stages of one trace, and hands its events to a listener. */
export class Recorder {
  readonly stages: Stage[] = [];
  /** The stage whose code is running, if any is. */
  running: Stage | undefined;
  /** How many stages are running, one inside another. */
  depth = 0;
  /** The name of the custom operator that `pipe` is calling, if it is calling one. */
  piping: string | undefined;
  /** The error on its way out, while nothing but closing has happened since it was thrown. */
  unwinding: { readonly error: unknown } | undefined;

  #room: number;
  #state: "recording" | "truncated" | "over" = "recording";
  readonly #listener: (event: TraceEvent) => void;

  /** `nameOf` may know a better name for a sequence than the part that it plays. */
  constructor(
    maxEvents: number,
    listener: (event: TraceEvent) => void,
    readonly nameOf: (sequence: unknown) => string | undefined = () => undefined,
  ) {
    this.#room = maxEvents;
    this.#listener = listener;
  }

  addStage(name: string, execution: Execution, traits: StageTraits = {}): Stage {
    const stage = new Stage(this, this.stages.length, name, execution, traits);
    if (this.#state !== "over") this.stages.push(stage);
    return stage;
  }

  /** Past the limit, it stops the query by throwing, though never in the way of a clean-up. */
  record(event: TraceEvent): void {
    if (this.#state === "over") return;
    if (event.type !== "close") this.unwinding = event.type === "error" ? event : undefined;
    if (this.#room-- > 0) return this.#listener(event);
    this.#state = "truncated";
    if (event.type !== "close" && event.type !== "error") {
      throw new Error("The trace has reached its limit of events.");
    }
  }

  /** Runs the query. Whatever it leaves behind goes on working afterwards, unrecorded. */
  run<R>(query: () => R): Omit<Trace<R>, "events"> {
    let result: R | undefined;
    let error: unknown;
    try {
      result = query();
    } catch (thrown) {
      error = thrown;
    }
    const truncated = this.#state === "truncated";
    this.#state = "over";
    const stages = this.stages.map(({ name, execution, inputs }): TraceStage => ({
      name,
      execution,
      inputs: [...inputs],
    }));
    // A query that caught the limit's error has no result worth giving.
    if (truncated) result = error = undefined;
    return { result, error, truncated, stages };
  }
}
