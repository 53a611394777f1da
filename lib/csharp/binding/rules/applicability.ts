// Which overloads take a call's arguments.
import type { Catalog } from "../../bound/catalog.js";
import { isByReference } from "../../bound/members.js";
import type {
  MemberUse,
  MethodSymbol,
  PropertySymbol,
  Type,
  VariableSymbol,
} from "../../bound/symbols.js";
import { areSame, contains, is, mapParts, partsOf, UNKNOWN } from "../../bound/types.js";
import type { Given } from "../state/operand.js";
import { areAlike, canConvert, standardConversion } from "./conversions.js";
import { infer } from "./inference.js";

export type Candidate = MemberUse<MethodSymbol | PropertySymbol>;

/** An overload that takes a call's arguments. */
export interface Match<Use extends Candidate = Candidate> {
  readonly use: Use;
  /** For each argument, its parameter's position, and the type that it goes to. */
  readonly indices: readonly number[];
  readonly types: readonly Type[];
  /** Whether the last parameter's arguments are to be gathered. */
  readonly isExpanded: boolean;
  readonly returns: Type;
  /** Whether an unknown type left another overload just as likely. */
  readonly isGuess?: boolean;
  /** Whether another of the program's overloads is as good, although every type is known. */
  readonly isAmbiguous?: boolean;
}

export interface Query {
  readonly args: readonly Given[];
  readonly typeArguments?: readonly Type[];
  /** Whether the first argument is the receiver of an extension method. */
  readonly isExtension?: boolean;
}

function isPassedAs(
  { modifier: wanted, isReferenceReceiver }: VariableSymbol,
  modifier: Given["modifier"],
): boolean {
  if (!modifier) return !isByReference(wanted) || isReferenceReceiver === true;
  return modifier === wanted || (modifier !== "out" && (wanted === "in" || wanted === "this"));
}

function assignIndices(
  parameters: readonly VariableSymbol[],
  args: readonly Given[],
  isExpanded: boolean,
): number[] | undefined {
  if (!isExpanded && args.length > parameters.length) return undefined;
  const last = parameters.length - 1;
  const indices: number[] = [];
  for (const { name, modifier } of args) {
    const index =
      name === undefined
        ? Math.min(indices.length, last)
        : parameters.findIndex((each) => each.name === name);
    if (index < 0) return undefined;
    if (!isPassedAs(parameters[index], modifier)) return undefined;
    if (!(isExpanded && index === last) && indices.includes(index)) return undefined;
    indices.push(index);
  }
  const isFilled = ({ isOptional }: VariableSymbol, index: number): boolean =>
    isOptional || indices.includes(index) || (isExpanded && index === last);
  return parameters.every(isFilled) ? indices : undefined;
}

/** Rules an overload out before any lambda is bound for it. */
function hasWrongArity(catalog: Catalog, { value }: Given, type: Type): boolean {
  if (value.kind !== "pending" || !value.callable) return false;
  const delegate =
    catalog.symbolOf(type)?.form === "delegate" && catalog.membersOf(type, "Invoke")[0].symbol;
  return (
    delegate && delegate.kind === "method" && !value.callable.accepts(delegate.parameters.length)
  );
}

function meetsConstraints(catalog: Catalog, use: MemberUse<MethodSymbol>): boolean {
  return use.symbol.typeParameters.every(({ isStruct, isClass, constraints }, index) => {
    const type = use.typeArguments[index];
    if (type.kind === "unknown") return true;
    if (isStruct && (!catalog.isValueType(type) || type.kind === "nullable")) return false;
    if (isClass && !catalog.isReferenceType(type)) return false;
    // The tables do not name every interface that a type has.
    const isChecked = (bound: Type): boolean =>
      bound.kind === "named" && bound.declared !== undefined;
    return constraints
      .filter(isChecked)
      .every((bound) => standardConversion(catalog, type, catalog.substitute(bound, use)));
  });
}

function takes(
  catalog: Catalog,
  { value, modifier }: Given,
  type: Type,
  isReceiver: boolean,
): boolean {
  if (isByReference(modifier)) return !value.type || areAlike(value.type, type);
  if (!isReceiver) return canConvert(catalog, value, type);
  const kind = standardConversion(catalog, value.type!, type);
  return (
    kind === "identity" ||
    kind === "reference" ||
    kind === "boxing" ||
    kind === "unknown" ||
    kind === "tuple"
  );
}

/** The program's own generic code promises no more than an `IEnumerable`. */
function withoutOperators(type: Type): Type {
  const plain = mapParts(type, withoutOperators);
  return plain.kind === "named" && is(plain, "Enumerable")
    ? { ...plain, name: "IEnumerable" }
    : plain;
}

function tryCandidate(
  catalog: Catalog,
  candidate: Candidate,
  query: Query,
  isExpanded: boolean,
): Match | undefined {
  const { args, typeArguments = [], isExtension = false } = query;
  const { symbol } = candidate;
  const typeParameters = symbol.kind === "method" ? symbol.typeParameters : [];
  if (typeArguments.length > 0 && typeArguments.length !== typeParameters.length) return undefined;
  const indices = assignIndices(symbol.parameters, args, isExpanded);
  if (!indices) return undefined;
  const typesIn = (use: Candidate): Type[] =>
    indices.map((index) => {
      const { type, modifier } = symbol.parameters[index];
      const whole = catalog.substitute(type, use);
      return isExpanded && modifier === "params" ? (catalog.elementOf(whole) ?? UNKNOWN) : whole;
    });
  let use = typeArguments.length > 0 ? { ...candidate, typeArguments } : candidate;
  let types = typesIn(use);
  if (args.some((given, position) => hasWrongArity(catalog, given, types[position])))
    return undefined;
  if (typeParameters.length > typeArguments.length) {
    const pairings = args.map(({ value, modifier }, position) => ({
      value,
      type: types[position],
      isByReference: isByReference(modifier),
    }));
    const inferred = infer(catalog, typeParameters, pairings);
    if (!inferred) return undefined;
    const found = symbol.file ? inferred.map(withoutOperators) : inferred;
    use = { symbol, owner: candidate.owner, typeArguments: found };
    types = typesIn(use);
  }
  if (typeParameters.length > 0 && !meetsConstraints(catalog, use as MemberUse<MethodSymbol>))
    return undefined;
  if (
    !args.every((given, position) =>
      takes(catalog, given, types[position], isExtension && position === 0),
    )
  )
    return undefined;
  return { use, indices, types, isExpanded, returns: catalog.typeOf(use) };
}

function matchOf(catalog: Catalog, candidate: Candidate, query: Query): Match | undefined {
  if (candidate.symbol.parameters.at(-1)?.modifier !== "params")
    return tryCandidate(catalog, candidate, query, false);
  // A value of an unknown type is more often one element than the whole array.
  const isUnknown = query.args.at(-1)?.value.type?.kind === "unknown";
  return (
    tryCandidate(catalog, candidate, query, isUnknown) ??
    tryCandidate(catalog, candidate, query, !isUnknown)
  );
}

/** What an argument must be to fit a parameter exactly: the type, or a delegate's result. */
function exactPartOf(type: Type, { value }: Given): Type | undefined {
  const isFunction = value.kind === "pending" && value.callable;
  return isFunction ? (is(type, "Func") ? partsOf(type).at(-1) : undefined) : type;
}

/**
 * Once an overload of the library's fits an argument exactly, one that names another type for it
 * cannot be better, and is not tried. `Sum` has twenty.
 */
export function matchesAmong(
  catalog: Catalog,
  candidates: readonly Candidate[],
  query: Query,
): Match[] {
  const { args } = query;
  const matches: Match[] = [];
  const exact: (Type | undefined)[] = [];
  const isOutdone = ({ symbol: { file, parameters } }: Candidate): boolean =>
    !file &&
    exact.some((type, position) => {
      const parameter = parameters[position];
      const own =
        type &&
        parameter?.modifier !== "params" &&
        parameter &&
        exactPartOf(parameter.type, args[position]);
      return own && !areSame(own, type) && !contains(own, ({ kind }) => kind === "parameter");
    });
  for (const candidate of candidates) {
    const match = isOutdone(candidate) ? undefined : matchOf(catalog, candidate, query);
    if (match) matches.push(match);
    if (!match || candidate.symbol.file || candidates.length < 3) continue;
    args.forEach((given, position) => {
      const { value, name } = given;
      const type = match.types[position];
      const wanted = name ? undefined : exactPartOf(type, given);
      const own =
        wanted &&
        (value.kind === "pending"
          ? value.callable?.resultFor(partsOf(type).slice(0, -1))
          : value.type);
      if (own && own.kind !== "unknown" && areSame(own, wanted)) exact[position] = own;
    });
  }
  return matches;
}
