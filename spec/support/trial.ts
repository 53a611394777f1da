// One use of one row of a table, over policed sources and counted callbacks.
import { expect } from "chai";
import { PolicedSource, type Fault } from "./policed-source.js";
import { NUMBERS, type Argument, type Loose, type Row } from "./rows.js";

/** How the rows of a table are run. Every step is awaited, so it may be sync or async. */
export interface Subject {
  /** Starts a query. */
  readonly from: (source: Iterable<unknown>) => unknown;
  /** Applies an operator. Without it, that is `query[row.method](...args)`. */
  readonly apply?: (query: Loose, row: Row, args: unknown[]) => unknown;
  /** Converts a second sequence before it is passed. */
  readonly sequence?: (source: Iterable<unknown>) => unknown;
  /** Set when callbacks are awaited, so that async ones are not refused. */
  readonly async?: boolean;
}

/** How a trial departs from the row. Inputs are named "source", or by their parameter. */
export interface Twist {
  readonly faults?: Readonly<Record<string, Fault>>;
  readonly hold?: (elements: unknown[]) => Iterable<unknown> | false;
  readonly replace?: Readonly<Record<string, unknown>>;
  /** Runs before each call of a callback or a comparer, with the count of those before it. */
  readonly onCall?: (call: number) => void;
}

export class Trial {
  readonly sources = new Map<string, PolicedSource<unknown>>();
  calls = 0;
  readonly #row: Row;
  readonly #subject: Subject;
  readonly #twist: Twist;
  readonly #query: Loose;
  readonly #args: unknown[];
  #built: unknown;

  constructor(row: Row, subject: Subject, twist: Twist = {}) {
    this.#row = row;
    this.#subject = subject;
    this.#twist = twist;
    const query = subject.from(this.#hold("source", row.source ?? NUMBERS));
    this.#query = row.on ? row.on(query) : query;
    this.#args = Object.entries(row.args).map(([name, argument]) =>
      twist.replace && name in twist.replace ? twist.replace[name] : this.#prepare(name, argument),
    );
  }

  /** Calls the operator. A deferred one is called once, so that reruns share one query. */
  call(): Loose {
    const { apply = (query, { method }, args) => query[method](...args) } = this.#subject;
    if (this.#row.immediate) return apply(this.#query, this.#row, this.#args);
    return (this.#built ??= apply(this.#query, this.#row, this.#args));
  }

  /** Calls the operator, and reads all of its result. */
  async run(): Promise<unknown> {
    return settle(await this.call());
  }

  /** Starts an enumeration of a deferred operator. */
  open(): Iterator<unknown> | AsyncIterator<unknown> {
    const query = this.call();
    return query[Symbol.asyncIterator]?.() ?? query[Symbol.iterator]();
  }

  async expectResult(note?: string): Promise<void> {
    expect(await this.run(), note).to.eql(this.#row.expected);
    this.verify();
  }

  verify(options?: { mayStayOpen?: boolean }): void {
    for (const source of this.sources.values()) source.verify(options);
  }

  #hold(name: string, elements: readonly unknown[]): Iterable<unknown> {
    const held = this.#twist.hold?.([...elements]);
    if (held) return held;
    this.sources.set(name, new PolicedSource(elements, this.#twist.faults?.[name]));
    return this.sources.get(name)!;
  }

  #prepare(name: string, { kind, value }: Argument): unknown {
    if (kind === "value") return value;
    if (kind === "callback") return this.#count(value);
    if (kind === "comparer") {
      return Object.fromEntries(Object.entries(value!).map(([key, f]) => [key, this.#count(f)]));
    }
    const held = this.#hold(name, value as unknown[]);
    return this.#subject.sequence?.(held) ?? held;
  }

  #count(callback: Loose): unknown {
    return (...args: unknown[]) => {
      const call = this.calls++;
      this.#twist.onCall?.(call);
      return callback(...args);
    };
  }
}

/** A result as plain data: a grouping as `{ key, elements }`, any other sequence as an array. */
export async function settle(value: Loose): Promise<unknown> {
  const isAsync = value?.[Symbol.asyncIterator];
  if (typeof value !== "object" || !(isAsync || value?.[Symbol.iterator])) return value;
  const elements = [];
  if (isAsync) for await (const element of value) elements.push(await settle(element));
  else for (const element of value) elements.push(await settle(element));
  return "key" in value ? { key: value.key, elements } : elements;
}
