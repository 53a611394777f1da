import { requireInteger, requireOptions, wrongArgument } from "../arguments.js";
import type { Trace, TraceEvent } from "./events.js";
import { preview, shorten } from "./preview.js";

/** The settings of {@link formatTrace}. */
export interface FormatTraceOptions {
  /** How many characters of each value to show in the timeline. The default is 24. */
  readonly valueWidth?: number | undefined;
}

const OUTCOME_WIDTH = 200;
const CLOSINGS = { finished: "close", early: "close early", failed: "close on error" };

/**
 * A trace as a timeline for a terminal: a column for each stage and a line for each event, then how
 * the query ended.
 *
 * @example
 * const lines = formatTrace(trace([7], (q) => q.first())).split("\n");
 * lines[0]; // => "   source       first"
 * lines.at(-1); // => "Result: 7"
 */
export function formatTrace(trace: Trace, options: FormatTraceOptions = {}): string {
  const recorded: unknown = trace?.events;
  if (!Array.isArray(recorded)) throw wrongArgument(trace, "trace", "what trace() returns");
  requireOptions(options, "options", ["valueWidth"]);
  const valueWidth = requireInteger(options.valueWidth ?? 24, "valueWidth", 1);
  const { stages, events } = trace;

  const names = stages.map(({ name }) => shorten(name, OUTCOME_WIDTH));
  const executions = stages.map(({ execution }) => execution);
  const cells = events.map((event) => cellOf(event, (value) => preview(value, valueWidth)));
  const widths = names.map((name, stage) => Math.max(name.length, executions[stage].length));
  events.forEach(({ stage }, step) => {
    widths[stage] = Math.max(widths[stage], cells[step].length);
  });

  const margin = String(events.length).length;
  const line = (label: string, row: readonly string[]): string =>
    [label.padStart(margin), ...row.map((cell, stage) => cell.padEnd(widths[stage]))]
      .join("  ")
      .trimEnd();
  const rules = widths.map((width) => "─".repeat(width));
  const timeline = events.map((event, step) =>
    line(
      String(step + 1),
      stages.map((_, stage) => (stage === event.stage ? cells[step] : "·")),
    ),
  );
  const heading = [names, executions, rules].map((row) => line("", row));
  return [...heading, ...timeline, "", outcomeOf(trace)].join("\n");
}

function cellOf(event: TraceEvent, show: (value: unknown) => string): string {
  switch (event.type) {
    case "open":
      return event.enumeration === 1 ? "open" : `open again (${event.enumeration})`;
    case "pull":
      return "← pull";
    case "call":
      return `(${event.args.map(show).join(", ")}) => ${show(event.value)}`;
    case "pass":
      return `${show(event.value)} →`;
    case "drop":
      return `drop ${show(event.value)}`;
    case "result":
      return `return ${show(event.value)}`;
    case "error":
      return `${event.args ? `(${event.args.map(show).join(", ")}) ` : ""}throws ${show(event.error)}`;
    case "close":
      return CLOSINGS[event.reason];
  }
}

function outcomeOf({ result, error, truncated, events }: Trace): string {
  if (truncated) return `Stopped at the limit of ${events.length} events. The query had not ended.`;
  if (error !== undefined) return `Threw ${preview(error, OUTCOME_WIDTH)}`;
  const outcome = `Result: ${preview(result, OUTCOME_WIDTH)}`;
  return events.length > 0 ? outcome : `${outcome}. Nothing ran, since nothing was enumerated.`;
}
