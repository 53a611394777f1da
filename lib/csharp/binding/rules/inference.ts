// Works out a generic method's type arguments from the arguments of one call.
import type { Catalog } from "../../bound/catalog.js";
import type { Type, TypeParameterSymbol } from "../../bound/symbols.js";
import {
  admitsNull,
  areSame,
  contains,
  FAILED,
  haveSameForm,
  is,
  isFailed,
  isInteger,
  mapParts,
  nonNull,
  partsOf,
  UNKNOWN,
  unwrapped,
} from "../../bound/types.js";
import type { Callable, Operand } from "../state/operand.js";
import { areAlike, convertsImplicitly } from "./conversions.js";

/** An argument, and the type of the parameter that it goes to. */
export interface Pairing {
  readonly value: Operand;
  readonly type: Type;
  readonly isByReference?: boolean;
}

type Direction = "exact" | "lower" | "upper";

interface Bound {
  readonly direction: Direction;
  readonly type: Type;
}

const isUnknown = ({ kind }: Type): boolean => kind === "unknown";

const OPPOSITE = { exact: "exact", lower: "upper", upper: "lower" } as const;

/** What two spellings of one type have in common: it may be null, or lack operators, if either does. */
function merged(catalog: Catalog, a: Type, b: Type): Type {
  if (a === b || b.kind === "unknown") return a;
  if (a.kind === "unknown") return b;
  const others = partsOf(b);
  let type = mapParts(a, (part, index) => merged(catalog, part, others[index]));
  if (type.kind === "named" && is(b, "IEnumerable")) type = { ...type, name: "IEnumerable" };
  return admitsNull(b) ? catalog.nullableOf(type) : type;
}

/** The one type that satisfies all the bounds and that the others convert to. */
function fix(catalog: Catalog, all: readonly Bound[]): Type | undefined {
  if (all.length === 1) return all[0].type.kind === "null" ? undefined : all[0].type;
  const bounds = all.filter(({ type }) => type.kind !== "null" && type.kind !== "unknown");
  const unknown = all.find(({ type }) => type.kind === "unknown")?.type;
  const satisfies = (candidate: Type, { direction, type }: Bound): boolean => {
    if (direction === "exact") return areAlike(candidate, type);
    return direction === "lower"
      ? convertsImplicitly(catalog, type, candidate)
      : convertsImplicitly(catalog, candidate, type);
  };
  const candidates: Type[] = [];
  for (const { type } of bounds) {
    if (!candidates.some((known) => areSame(known, type))) candidates.push(type);
  }
  const fitting = candidates.filter((candidate) =>
    bounds.every((bound) => satisfies(candidate, bound)),
  );
  const isLower = (type: Type): boolean =>
    bounds.some((bound) => bound.type === type && bound.direction !== "upper");
  const widest = (types: readonly Type[]): Type | undefined =>
    types.find((type) => types.every((other) => convertsImplicitly(catalog, other, type)));
  // The tables' `StringComparer` and the like stand for more interfaces than they name.
  let best = widest(fitting) ?? widest(fitting.filter(isLower));
  // An unknown number may be a wider one.
  if (unknown && (!best || isInteger(best) || isFailed(unknown)))
    return bounds.length === 0 || best ? unknown : undefined;
  if (!best) return undefined;
  for (const { type, direction } of all) {
    if (direction === "upper") continue;
    if (type.kind !== "unknown" && areAlike(best, type)) best = merged(catalog, best, type);
    else if (is(best, "Enumerable") && best.kind === "named")
      best = { ...best, name: "IEnumerable" };
    if (admitsNull(type) && !catalog.isValueType(best)) best = catalog.nullableOf(best);
  }
  return best;
}

/** The type that all the operands convert to, as for the elements of `new[] { … }`. */
export function bestType(catalog: Catalog, operands: readonly Operand[]): Type | undefined {
  const bounds: Bound[] = [];
  for (const { type } of operands) {
    if (type && type !== bounds.at(-1)?.type) bounds.push({ direction: "lower", type });
  }
  return bounds.length > 0 ? fix(catalog, bounds) : undefined;
}

class Inference {
  readonly #bounds: Bound[][];
  readonly fixed: (Type | undefined)[];

  constructor(
    readonly catalog: Catalog,
    readonly parameters: readonly TypeParameterSymbol[],
  ) {
    this.#bounds = parameters.map(() => []);
    this.fixed = parameters.map(() => undefined);
  }

  /** The position of the type parameter that `type` is, if that is not yet fixed. Otherwise -1. */
  #openIndex(type: Type): number {
    const index = type.kind === "parameter" ? this.parameters.indexOf(type.symbol) : -1;
    return index >= 0 && !this.fixed[index] ? index : -1;
  }

  isOpen(type: Type): boolean {
    return contains(type, (part) => this.#openIndex(part) >= 0);
  }

  mentions(type: Type, index: number): boolean {
    return contains(type, (part) => this.#openIndex(part) === index);
  }

  hasBounds(index: number): boolean {
    return this.#bounds[index].length > 0;
  }

  fix(index: number): boolean {
    this.fixed[index] ??= this.hasBounds(index)
      ? fix(this.catalog, this.#bounds[index])
      : undefined;
    return this.fixed[index] !== undefined;
  }

  filled(type: Type): Type {
    return this.catalog.replace(
      type,
      (parameter) => this.fixed[this.parameters.indexOf(parameter)],
    );
  }

  learn(pattern: Type, actual: Type, direction: Direction): void {
    if (pattern.kind === "named" && pattern.args.length === 0) return;
    const { catalog } = this;
    const index = this.#openIndex(pattern);
    if (index >= 0) {
      if (is(actual, "void")) return;
      const isOptional = admitsNull(pattern) && actual.kind !== "nullable";
      if (!isOptional || actual.kind !== "null")
        this.#bounds[index].push({ direction, type: isOptional ? nonNull(actual) : actual });
    } else if ((isUnknown(actual) || isUnknown(pattern)) && !haveSameForm(pattern, actual)) {
      const isSpoiled = isFailed(actual) || isFailed(pattern);
      for (const part of partsOf(pattern))
        this.learn(part, isSpoiled ? FAILED : UNKNOWN, direction);
    } else if (pattern.kind === "nullable") {
      if (actual.kind !== "null") this.learn(pattern.inner, unwrapped(actual), direction);
    } else if (pattern.kind === "named") {
      if (!this.isOpen(pattern)) return;
      const wanted = is(pattern, "Enumerable") ? { ...pattern, name: "IEnumerable" } : pattern;
      const isUpward = direction === "upper" && actual.kind === "named";
      const [view] = isUpward ? catalog.viewsAs(wanted, actual) : catalog.viewsAs(actual, wanted);
      if (!view) return;
      const [patterns, actuals] = isUpward ? [view.args, actual.args] : [wanted.args, view.args];
      const parameters = catalog.symbolOf(view)?.typeParameters;
      actuals.forEach((part, position) => {
        const variance = actual.kind === "array" ? "out" : parameters?.[position].variance;
        const isExact = !variance || !catalog.isReferenceType(part);
        this.learn(
          patterns[position],
          part,
          isExact ? "exact" : variance === "out" ? direction : OPPOSITE[direction],
        );
      });
    } else if (haveSameForm(pattern, actual)) {
      const patterns = partsOf(pattern);
      partsOf(actual).forEach((part, position) => {
        const isExact = pattern.kind === "array" && !catalog.isReferenceType(part);
        this.learn(patterns[position], part, isExact ? "exact" : direction);
      });
    }
  }
}

/** A lambda or a method, waiting for the types of its parameters. */
interface Waiting {
  readonly callable: Callable;
  readonly inputs: readonly Type[];
  readonly output: Type;
}

function learnFrom(
  inference: Inference,
  { value, type, isByReference }: Pairing,
  waiting: Waiting[],
): void {
  const { catalog } = inference;
  if (value.kind !== "pending")
    return inference.learn(type, value.type, isByReference ? "exact" : "lower");
  const { callable, parts, elements } = value;
  const delegate = callable && catalog.delegateOf(type);
  const element = elements && catalog.elementOf(type);
  if (delegate) {
    callable.parameters?.forEach((written, index) =>
      inference.learn(delegate.types[index], written, "exact"),
    );
    waiting.push({
      callable,
      inputs: callable.parameters ?? delegate.types,
      output: delegate.returns,
    });
  } else if (element) {
    for (const each of elements) learnFrom(inference, { value: each, type: element }, waiting);
  } else if (parts && type.kind === "tuple" && type.elements.length === parts.length) {
    parts.forEach((part, index) =>
      learnFrom(inference, { value: part, type: type.elements[index].type }, waiting),
    );
  } else if (value.type) inference.learn(type, value.type, "lower");
}

/** Gives nothing if the arguments do not settle every type parameter. */
export function infer(
  catalog: Catalog,
  parameters: readonly TypeParameterSymbol[],
  pairings: readonly Pairing[],
): Type[] | undefined {
  const inference = new Inference(catalog, parameters);
  let waiting: Waiting[] = [];
  for (const pairing of pairings) learnFrom(inference, pairing, waiting);
  const indices = parameters.map((_, index) => index);
  const needs = ({ callable, inputs }: Waiting, index: number): boolean =>
    !callable.parameters && inputs.some((input) => inference.mentions(input, index));
  for (;;) {
    const ready = waiting.filter((each) => !indices.some((index) => needs(each, index)));
    waiting = waiting.filter((each) => !ready.includes(each));
    for (const { callable, inputs, output } of ready) {
      if (!inference.isOpen(output)) continue;
      const result = callable.resultFor(
        callable.parameters ?? inputs.map((input) => inference.filled(input)),
      );
      if (result) inference.learn(output, result, "lower");
    }
    const open = indices.filter((index) => !inference.fixed[index]);
    if (open.length === 0) return inference.fixed as Type[];
    // First those that no waiting function can add to, and else those that one is waiting for.
    const bounded = open.filter((index) => inference.hasBounds(index));
    const settled = bounded.filter(
      (index) => !waiting.some(({ output }) => inference.mentions(output, index)),
    );
    const next =
      settled.length > 0
        ? settled
        : bounded.filter((index) => waiting.some((each) => needs(each, index)));
    if (next.length === 0 || !next.every((index) => inference.fix(index))) return undefined;
  }
}
