// A traced query is a real Enumerable whose methods first put probes around the real ones.
import { Enumerable, from, OrderedEnumerable } from "../enumerable/enumerable.js";
import type { Arguments, Callback } from "../enumerable/overloads.js";
import { isFunction, isObject, type Members } from "../values.js";
import { METHODS, type MethodName } from "./methods.js";
import { probe, watch } from "./probes.js";
import type { Recorder, Stage } from "./recorder.js";

type Query = Enumerable<unknown>;

/** What stands behind a traced query. */
interface Node {
  readonly stage: Stage;
  /** The real operator, reading through probes. */
  readonly real: Query;
  /** The same query with no probes, never enumerated: it checks arguments and knows the count. */
  readonly plain: Query;
  /** Leads the elements of a sort through the stages of its earlier keys. */
  readonly relay: (sorted: Iterable<unknown>) => Iterable<unknown>;
  /** The immediate stages that read this one, by name, so that a repeat is a second enumeration. */
  readonly readers: Map<string, Stage>;
}

const nodes = new WeakMap<object, Node>();
const tracedMethods = overriding(Enumerable.prototype);
const tracedOrderedMethods = overriding(OrderedEnumerable.prototype);

/** Starts a traced query over `source`. */
export function tracedSource<T>(
  recorder: Recorder,
  source: Iterable<T> | (() => Iterable<T>),
  name: string,
): Enumerable<T> {
  return toQuery(sourceNode(recorder, source, name)) as Enumerable<T>;
}

function overriding(prototype: object): object {
  const methods = Object.create(prototype) as Record<string, unknown>;
  for (const name of Object.keys(METHODS) as MethodName[]) {
    if (!(name in prototype)) continue;
    Object.defineProperty(methods, name, {
      value(this: object, ...args: Arguments): unknown {
        return dispatch(nodes.get(this)!, name, args, this);
      },
    });
  }
  return methods;
}

function dispatch(node: Node, name: MethodName, args: Arguments, query: object): unknown {
  if (name === "tryGetNonEnumeratedCount") return runImmediate(node, name, args, node.plain);
  // What a custom operator does with its input while it runs is all part of that one stage.
  if (node.stage.recorder.running?.traits.opaque && name in Enumerable.prototype) {
    return Reflect.apply(Reflect.get(Enumerable.prototype, name) as Callback, query, args);
  }
  if (name === "pipe") return pipe(node, args, query);
  const isImmediate = METHODS[name].execution === "immediate";
  return isImmediate ? runImmediate(node, name, args) : addOperator(node, name, args);
}

function addOperator(node: Node, name: MethodName, args: Arguments): Query {
  const { recorder } = node.stage;
  const plainArgs = args.map((arg, position) =>
    METHODS[name].sequences?.[position] ? (nodeOf(recorder, arg)?.plain ?? arg) : arg,
  );
  const plain = invoke(node.plain, name, plainArgs) as Query;
  const sequences = sequencesAmong(recorder, name, args);
  const { execution, holds } = METHODS[name];
  const stage = recorder.addStage(name, execution, { holds: holds?.(args) });
  stage.given = args;
  stage.inputs.push(node.stage.id, ...sequences.map((sequence) => sequence.stage.id));
  const watched = watchArguments(stage, name, args, sequences);

  if (name in Enumerable.prototype) {
    const real = invoke(read(node, stage, !!holds), name, watched) as Query;
    return toQuery(newNode(stage, real, plain));
  }
  // `thenBy` adds a key to its parent's sort: a probe between them would make two sorts of one.
  const real = invoke(node.real, name, watched) as Query;
  const relay: Node["relay"] = (sorted) => probe(node.stage, node.relay(sorted), { stage });
  return toQuery({ ...newNode(stage, real, plain), relay });
}

function runImmediate(node: Node, name: MethodName, args: Arguments, unprobed?: Query): unknown {
  const sequences = sequencesAmong(node.stage.recorder, name, args);
  const stage = readerOf(node, name);
  stage.given = args;
  for (const sequence of sequences) addInput(stage, sequence.stage);
  const input = unprobed ?? read(node, stage);
  const run = stage.open();
  let value: unknown;
  try {
    value = run.during(() => invoke(input, name, watchArguments(stage, name, args, sequences)));
  } catch (error) {
    run.record({ type: "close", reason: "failed" });
    throw error;
  }
  run.record({ type: "result", value });
  run.record({ type: "close", reason: "finished" });
  return value;
}

/** An operator made of other operators shows as those. One with a loop of its own is a stage. */
function pipe(node: Node, args: Arguments, query: object): unknown {
  const [operator] = args;
  const { recorder } = node.stage;
  const { piping, stages } = recorder;
  const name = (isFunction(operator) && operator.name) || "pipe";
  const known = stages.length;
  let result: unknown;
  recorder.piping = name;
  try {
    result = Reflect.apply(Reflect.get(Enumerable.prototype, "pipe"), query, args);
  } finally {
    recorder.piping = piping;
  }
  if (!isBareQuery(result)) return result;

  const input = stages.slice(known).filter((stage) => stage.execution !== "immediate");
  const stage = recorder.addStage(name, "streaming", { opaque: true });
  addInput(stage, input.pop() ?? node.stage);
  return toQuery(newNode(stage, result, result));
}

/** Neither traced yet, nor of a subclass whose own members a traced query would lack. */
function isBareQuery(value: unknown): value is Query {
  const prototype: unknown = isObject(value) && Object.getPrototypeOf(value);
  return prototype === Enumerable.prototype || prototype === OrderedEnumerable.prototype;
}

function toQuery(node: Node): Query {
  const query = from(() => readDirectly(node));
  nodes.set(query, node);
  const isSort = node.real instanceof OrderedEnumerable;
  return Object.setPrototypeOf(query, isSort ? tracedOrderedMethods : tracedMethods) as Query;
}

/** For a query that is enumerated by other means than its own methods. */
function readDirectly(node: Node): Iterable<unknown> {
  const { running, piping } = node.stage.recorder;
  if (running?.traits.opaque) {
    addInput(running, node.stage);
    return read(node, running);
  }
  const loop = readerOf(node, piping ?? "for…of");
  return probe(loop, read(node, loop));
}

function read(node: Node, stage: Stage, sifts = false): Query {
  return from(probe(node.stage, node.relay(node.real), { stage, sifts }));
}

function readerOf(node: Node, name: string): Stage {
  const stage = node.readers.get(name) ?? node.stage.recorder.addStage(name, "immediate");
  node.readers.set(name, stage);
  addInput(stage, node.stage);
  return stage;
}

function addInput(stage: Stage, input: Stage): void {
  if (!stage.inputs.includes(input.id)) stage.inputs.push(input.id);
}

/** The further sequences that lead `args`. A wrong one is left for the real method to refuse. */
function sequencesAmong(recorder: Recorder, name: MethodName, args: Arguments): Node[] {
  const sequences: Node[] = [];
  for (const parameter of METHODS[name].sequences ?? []) {
    const arg = args[sequences.length] as Members | null | undefined;
    const isSelector = parameter === "third" && isFunction(arg);
    if (isSelector || !isFunction(arg?.[Symbol.iterator])) break;
    sequences.push(
      nodeOf(recorder, arg) ?? sourceNode(recorder, arg as unknown as Iterable<unknown>, parameter),
    );
  }
  return sequences;
}

function watchArguments(
  stage: Stage,
  name: MethodName,
  args: Arguments,
  sequences: readonly Node[],
): Arguments {
  const { dataAt, merges, matches } = METHODS[name];
  return args.map((arg, position) => {
    if (position < sequences.length) return read(sequences[position], stage, merges);
    const isCallback = isFunction(arg) && position !== dataAt?.(args);
    return isCallback ? watch(arg as Callback, stage, position, matches) : arg;
  });
}

function sourceNode(
  recorder: Recorder,
  source: Iterable<unknown> | (() => Iterable<unknown>),
  role: string,
): Node {
  const real = from(source);
  const stage = recorder.addStage(recorder.nameOf(source) ?? role, "streaming", { opaque: true });
  stage.given = [source];
  return newNode(stage, real, real);
}

function newNode(stage: Stage, real: Query, plain: Query): Node {
  return { stage, real, plain, relay: (sorted) => sorted, readers: new Map() };
}

/** A query of another trace is a sequence like any other. */
function nodeOf(recorder: Recorder, value: unknown): Node | undefined {
  const node = nodes.get(value as object);
  return node?.stage.recorder === recorder ? node : undefined;
}

function invoke(query: Query, name: MethodName, args: Arguments): unknown {
  return (query as unknown as Record<MethodName, Callback>)[name](...args);
}
