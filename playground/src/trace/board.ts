// Where every element is after a given number of steps. It is worked out from the start each time,
// so going back is no different from going forward.
import type { Contents, Item, Recording, StageInfo, StageStep } from "../running/protocol.js";

/** An element on the board. It keeps its `id` as it moves, which is what gets animated. */
export interface Token {
  readonly id: string;
  readonly item: Item;
  /** The stage that it came from. */
  readonly from: number;
  /** Its sort keys, once they are known. */
  readonly keys: string[];
  group?: { readonly id: number; readonly label: string } | undefined;
}

export type Status = "unbuilt" | "idle" | "open" | "finished" | "early" | "failed";

/** One enumeration of a stage. */
export interface RunState {
  readonly number: number;
  readonly code: string;
  readonly contents: Contents | undefined;
  status: Status;
  /** The stage that it has asked for an element, until it gets an answer. */
  awaits?: number | undefined;
  readonly passed: Item[];
  held: Token[];
  readonly dropped: Token[];
  /** The latest thing that it worked out. */
  readout?: (StageStep & { type: "call" | "result" | "error" }) | undefined;
}

export interface StageState {
  readonly runs: Map<number, RunState>;
  /** The enumeration that did something last. */
  shown: RunState;
  calls: number;
}

export interface Board {
  readonly stages: readonly StageState[];
  /** The token that the latest step was about. */
  focus: Token | undefined;
}

const GATHERS = /^(groupBy|countBy|aggregateBy)$/;
const EXPANDS = /^(selectMany|join|\w+Join)$/;
const ADDS = /^(append|prepend|defaultIfEmpty)$/;
export const SORTS = /^(orderBy|thenBy)(Descending)?$/;

export function boardAt({ stages, steps }: Recording, position: number): Board {
  const states = stages.map((info, stage): StageState => {
    const first = steps.find((step) => step.type !== "log" && step.stage === stage);
    const code = first?.type === "open" ? first.code : info.code;
    const contents = first?.type === "build" ? first.contents : undefined;
    return { runs: new Map(), shown: newRun(0, "unbuilt", code, contents), calls: 0 };
  });
  const board: Board = { stages: states, focus: undefined };
  steps.slice(0, position).forEach((step, index) => {
    board.focus = step.type === "log" ? undefined : apply(board, stages, step, index);
  });
  return board;
}

/** The token that stands for an element of a source, until it is read. */
export function sourceToken(stage: number, run: RunState, index: number, item: Item): Token {
  return { id: `${stage}.${run.number}.${index}`, item, from: stage, keys: [] };
}

function newRun(number: number, status: Status, code: string, contents?: Contents): RunState {
  return { number, status, code, contents, passed: [], held: [], dropped: [] };
}

function apply(
  board: Board,
  infos: readonly StageInfo[],
  step: StageStep,
  index: number,
): Token | undefined {
  const state = board.stages[step.stage];
  const info = infos[step.stage];
  if (step.type === "open") {
    const opened = newRun(step.run, "open", step.code, step.contents);
    if (info.name === "memoize") opened.held = state.shown.held;
    state.runs.set(step.run, opened);
  }
  const run = (state.shown = state.runs.get(step.run) ?? state.shown);

  switch (step.type) {
    case "build":
      run.status = "idle";
      return undefined;
    case "open":
      return undefined;
    case "pull": {
      const reader = board.stages[step.reader].runs.get(step.readerRun);
      if (!reader) return undefined;
      reader.awaits = step.stage;
      reader.readout = undefined;
      // An element that gives many results is done with when the next is asked for.
      if (EXPANDS.test(infos[step.reader].name)) {
        reader.held = reader.held.filter((token) => token.group || token.from !== step.stage);
      }
      return undefined;
    }
    case "pass": {
      const id = info.isSource
        ? sourceToken(step.stage, run, run.passed.length, step.item).id
        : (release(run, info, step.item)?.id ?? `made.${index}`);
      const token: Token = { id, item: step.item, from: step.stage, keys: [] };
      run.passed.push(step.item);
      run.readout = undefined;
      const reader = board.stages[step.reader].runs.get(step.readerRun);
      reader?.held.push(token);
      if (reader) reader.awaits = undefined;
      return token;
    }
    case "call":
      state.calls++;
      run.readout = step;
      return annotate(board, infos, step);
    case "drop": {
      const token = take(run, step.item, judgesLatest(info));
      if (token) run.dropped.push(token);
      return token;
    }
    case "result":
    case "error":
      run.readout = step;
      return undefined;
    case "close":
      run.status = step.reason;
      for (const { shown } of board.stages)
        if (shown.awaits === step.stage) shown.awaits = undefined;
      if (step.reason === "finished" && info.execution === "streaming" && info.name !== "memoize") {
        run.held = [];
      }
      return undefined;
  }
}

/** Takes from a stage what it uses up in passing on `item`, and gives the token that becomes it. */
function release(run: RunState, info: StageInfo, item: Item): Token | undefined {
  const { name } = info;
  if (name === "memoize" || EXPANDS.test(name)) return undefined;
  if (GATHERS.test(name)) {
    const [first] = run.held;
    run.held = run.held.filter((token) => token.group?.id !== first.group?.id);
    return first;
  }
  const same = take(run, item, judgesLatest(info));
  if (same || ADDS.test(name)) return same;
  return run.held.splice(0)[0];
}

/** Whether it decides on the latest arrival, while it may hold an equal one from before. */
function judgesLatest({ name, execution }: StageInfo): boolean {
  return execution === "immediate" || /^(except|intersect|join)/.test(name);
}

function take(run: RunState, { identity }: Item, latest: boolean): Token | undefined {
  const matches = (token: Token): boolean => token.item.identity === identity;
  const index = latest ? run.held.findLastIndex(matches) : run.held.findIndex(matches);
  return index < 0 ? undefined : run.held.splice(index, 1)[0];
}

/** Notes a key on the token that it was computed for, and gives the token that a call was about. */
function annotate(
  board: Board,
  infos: readonly StageInfo[],
  { stage, args, item, group }: StageStep & { type: "call" },
): Token | undefined {
  // The elements that thenBy looks at are waiting in the orderBy before it.
  let level = 0;
  let holder = stage;
  for (; infos[holder].name.startsWith("thenBy"); level++) holder = infos[holder].inputs[0];
  const { held } = board.stages[holder].shown;
  const candidates = held.filter((token) => token.item.identity === args[0]?.identity);

  if (SORTS.test(infos[stage].name) && args.length === 1) {
    const token = candidates.find(({ keys }) => keys[level] === undefined);
    if (token) token.keys[level] = item.label;
    return token;
  }
  const token = candidates.at(-1);
  if (token && group) token.group = group;
  return token;
}
