import { Dictionary, Enumerable, from, type IEqualityComparer } from "../../../lib/index.js";
import type { TraceEvent } from "../../../lib/trace/index.js";
import { preview, shorten } from "../../../lib/trace/preview.js";
import { Recorder, type Stage } from "../../../lib/trace/recorder.js";
import { tracedSource } from "../../../lib/trace/traced-query.js";
import { isFunction, isObject } from "../../../lib/values.js";
import { PLAYABLE_STEPS, STEP_LIMIT } from "../running/limits.js";
import type { Contents, Item, Recording, StageInfo, StageStep, Step } from "../running/protocol.js";
import { asTyped } from "./compile.js";
import { Items } from "./items.js";
import { currentLine } from "./lines.js";
import { LINE_WIDTH, type Printed } from "./printed.js";
import type { Reads } from "./reads.js";

const MAX_STAGES = 24;
const MAX_CONTENTS = 700;

/** For the operators that gather by key: which argument is that key's selector. */
const GATHERING_KEYS = new Map([
  ...["groupBy", "countBy", "aggregateBy", "toLookup"].map((name) => [name, 0] as const),
  ...["join", "leftJoin", "fullJoin", "groupJoin"].map((name) => [name, 2] as const),
  ["rightJoin", 1],
]);

/** How a generated source was made. */
interface Origin {
  readonly name: string;
  readonly args: readonly unknown[];
}

/** Notes the line of the user's code that adds each stage. */
class LineRecorder extends Recorder {
  readonly lines = new Map<number, number | undefined>();

  override addStage(...args: Parameters<Recorder["addStage"]>): Stage {
    const stage = super.addStage(...args);
    if (stage.id < MAX_STAGES) this.lines.set(stage.id, currentLine());
    return stage;
  }
}

/** Turns the tracer's events into steps as they happen, before a value can change. */
export class Tape {
  readonly recorder: LineRecorder;
  /** The line for what the page does once the code has ended: enumerating its result. */
  lastLine: number | undefined;
  readonly #printed: Printed;
  readonly #reads: Reads;
  readonly #steps: Step[] = [];
  readonly #items = new Items();
  readonly #names: Map<unknown, string>;
  readonly #origins = new WeakMap<object, Origin>();
  readonly #groups = new Map<Stage, Dictionary<unknown, { id: number; label: string }>>();
  readonly #heads = new Map<Stage, { head: unknown[]; items: Item[] }>();
  #shownStages = 0;
  #isPartial = false;

  constructor(variables: Record<string, unknown>, printed: Printed, reads: Reads) {
    this.#printed = printed;
    this.#reads = reads;
    this.#names = new Map(Object.entries(variables).map(([name, value]) => [value, name]));
    this.recorder = new LineRecorder(
      STEP_LIMIT,
      (event) => this.#hear(event),
      (sequence) => this.#names.get(sequence) ?? this.#origins.get(sequence as object)?.name,
    );
  }

  /** Starts a query. One started in a callback is a detail of that callback, and is not traced. */
  source(source: Iterable<unknown>, origin?: Origin): Enumerable<unknown> {
    const { running, piping, stages } = this.recorder;
    if (running || piping || stages.length > MAX_STAGES) return from(source);
    if (origin) this.#origins.set(source, origin);
    else if (source instanceof Enumerable) return source;
    const query = tracedSource(this.recorder, source, "source");
    // At once, while the source holds what it held when the query was written.
    this.#reads.uncounted(() => this.#showNewStages());
    return query;
  }

  log(values: readonly unknown[]): void {
    if (this.#printed.isFull) return;
    this.#reads.uncounted(() => {
      const end = values
        .map((each) =>
          typeof each === "string" ? each.slice(0, LINE_WIDTH) : preview(each, LINE_WIDTH),
        )
        .join(" ");
      const text = this.#printed.endLine(end);
      if (text !== undefined) this.#add(() => ({ type: "log", text, line: currentLine() }));
    });
  }

  /** Prints text that may end anywhere in a line, as C#'s `Console.Write` does. */
  write(text: string): void {
    const lines = text.split("\n");
    for (const line of lines.slice(0, -1)) this.log([line]);
    this.#printed.continueLine(lines.at(-1)!);
  }

  /** Whether each source that was traced is known to end. */
  get isFinite(): boolean {
    return this.#endlessSource === undefined;
  }

  /** The line of a source that is not. */
  get endlessLine(): number | undefined {
    const stage = this.#endlessSource;
    return stage && this.recorder.lines.get(stage.id);
  }

  get #endlessSource(): Stage | undefined {
    return this.recorder.stages.filter(isSource).find(({ given: [source] }) => {
      const origin = this.#origins.get(source as object);
      if (origin) return origin.name === "infiniteSequence";
      return ![Array, Set, Map, String].some((kind) => Object(source) instanceof kind);
    });
  }

  finish(): { recording: Recording; wasStopped: boolean } {
    return this.#reads.uncounted(() => this.#finish());
  }

  #finish(): { recording: Recording; wasStopped: boolean } {
    const wasStopped = this.recorder.run(() => {}).truncated;
    this.#showNewStages();
    const stages = this.recorder.stages.slice(0, this.#shownStages).map((stage): StageInfo => ({
      name: stage.name,
      execution: stage.execution,
      inputs: stage.inputs.filter((input) => input < this.#shownStages),
      isSource: isSource(stage),
      code: this.#codeOf(stage),
    }));
    const recording = { stages, steps: [...this.#steps], isPartial: this.#isPartial };
    return { recording, wasStopped };
  }

  #hear(event: TraceEvent): void {
    const stage = this.recorder.stages[event.stage];
    if (event.type === "pass" && isSource(stage)) {
      this.#reads.takenFrom(stage.given[0], this.#origins.has(stage.given[0] as object));
    }
    this.#reads.uncounted(() => this.#add(() => this.#toStep(event)));
  }

  #add(step: () => Step): void {
    this.#showNewStages();
    this.#isPartial ||= this.#steps.length >= PLAYABLE_STEPS;
    if (!this.#isPartial) this.#steps.push(step());
  }

  /** Building a query is no event to the tracer, but it is just what a learner needs to see. */
  #showNewStages(): void {
    const { stages } = this.recorder;
    while (!this.#isPartial && this.#shownStages < stages.length) {
      this.#isPartial = this.#shownStages === MAX_STAGES;
      if (this.#isPartial) return;
      const stage = stages[this.#shownStages++];
      if (stage.execution === "immediate") continue;
      this.#steps.push({
        type: "build",
        stage: stage.id,
        run: 0,
        line: this.recorder.lines.get(stage.id),
        contents: this.#contentsOf(stage),
      });
    }
  }

  #toStep(event: TraceEvent): StageStep {
    const { stages, lines } = this.recorder;
    const stage = stages[event.stage];
    // One immediate stage stands for every call of its method on a query, on whichever line.
    if (event.type === "open" && stage.execution === "immediate") {
      lines.set(stage.id, currentLine() ?? this.lastLine);
    }
    const at = { stage: event.stage, run: event.enumeration, line: lines.get(stage.id) };
    switch (event.type) {
      case "open":
        this.#groups.delete(stage);
        return {
          ...at,
          type: "open",
          code: this.#codeOf(stage),
          contents: this.#contentsOf(stage),
        };
      case "pull":
      case "pass": {
        const edge = {
          ...at,
          reader: event.reader,
          readerRun: stages[event.reader].current.number,
        };
        if (event.type === "pull") return { ...edge, type: "pull" };
        return { ...edge, type: "pass", item: this.#items.of(event.value, isSource(stage)) };
      }
      case "call": {
        const args = event.args.map((arg) => this.#items.of(arg));
        const gathers = GATHERING_KEYS.get(stage.name) === event.position;
        const group = gathers ? this.#groupOf(stage, event.value) : undefined;
        return { ...at, type: "call", args, item: this.#items.of(event.value), group };
      }
      case "drop":
      case "result":
        return { ...at, type: event.type, item: this.#items.of(event.value) };
      case "error":
        return { ...at, type: "error", message: preview(event.error, 200) };
      case "close":
        return { ...at, type: "close", reason: event.reason };
    }
  }

  /** Keys are told apart as the operator does it: by its comparer, if it was given one. */
  #groupOf(stage: Stage, key: unknown): { id: number; label: string } {
    const comparer = stage.given.findLast((arg) => isObject(arg) && isFunction(arg.equals));
    const groups =
      this.#groups.get(stage) ?? new Dictionary(null, comparer as IEqualityComparer<unknown>);
    this.#groups.set(stage, groups);
    if (key === null || key === undefined) return { id: -1, label: "null" };
    if (!groups.has(key)) groups.set(key, { id: groups.size, label: this.#items.of(key).label });
    return groups.get(key)!;
  }

  #codeOf(stage: Stage): string {
    const args = isSource(stage)
      ? (this.#origins.get(stage.given[0] as object)?.args ?? [])
      : stage.given;
    const parts = args.map((arg) => {
      if (isFunction(arg)) return asTyped(String(arg)).replace(/\s+/g, " ");
      if (isObject(arg) && (isFunction(arg.equals) || isFunction(arg.compare))) return "comparer";
      return (isObject(arg) && this.#names.get(arg)) || preview(arg, 30);
    });
    return shorten(parts.join(", "), 160);
  }

  #contentsOf(stage: Stage): Contents | undefined {
    const [source] = stage.given;
    if (!isSource(stage) || !Array.isArray(source)) return undefined;
    // A source may be opened hundreds of times, and seldom changes in between.
    const head = Array.from(source.slice(0, MAX_CONTENTS));
    const known = this.#heads.get(stage);
    const isSame =
      known?.head.length === head.length && head.every((each, at) => each === known.head[at]);
    const items = isSame ? known.items : head.map((each) => this.#items.of(each, true));
    this.#heads.set(stage, { head, items });
    return { items, length: source.length };
  }
}

function isSource({ traits, given }: Stage): boolean {
  return traits.opaque === true && given.length > 0;
}
