import {
  asWritten,
  bind,
  type Bindings,
  haveSameForm,
  mentionsParameter,
  substitute,
} from "./algebra.js";
import type { Catalog } from "./catalog.js";
import { commonType } from "./conversions.js";
import { bestType, hasType, type Operand } from "./operand.js";
import { type FunctionType, is, nonNull, partsOf, type Type, UNKNOWN } from "./type.js";

/** An argument, and the type of the parameter that it goes to. */
export interface Pairing {
  readonly value: Operand;
  readonly type: Type;
}

/** Works out a generic method's type arguments from the arguments of one call. */
class Inference {
  readonly #bounds = new Map<string, Type>();
  /** Those that a lambda has been given, and that can no longer change. */
  readonly #fixed = new Set<string>();

  constructor(
    readonly catalog: Catalog,
    readonly names: readonly string[],
    readonly outer: Bindings,
  ) {}

  get bindings(): Bindings {
    const types = this.names.map((name) => this.#bounds.get(name) ?? UNKNOWN);
    return bind(this.names, types, this.outer);
  }

  #bound(name: string, type: Type, isWeak: boolean): void {
    const known = this.#bounds.get(name);
    if (!known) this.#bounds.set(name, type);
    else if (!isWeak && !this.#fixed.has(name)) {
      this.#bounds.set(name, commonType(this.catalog, known, type) ?? known);
    }
  }

  /** A weak bound, such as a comparer's, counts only if there is no other. */
  learn(pattern: Type, actual: Type, isWeak = false): void {
    if (!mentionsParameter(pattern, this.names)) return;
    if (pattern.kind === "parameter") return this.#bound(pattern.name, actual, isWeak);
    if (actual.kind === "null") return;
    if (pattern.kind === "nullable") return this.learn(pattern.inner, nonNull(actual), isWeak);
    const inner = nonNull(actual);
    if (inner.kind === "unknown") {
      for (const part of partsOf(pattern)) this.learn(part, UNKNOWN, true);
      return;
    }
    const wanted = asWritten(pattern);
    const view = wanted.kind === "named" ? this.catalog.viewAs(inner, wanted) : inner;
    if (!view || !haveSameForm(view, wanted)) return;
    const parts = partsOf(view);
    partsOf(wanted).forEach((part, index) => {
      const isInput = wanted.kind === "function" && index < wanted.parameters.length;
      this.learn(part, parts[index], isWeak || isInput);
    });
  }

  isReady({ parameters }: FunctionType): boolean {
    const open = this.names.filter((name) => !this.#bounds.has(name));
    return !parameters.some((parameter) => mentionsParameter(parameter, open));
  }

  learnFromCallable(pattern: FunctionType, value: Operand): void {
    const callable = value.pending!.callable!;
    callable.parameters
      ?.slice(0, pattern.parameters.length)
      .forEach((type, index) => this.learn(pattern.parameters[index], type, true));
    for (const name of this.names) {
      if (pattern.parameters.some((type) => mentionsParameter(type, [name]))) this.#fixed.add(name);
    }
    if (!mentionsParameter(pattern.returns, this.names)) return;
    const { bindings } = this;
    const results = callable.resultsFor(
      pattern.parameters.map((type) => substitute(type, bindings)),
    );
    const returns = results && bestType(this.catalog, results);
    if (returns) this.learn(pattern.returns, returns);
  }

  learnFromValue({ type, value }: Pairing): void {
    if (hasType(value)) return this.learn(type, value.type);
    const element = this.catalog.elementOf(type);
    if (!element) return;
    for (const item of value.elements ?? []) this.learnFromValue({ type: element, value: item });
  }
}

function isComparer({ type }: Pairing): boolean {
  return is(nonNull(type), "IComparer", "IEqualityComparer");
}

export function infer(
  catalog: Catalog,
  names: readonly string[],
  outer: Bindings,
  pairings: readonly Pairing[],
): Bindings {
  const inference = new Inference(catalog, names, outer);
  const waiting: { pattern: FunctionType; value: Operand }[] = [];
  for (const pairing of pairings) {
    const pattern = nonNull(pairing.type);
    if (pairing.value.pending?.callable) {
      if (pattern.kind === "function") waiting.push({ pattern, value: pairing.value });
    } else if (!isComparer(pairing)) inference.learnFromValue(pairing);
  }
  while (waiting.length > 0) {
    const ready = waiting.findIndex(({ pattern }) => inference.isReady(pattern));
    const [{ pattern, value }] = waiting.splice(Math.max(ready, 0), 1);
    inference.learnFromCallable(pattern, value);
  }
  for (const { type, value } of pairings.filter(isComparer))
    inference.learn(type, value.type, true);
  return inference.bindings;
}
