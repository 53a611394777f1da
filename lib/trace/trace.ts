import { requireInteger, requireOptions, requireSynchronous } from "../arguments.js";
import type { Enumerable } from "../enumerable/enumerable.js";
import type { Trace, TraceEvent } from "./events.js";
import { Recorder } from "./recorder.js";
import { tracedSource } from "./traced-query.js";

/** The settings of {@link trace}. */
export interface TraceOptions {
  /** How many events to record before stopping the query. The default is 10,000. */
  readonly maxEvents?: number | undefined;
}

/**
 * Runs `query` over `source` with the real operators, and records each step that they take.
 *
 * Immediate. It shows plain enumeration, without the library's shortcuts. What the query throws is
 * given as `error`. A query that outruns `maxEvents` is stopped and marked `truncated`, so an
 * endless source is safe.
 *
 * @example
 * const { result, stages, events } = trace([1, 2, 3], (q) => q.where((n) => n > 1).first());
 * result; // => 2
 * stages.map((stage) => stage.name); // => ["source", "where", "first"]
 * events.filter((event) => event.type === "drop").map((event) => event.value); // => [1]
 * trace(Enumerable.infiniteSequence(1, 1), (q) => q.count()).truncated; // => true
 */
export function trace<T, R>(
  source: Iterable<T> | (() => Iterable<T>),
  query: (source: Enumerable<T>) => R,
  options: TraceOptions = {},
): Trace<R> {
  requireSynchronous(query, "query");
  requireOptions(options, "options", ["maxEvents"]);
  const maxEvents = requireInteger(options.maxEvents ?? 10_000, "maxEvents", 1);

  const events: TraceEvent[] = [];
  const recorder = new Recorder(maxEvents, (event) => events.push(event));
  const traced = tracedSource(recorder, source, "source");
  return { ...recorder.run(() => query(traced)), events };
}
