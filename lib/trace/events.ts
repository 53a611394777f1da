/** How a stage runs, in the words of the operators' own documentation. */
export type Execution = "streaming" | "buffering" | "immediate";

/** A source, an operator, or a loop that reads a query. */
export interface TraceStage {
  /** The method's name, `"source"`, the parameter that took a further sequence, or `"for…of"`. */
  readonly name: string;
  /** How it runs. For a custom operator, how it was seen to run. */
  readonly execution: Execution;
  /** The stages that it reads, as indexes into `stages`. A source has none. */
  readonly inputs: readonly number[];
}

/** What happened, apart from where. */
export type Happening =
  | { readonly type: "open" }
  | { readonly type: "pull"; readonly reader: number }
  | {
      readonly type: "call";
      /** Which argument of the operator the callback is. */
      readonly position: number;
      /** As many arguments as the callback declares, or all if it declares none. */
      readonly args: readonly unknown[];
      readonly value: unknown;
    }
  | { readonly type: "pass"; readonly reader: number; readonly value: unknown }
  | { readonly type: "drop"; readonly value: unknown }
  | { readonly type: "result"; readonly value: unknown }
  | {
      readonly type: "error";
      readonly error: unknown;
      /** What the callback was given, if a callback threw. */
      readonly args?: readonly unknown[];
    }
  | { readonly type: "close"; readonly reason: "finished" | "early" | "failed" };

/**
 * One step of a query. It happens at `stage`, an index into `stages`, during that stage's
 * `enumeration`: 1 for its first, 2 for its second.
 *
 * - `open` and `close` begin and end an enumeration.
 * - `pull`: the stage `reader` asks for an element. `pass`: it gets one.
 * - `call`: a callback returned `value`.
 * - `drop`: an element goes no further.
 * - `result`: an immediate operator returns `value`.
 * - `error`: something was thrown here.
 */
export type TraceEvent = { readonly stage: number; readonly enumeration: number } & Happening;

/** What a query did. */
export interface Trace<R = unknown> {
  /** What the query returned, unless it threw or was cut short. */
  readonly result: R | undefined;
  /** What the query threw, if anything. */
  readonly error: unknown;
  /** Whether the query was stopped for reaching `maxEvents`. */
  readonly truncated: boolean;
  /** In the order in which they were added to the query. */
  readonly stages: readonly TraceStage[];
  /** In the order in which they happened. */
  readonly events: readonly TraceEvent[];
}
