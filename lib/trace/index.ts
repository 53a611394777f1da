export type { Execution, Trace, TraceEvent, TraceStage } from "./events.js";
export { formatTrace, type FormatTraceOptions } from "./format.js";
export { trace, type TraceOptions } from "./trace.js";
