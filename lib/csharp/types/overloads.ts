import { areSame, bind, type Bindings, contains, substitute } from "./algebra.js";
import type { Candidate, Catalog } from "./catalog.js";
import { Cost } from "./conversions.js";
import { infer, type Pairing } from "./inference.js";
import { costOf, type Operand } from "./operand.js";
import type { Parameter, Signature } from "./signatures.js";
import { nonNull, type Type, UNKNOWN } from "./type.js";

export interface Argument {
  readonly name?: string;
  readonly modifier?: "ref" | "out" | "in";
  readonly value: Operand;
}

/** The overload that a call means. */
export interface Match {
  readonly signature: Signature;
  readonly bindings: Bindings;
  /** The arguments that go to each parameter: one, none if it is left out, or any for `params`. */
  readonly slots: readonly (readonly Argument[])[];
  /** Whether the last parameter's arguments are to be gathered into an array. */
  readonly isExpanded: boolean;
  /** Whether names have put the arguments in another order than they were written in. */
  readonly isReordered: boolean;
  readonly returns: Type;
  readonly cost: number;
  /** Whether an unknown type left another overload just as likely. */
  readonly isGuess?: boolean;
}

function passesAlike(parameter: Parameter, { modifier }: Argument): boolean {
  const isByReference = (word?: string): boolean => word === "ref" || word === "out";
  return isByReference(parameter.modifier) === isByReference(modifier);
}

function assignSlots(
  parameters: readonly Parameter[],
  args: readonly Argument[],
  isExpanded: boolean,
): Argument[][] | undefined {
  if (!isExpanded && args.length > parameters.length) return undefined;
  const slots = parameters.map((): Argument[] => []);
  const last = parameters.length - 1;
  for (const [position, argument] of args.entries()) {
    const index =
      argument.name === undefined
        ? Math.min(position, last)
        : parameters.findIndex(({ name }) => name === argument.name);
    if (index < 0 || !passesAlike(parameters[index], argument)) return undefined;
    if (slots[index].length > 0 && !(isExpanded && index === last)) return undefined;
    slots[index].push(argument);
  }
  const isFilled = (slot: Argument[], index: number): boolean =>
    slot.length > 0 || parameters[index].isOptional || (isExpanded && index === last);
  return slots.every(isFilled) ? slots : undefined;
}

/** Rules an overload out before any lambda is translated for it. */
function hasWrongArity({ type, value }: Pairing): boolean {
  const callable = value.pending?.callable;
  const target = nonNull(type);
  if (!callable || target.kind === "unknown") return false;
  if (target.kind === "function") return !callable.accepts(target.parameters.length);
  return target.kind !== "parameter" && !(target.kind === "named" && target.name === "object");
}

function tryCandidate(
  catalog: Catalog,
  { signature, bindings: outer }: Candidate,
  args: readonly Argument[],
  typeArguments: readonly Type[],
  isExpanded: boolean,
): Match | undefined {
  const { parameters, typeParameters } = signature;
  if (typeArguments.length > 0 && typeArguments.length !== typeParameters.length) return undefined;
  const slots = assignSlots(parameters, args, isExpanded);
  if (!slots) return undefined;
  const pairings: Pairing[] = [];
  slots.forEach((slot, index) => {
    const { type, modifier } = parameters[index];
    const each = isExpanded && modifier === "params" ? (catalog.elementOf(type) ?? UNKNOWN) : type;
    for (const { value } of slot) pairings.push({ value, type: each });
  });
  if (pairings.some(hasWrongArity)) return undefined;
  const isInferred = typeParameters.length > typeArguments.length;
  const bindings = isInferred
    ? infer(catalog, typeParameters, outer, pairings)
    : bind(typeParameters, typeArguments, outer);

  // Among equals, C# prefers what is not generic, not expanded and leaves nothing out.
  const omitted = slots.filter((slot) => slot.length === 0).length;
  let cost = (typeParameters.length + Number(isExpanded) + omitted) / 1024;
  for (const { value, type } of pairings) {
    const part = costOf(catalog, value, substitute(type, bindings));
    if (part === undefined) return undefined;
    cost += part + (type.kind === "parameter" ? 1 / 1024 : 0);
  }
  const returns = substitute(signature.returns, bindings);
  const isReordered = pairings.some(({ value }, index) => value !== args[index].value);
  return { signature, bindings, slots, isExpanded, isReordered, returns, cost };
}

function isUncertain(match: Match): boolean {
  const isUnknown = (type: Type): boolean => contains(type, ({ kind }) => kind === "unknown");
  return match.slots.some((slot, index) =>
    slot.some(({ value }) => {
      const callable = value.pending?.callable;
      if (!callable) return !value.pending && isUnknown(value.type);
      const target = nonNull(substitute(match.signature.parameters[index].type, match.bindings));
      if (target.kind !== "function") return false;
      return callable.resultsFor(target.parameters)?.some(({ type }) => isUnknown(type));
    }),
  );
}

export function resolve(
  catalog: Catalog,
  candidates: readonly Candidate[],
  args: readonly Argument[],
  typeArguments: readonly Type[] = [],
): Match | undefined {
  const matches: Match[] = [];
  for (const candidate of candidates) {
    const canExpand = candidate.signature.parameters.at(-1)?.modifier === "params";
    const isLoneUnknown = args.at(-1)?.value.type.kind === "unknown" && !args.at(-1)?.value.pending;
    const forms = canExpand ? (isLoneUnknown ? [true, false] : [false, true]) : [false];
    for (const isExpanded of forms) {
      const match = tryCandidate(catalog, candidate, args, typeArguments, isExpanded);
      if (!match) continue;
      matches.push(match);
      break;
    }
  }
  if (matches.length <= 1) return matches[0];
  const best = matches.reduce((a, b) => (b.cost < a.cost ? b : a));
  const rivals = matches.filter((match) => match !== best && match.cost - best.cost < Cost.slight);
  if (rivals.length === 0 || !isUncertain(best)) return best;
  const isAgreed = rivals.every(({ returns }) => areSame(nonNull(returns), nonNull(best.returns)));
  return { ...best, isGuess: true, returns: isAgreed ? best.returns : UNKNOWN };
}
