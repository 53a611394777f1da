// Runs a case on truelinq, as oracle/Run.cs runs it on .NET.
import { Dictionary, Enumerable, from, fromEnd, HashSet, Lookup } from "truelinq";
import {
  camelCase,
  isComparerParameter,
  isLambdaParameter,
  SEQUENCE_PARAMETERS,
  takesOrderComparer,
  type Case,
  type Data,
  type Observation,
  type Outcome,
  type Query,
  type Step,
} from "./case.js";
import { arity, compareBuckets, equalities, lambda, orders, type Lambda } from "./catalogue.js";
import { Trace } from "./trace.js";
import { decode, list, show } from "./values.js";

/** What differs between the sync class, the async class, and a class broken on purpose. */
export interface Subject {
  /** Holds `range` and the other factories. */
  factories: object;
  from(source: unknown): object;
  /** An iterable of the subject's own kind over a traced iterator. */
  lazy(open: () => ReturnType<Trace["iterator"]>): unknown;
  /** The same elements, with nothing that a shortcut could use. */
  opaque(query: object): object;
  callback(lambda: Lambda): Lambda;
  call(target: object, method: string, values: unknown[]): unknown;
  /** Loops over a query until `visit` returns false. */
  loop(query: object, visit: (element: unknown) => boolean): void | Promise<void>;
}

export const syncSubject: Subject = {
  factories: Enumerable,
  from: (source) => from(source as Iterable<unknown>),
  lazy: (open) => ({ [Symbol.iterator]: open }),
  opaque: (query) =>
    from({ [Symbol.iterator]: () => (query as Iterable<unknown>)[Symbol.iterator]() }),
  callback: (lambda) => lambda,
  call: (target, method, values) => Reflect.apply(Reflect.get(target, method), target, values),
  loop(query, visit) {
    for (const element of query as Iterable<unknown>) if (!visit(element)) break;
  },
};

const TYPE_TESTS: Record<string, unknown> = {
  string: "string",
  "double?": "number",
  "bool?": "boolean",
  "DateTime?": Date,
};

/** A plain run makes every source lazy and every stage opaque. */
export async function observe(
  subject: Subject,
  testCase: Case,
  plain: boolean,
): Promise<Observation> {
  const trace = new Trace(testCase);
  const lazy = (part: number, items: unknown) =>
    subject.lazy(() => trace.iterator(part, items as unknown[]));

  /** A second sequence is handed over as it stands, not wrapped in a query. */
  function sourceOf(query: Query): unknown {
    const items = (query.array ?? query.lazy)?.map(decode);
    if (!items) return undefined;
    const part = trace.nextPart();
    return plain || query.lazy ? lazy(part, items) : items;
  }

  function build(query: Query): object {
    const source = sourceOf(query);
    const { steps = [] } = query;
    return steps.reduce(
      (target: object, step, index) => {
        const result = bind(target, step)() as object;
        return plain && !steps[index + 1]?.[0].startsWith("ThenBy")
          ? subject.opaque(result)
          : result;
      },
      source ? subject.from(source) : subject.factories,
    );
  }

  function bind(target: object, [method, parameters, staticType]: Step): () => unknown {
    const values = Object.entries(parameters).map(([name, json]) => argument(method, name, json));
    if (method === "OfType" || method === "Cast") values.push(TYPE_TESTS[staticType!]);
    if (method === "GroupBy" && "resultSelector" in parameters) {
      if (!("elementSelector" in parameters)) values.splice(1, 0, undefined);
    }
    return () => subject.call(target, camelCase(method), values);
  }

  function argument(method: string, name: string, json: unknown): unknown {
    if (json === null) return null;
    if (isLambdaParameter(name)) return callback(method, name, json as string);
    if (isComparerParameter(name)) {
      return takesOrderComparer(method) ? order(json as string) : equalities[json as string];
    }
    if (SEQUENCE_PARAMETERS.has(name)) {
      return (json as Query).steps?.length ? build(json as Query) : sourceOf(json as Query);
    }
    if (name === "index") return position(json);
    if (name !== "range") return decode(json as Data);
    return Object.fromEntries(Object.entries(json!).map(([end, at]) => [end, position(at)]));
  }

  function callback(method: string, parameter: string, name: string): Lambda {
    const run = lambda(name);
    const count = arity(name);
    const part = trace.nextPart();
    const givesSequence = method === "SelectMany" && parameter !== "resultSelector";
    const innerPart = givesSequence ? trace.nextPart() : undefined;
    const takesGroup = method.startsWith("Group") && parameter === "resultSelector";
    return subject.callback((x, y) => {
      if (takesGroup) y = [...(y as Iterable<unknown>)];
      trace.call(part, count === 1 ? [x] : [x, y]);
      const result = run(x, y);
      return plain && innerPart !== undefined ? lazy(innerPart, result) : result;
    });
  }

  function order(name: string): unknown {
    if (!name.startsWith("byBucket")) return orders[name];
    const part = trace.nextPart();
    const compare = (x: unknown, y: unknown) => (trace.compare(part), compareBuckets(x, y));
    return name.endsWith("Function") ? compare : { compare };
  }

  async function enumerate(query: object): Promise<string> {
    const seen: string[] = [];
    await subject.loop(query, (element) => {
      trace.log("yield");
      return seen.push(show(element)) !== testCase.stopAfter;
    });
    return list(testCase.steps?.at(-1)?.[0] === "Shuffle" ? seen.sort() : seen);
  }

  const outcomes: Outcome[] = [];
  try {
    const query = build(testCase);
    const terminal = testCase.terminal && bind(query, testCase.terminal);
    const pass = async () => (terminal ? showResult(await terminal(), testCase) : enumerate(query));
    for (let passes = testCase.twice ? 2 : 1; passes > 0; passes--) {
      outcomes.push(await pass().then((value) => ({ value }), failure));
    }
  } catch (error) {
    outcomes.push(failure(error));
  }
  return { outcomes, trace: trace.events, calls: trace.calls };
}

function failure(error: unknown): Outcome {
  const { name, message, paramName } = error as Error & { paramName?: string };
  return { error: name, message, paramName };
}

function position(json: unknown): unknown {
  return typeof json === "number" ? json : fromEnd((json as { fromEnd: number }).fromEnd);
}

/** A collection shows its size and entries, and what it finds for each of the case's probes. */
function showResult(result: unknown, { probes = [] }: Case): string {
  function keyed(
    collection: { size: number; has(key: unknown): boolean },
    entries: string[],
    found: (key: unknown) => string,
  ): string {
    const answers = probes.map(decode).map((key) => (collection.has(key) ? found(key) : "absent"));
    return `${collection.size} ${list(entries)} ${list(answers)}`;
  }

  if (result instanceof HashSet) {
    const entries = Array.from(result, (key) => `<${show(key)}>`);
    return keyed(result, entries, () => "present");
  }
  if (result instanceof Dictionary) {
    const entries = Array.from(result, ([key, value]) => `<${show(key)}>${show(value)}`);
    return keyed(result, entries, (key) => show(result.get(key)));
  }
  if (result instanceof Lookup) {
    return keyed(result, Array.from(result, show), (key) => show([...result.get(key)]));
  }
  return show(result);
}
