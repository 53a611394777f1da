import type { Data, Query, Step } from "../case.js";
import type { Values } from "./data.js";
import { selector, type Typed } from "./lambdas.js";
import type { Random } from "./random.js";
import { isEquatable, isOrdered, type Type } from "./types.js";

export type Parameters = Step[1];

/** A call that a recipe proposes. */
export interface Call {
  parameters?: Parameters;
  staticType?: string;
  /** The new element type, if it changes. */
  type?: Type;
  /** The most elements that there can now be, if that changes. */
  length?: number;
  /** The key type, if the result is a collection to look keys up in. */
  probe?: Type;
}

/** Proposes a call of one method, or nothing where the method does not suit the element type. */
export type Recipe = (draft: Draft) => Call | false | undefined;

const SHORT_LENGTHS = [0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 6, 7, 9, 14];
const STRING_COMPARERS = [
  "ordinal",
  "ordinalIgnoreCase",
  "invariantCulture",
  "invariantCultureIgnoreCase",
];

/** A query in the making, and the arguments that would suit its next call. */
export class Draft {
  readonly steps: Step[] = [];
  /** The most elements that the query can have. */
  length = 0;

  constructor(
    readonly random: Random,
    readonly values: Values,
    public type: Type,
    /** System.Linq.AsyncEnumerable lacks a few overloads. */
    readonly async: boolean,
  ) {}

  get ordered(): boolean {
    return /^(Order|ThenBy)/.test(this.steps.at(-1)?.[0] ?? "");
  }

  value(type = this.type): Data {
    return this.values.one(type);
  }

  shortLength(): number {
    return this.random.pick(SHORT_LENGTHS);
  }

  source(type: Type, length: number): Query {
    const items = this.values.many(type, length);
    return this.random.chance(0.6) ? { array: items } : { lazy: items };
  }

  /** A second sequence, now and then a query itself. */
  second(type: Type, length: number): Query {
    const source = this.source(type, length);
    if (this.random.chance(0.8)) return source;
    const step = this.random.pick<Step>([
      ["Concat", { second: this.source(type, 2) }],
      ["Union", { second: this.source(type, 2) }],
      ["Append", { element: this.value(type) }],
      ["Prepend", { element: this.value(type) }],
      ["Where", { predicate: "often" }],
      ["Select", { selector: "self" }],
      ["Skip", { count: 1 }],
      ["Take", { count: 2 }],
      ["Reverse", {}],
      ["OrderBy", { keySelector: "weight|mod3" }],
    ]);
    return { ...source, steps: [step] };
  }

  /** The length for a second sequence that is read side by side with this one. */
  similarLength(): number {
    return this.length > 40 && this.random.chance(0.6)
      ? this.random.between(40, 200)
      : this.shortLength();
  }

  /** A count or an index: mostly in range, but also at the edge, past it, and negative. */
  count(): number {
    const { random, length } = this;
    if (random.chance(0.1)) return random.pick([-1, -3, length, length + 1, 2 ** 31 - 1]);
    return random.between(0, random.chance(0.5) ? Math.min(length, 4) : length);
  }

  position(): number | { fromEnd: number } {
    const count = Math.abs(this.count());
    return this.random.chance(0.5) ? count : { fromEnd: count };
  }

  /** `parameters`, or as often none of them. */
  maybe(parameters: Parameters): Parameters {
    return this.random.chance(0.5) ? parameters : {};
  }

  selector(wanted?: (type: Type) => boolean): Typed {
    return selector(this.random, this.type, wanted);
  }

  equatableKey(): Typed {
    return this.selector(isEquatable);
  }

  orderedKey(): Typed {
    return this.selector(isOrdered);
  }

  /** An optional equality comparer. `bare` says whether the slot takes a function as one. */
  equality(type: Type, bare = true, name = "comparer"): Parameters {
    const names = ["byBucket", "byBucketUnhashed", ...(bare ? ["byBucketFunction"] : [])];
    return this.#comparer(type, names, name);
  }

  order(type: Type, bare = true): Parameters {
    const names = [
      "byBucket",
      "reversed",
      ...(bare ? ["byBucketFunction", "reversedFunction"] : []),
    ];
    return this.#comparer(type, names, "comparer");
  }

  #comparer(type: Type, custom: string[], name: string): Parameters {
    const { random } = this;
    if (random.chance(0.6)) return {};
    if (type.kind === "string" && random.chance(0.7)) {
      return { [name]: random.pick(STRING_COMPARERS) };
    }
    return { [name]: random.pick(random.chance(0.25) ? [null, "default"] : custom) };
  }
}
