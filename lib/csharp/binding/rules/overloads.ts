// Chooses the overload that a call means.
import type { Catalog } from "../../bound/catalog.js";
import type { MemberSymbol, Type, TypeSymbol } from "../../bound/symbols.js";
import { areSame, contains, is, UNKNOWN } from "../../bound/types.js";
import type { Given } from "../state/operand.js";
import { type Candidate, type Match, matchesAmong, type Query } from "./applicability.js";
import { agreed, compareConversions, compareSpecificity, prefer } from "./betterness.js";
import { areAlike } from "./conversions.js";
import { narrowed } from "./narrowing.js";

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

/** An override counts as a member of the type that first declared it, which may be `object`. */
function declarerOf({ overrides, owner }: MemberSymbol): TypeSymbol | undefined {
  return overrides ? declarerOf(overrides.symbol) : owner;
}

/** A method that a type of the program's declares hides all that it inherits, however well they fit. */
function withoutHidden(catalog: Catalog, matches: readonly Match[]): readonly Match[] {
  const owners = new Set(matches.map(({ use }) => declarerOf(use.symbol)));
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
  return matches.filter(({ use }) => !hidden.has(declarerOf(use.symbol)));
}

/** The types that a match's lambdas are given, beside each lambda. */
function lambdasOf(catalog: Catalog, args: readonly Given[], { types }: Match) {
  return args.flatMap(({ value }, position) => {
    const delegate =
      value.kind === "pending" && value.callable && catalog.delegateOf(types[position]);
    return delegate ? [{ callable: value.callable, inputs: delegate.types }] : [];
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
  const rivals = matches.filter(
    (match) =>
      differs(match) &&
      (match.use.symbol.file ||
        compareMatches(catalog, args, best, match) <= 0 ||
        best.types.some((type) => is(type, "object"))),
  );
  if (rivals.length === 0) return best;
  const isAgreed = rivals.every(({ returns }) => areSame(returns, best.returns));
  return { ...best, isGuess: true, returns: isAgreed ? best.returns : UNKNOWN };
}
