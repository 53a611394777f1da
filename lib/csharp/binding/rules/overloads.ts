// Chooses the overload that a call means.
import type { Catalog } from "../../bound/catalog.js";
import type {
  MemberSymbol,
  MemberUse,
  MethodSymbol,
  PropertySymbol,
  Type,
  VariableSymbol,
} from "../../bound/symbols.js";
import {
  areSame,
  contains,
  haveSameForm,
  is,
  mapParts,
  partsOf,
  UNKNOWN,
} from "../../bound/types.js";
import type { Given } from "../state/operand.js";
import { agreed, compareConversions, compareSpecificity, prefer } from "./betterness.js";
import { areAlike, canConvert, standardConversion } from "./conversions.js";
import { infer } from "./inference.js";
import { narrowed } from "./narrowing.js";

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

const isByReference = (modifier?: string): boolean => modifier === "ref" || modifier === "out";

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
  for (const [position, { name, modifier }] of args.entries()) {
    const index =
      name === undefined
        ? Math.min(position, last)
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
    use = { ...candidate, typeArguments: symbol.file ? inferred.map(withoutOperators) : inferred };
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
function matchesAmong(catalog: Catalog, candidates: readonly Candidate[], query: Query): Match[] {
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

function compareMatches(catalog: Catalog, args: readonly Given[], a: Match, b: Match): number {
  const verdicts = args.map(({ value }, position) =>
    compareConversions(catalog, value, a.types[position], b.types[position]),
  );
  if (verdicts.some((verdict) => verdict !== 0)) return agreed(verdicts);
  const isPlain = ({ use }: Match): boolean => use.typeArguments.length === 0;
  // The tables write as optional what .NET has overloads for.
  const omits = ({ use: { symbol }, indices }: Match): boolean =>
    symbol.parameters.some((each, index) => each.isOptional && !indices.includes(index));
  const declared = ({ use, indices }: Match, position: number): Type =>
    use.symbol.parameters[indices[position]].type;
  const takesIn = ({ use }: Match): boolean =>
    use.symbol.parameters.some(({ modifier }) => modifier === "in");
  const areAllSame = a.types.every((type, position) => areSame(type, b.types[position]));
  return (
    (areAllSame ? prefer(isPlain(a), isPlain(b)) : 0) ||
    prefer(!a.isExpanded, !b.isExpanded) ||
    (a.isExpanded
      ? Math.sign(a.use.symbol.parameters.length - b.use.symbol.parameters.length)
      : 0) ||
    prefer(!omits(a), !omits(b)) ||
    (areAllSame
      ? agreed(
          args.map((_, position) =>
            compareSpecificity(declared(a, position), declared(b, position)),
          ),
        )
      : 0) ||
    prefer(!takesIn(a), !takesIn(b))
  );
}

function rootOf(symbol: MemberSymbol): MemberSymbol {
  return symbol.overrides ? rootOf(symbol.overrides.symbol) : symbol;
}

/** A method that a type of the program's declares hides all that it inherits, however well they fit. */
function withoutHidden(catalog: Catalog, matches: readonly Match[]): readonly Match[] {
  const owners = new Set(matches.map(({ use }) => rootOf(use.symbol).owner));
  if (owners.size === 1) return matches;
  const hidden = new Set(
    [...owners].flatMap((owner) =>
      owner?.file
        ? catalog
            .ancestorsOf(owner.type)
            .slice(1)
            .map((base) => catalog.symbolOf(base))
        : [],
    ),
  );
  return matches.filter(({ use }) => !hidden.has(rootOf(use.symbol).owner));
}

/** The types that a match's lambdas are given, beside each lambda. */
function lambdasOf(catalog: Catalog, args: readonly Given[], { types }: Match) {
  return args.flatMap(({ value }, position) => {
    const delegate =
      value.kind === "pending" && value.callable && catalog.delegateOf(types[position]);
    return delegate ? [{ callable: value.callable!, inputs: delegate.types }] : [];
  });
}

function isUncertain(catalog: Catalog, args: readonly Given[], match: Match): boolean {
  const isUnknown = (type?: Type): boolean =>
    type !== undefined && contains(type, ({ kind }) => kind === "unknown");
  return (
    args.some(({ value }) => isUnknown(value.type)) ||
    lambdasOf(catalog, args, match).some(({ callable, inputs }) =>
      isUnknown(callable.resultFor(inputs)),
    )
  );
}

/** Where C# finds a call ambiguous, the first of the best is taken, as the tables ask. */
export function resolve<Use extends Candidate>(
  catalog: Catalog,
  candidates: readonly Use[],
  query: Query,
): Match<Use> | undefined {
  const { args } = query;
  let matches: readonly Match[] = matchesAmong(catalog, narrowed(catalog, candidates, args), query);
  if (matches.length <= 1) return matches[0] as Match<Use> | undefined;
  const sound = matches.filter((match) =>
    lambdasOf(catalog, args, match).every(
      ({ callable, inputs }) => callable.errorsFor(inputs).length === 0,
    ),
  );
  if (sound.length > 0) matches = sound;
  // Any value may convert to a type that is not declared, but few do.
  const sure = matches.filter(({ types }) =>
    types.every(
      ({ kind }, position) => kind !== "unknown" || args[position].value.type?.kind === "unknown",
    ),
  );
  const isNarrowed = sure.length > 0 && sure.length < matches.length;
  if (isNarrowed) matches = sure;
  if (!query.isExtension) matches = withoutHidden(catalog, matches);
  const best = matches.reduce((a, b) =>
    compareMatches(catalog, args, b, a) > 0 ? b : a,
  ) as Match<Use>;
  const isExact = (type: Type, position: number): boolean =>
    areSame(type, args[position].value.type ?? type);
  if (isNarrowed && !best.types.every(isExact)) return { ...best, isGuess: true };
  const isAsGood = (rival: Match): boolean =>
    rival.use.symbol !== best.use.symbol &&
    rival.use.symbol.file !== undefined &&
    compareMatches(catalog, args, best, rival) <= 0;
  if (!isUncertain(catalog, args, best))
    return matches.some(isAsGood) ? { ...best, isAmbiguous: true } : best;
  const differs = (rival: Match): boolean =>
    rival.types.some(
      (type, position) => !(rival.use.symbol.file ? areSame : areAlike)(type, best.types[position]),
    );
  // A receiver that is not declared is taken for a plain sequence, which the tables list first.
  const hasOtherReceiver = ({ use, types }: Match): boolean =>
    query.isExtension === true && !use.symbol.file && !haveSameForm(types[0], best.types[0]);
  const rivals = matches.filter(
    (match) =>
      differs(match) &&
      !hasOtherReceiver(match) &&
      (match.use.symbol.file ||
        compareMatches(catalog, args, best, match) <= 0 ||
        best.types.some((type) => is(type, "object"))),
  );
  if (rivals.length === 0) return best;
  const isAgreed = rivals.every(({ returns }) => areSame(returns, best.returns));
  return { ...best, isGuess: true, returns: isAgreed ? best.returns : UNKNOWN };
}
