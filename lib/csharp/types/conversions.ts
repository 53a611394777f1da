import { areAlike, areSame, asWritten, haveSameForm, mapParts, substitute } from "./algebra.js";
import { type Candidate, type Catalog, isSimpleType } from "./catalog.js";
import { is, isInteger, named, nonNull, nullable, partsOf, type Type } from "./type.js";

/** Each widens to those after it, but for the exceptions in `widening`. */
const NUMERIC = "sbyte byte short ushort int uint long ulong float double decimal".split(" ");

/** The bits of each integer type, and whether it has a sign. */
export function widthOf(type: Type): { bits: number; isSigned: boolean } {
  const index = type.kind === "named" ? NUMERIC.indexOf(type.name) : -1;
  return { bits: 8 << (index >> 1), isSigned: index % 2 === 0 };
}

export function fitsIn(value: number, type: Type): boolean {
  const { bits, isSigned } = widthOf(type);
  return isSigned
    ? value >= -(2 ** (bits - 1)) && value < 2 ** (bits - 1)
    : value >= 0 && value < 2 ** bits;
}

/** What each kind of conversion costs. The overload whose arguments cost least is the one meant. */
export const Cost = { none: 0, slight: 0.25, unknown: 1, declared: 30, boxing: 50 } as const;

function widening(from: Type, to: Type): number | undefined {
  if (from.kind !== "named" || to.kind !== "named" || from.declared || to.declared)
    return undefined;
  const start = from.name === "char" ? NUMERIC.indexOf("ushort") - 0.5 : NUMERIC.indexOf(from.name);
  const end = NUMERIC.indexOf(to.name);
  if (start < 0 || end <= start) return undefined;
  if (is(from, "float", "double") && is(to, "decimal")) return undefined;
  const losesSign =
    isInteger(from) && isInteger(to) && widthOf(from).isSigned && !widthOf(to).isSigned;
  return losesSign ? undefined : end - start;
}

/** `undefined` stands for a conversion that does not exist, and then there is none for the whole. */
export function sumOfCosts(costs: readonly (number | undefined)[]): number | undefined {
  return costs.includes(undefined) ? undefined : costs.reduce<number>((sum, c) => sum + c!, 0);
}

export function greatestCost(costs: readonly (number | undefined)[]): number | undefined {
  return costs.includes(undefined)
    ? undefined
    : costs.reduce<number>((most, cost) => Math.max(most, cost!), 0);
}

/** The cost of a type argument's variance: `IEnumerable<Dog>` is an `IEnumerable<Animal>`. */
function varianceCost(catalog: Catalog, from: Type, to: Type): number | undefined {
  if (catalog.isValueType(from) && catalog.isValueType(to)) {
    if ((from.kind === "nullable") !== (to.kind === "nullable")) return undefined;
  }
  if (areAlike(from, to)) return Cost.none;
  if (from.kind === "null") return Cost.slight;
  return catalog.isValueType(from) ? undefined : standardCost(catalog, from, to);
}

function ancestorCost(catalog: Catalog, from: Type, to: Type): number | undefined {
  if (to.kind !== "named") return undefined;
  const view = catalog.viewAs(from, to);
  if (!view) return undefined;
  const isContravariant = is(to, "IComparer", "IEqualityComparer", "IComparable");
  const costs = view.args.map((arg, index) =>
    isContravariant
      ? varianceCost(catalog, to.args[index], arg)
      : varianceCost(catalog, arg, to.args[index]),
  );
  return sumOfCosts([catalog.distanceTo(from, to), ...costs]);
}

/** The cost of an implicit conversion that no operator defines, if there is one. */
export function standardCost(catalog: Catalog, from: Type, to: Type): number | undefined {
  if (from.kind === "unknown" || to.kind === "unknown") return Cost.unknown;
  if (areSame(from, to)) return Cost.none;
  if (is(nonNull(to), "object")) return is(nonNull(from), "object") ? Cost.none : Cost.boxing;
  if (from.kind === "null") {
    return to.kind === "nullable" || !catalog.isValueType(to) ? Cost.slight : undefined;
  }
  if (to.kind === "nullable") {
    const isLifted = from.kind !== "nullable" && catalog.isValueType(to);
    return sumOfCosts([standardCost(catalog, nonNull(from), to.inner), isLifted ? Cost.slight : 0]);
  }
  if (from.kind === "nullable") {
    return catalog.isValueType(from) ? undefined : standardCost(catalog, from.inner, to);
  }
  if (to.kind === "named") {
    const cost = widening(from, to) ?? ancestorCost(catalog, from, asWritten(to));
    if (cost !== undefined || catalog.isValueType(to)) return cost;
    return catalog.hasUnknownBase(from) ? Cost.declared : undefined;
  }
  if (!haveSameForm(from, to)) return undefined;
  const targets = partsOf(to);
  return sumOfCosts(
    partsOf(from).map((part, index) => {
      if (from.kind === "tuple") return standardCost(catalog, part, targets[index]);
      const isInput = from.kind === "function" && index < from.parameters.length;
      return isInput
        ? varianceCost(catalog, targets[index], part)
        : varianceCost(catalog, part, targets[index]);
    }),
  );
}

/** The conversion operator that leads from one type to the other most directly. */
export function findConversion(
  catalog: Catalog,
  from: Type,
  to: Type,
  keyword: "implicit" | "explicit",
): Candidate | undefined {
  let best: Candidate | undefined;
  let least = Infinity;
  for (const candidate of [from, to].flatMap((t) => catalog.membersOf(t, `operator ${keyword}`))) {
    const { signature, bindings } = candidate;
    const returns = substitute(signature.returns, bindings);
    const cost = sumOfCosts([
      standardCost(catalog, from, substitute(signature.parameters[0].type, bindings)),
      is(returns, "decimal") && !is(to, "decimal") ? undefined : standardCost(catalog, returns, to),
    ]);
    if (cost !== undefined && cost < least) [best, least] = [candidate, cost];
  }
  return best;
}

/** The costs between simple types, which every call of an overloaded method asks for again. */
const simpleCosts = new Map<string, Map<string, number | undefined>>();

/** The cost of converting implicitly, if C# allows that. */
export function conversionCost(catalog: Catalog, from: Type, to: Type): number | undefined {
  if (!isSimpleType(from) || !isSimpleType(to)) return findCost(catalog, from, to);
  if (!simpleCosts.has(from.name)) simpleCosts.set(from.name, new Map());
  const costs = simpleCosts.get(from.name)!;
  if (!costs.has(to.name)) costs.set(to.name, findCost(catalog, from, to));
  return costs.get(to.name);
}

function findCost(catalog: Catalog, from: Type, to: Type): number | undefined {
  const cost = standardCost(catalog, from, to);
  if (cost !== undefined || (from.kind === "nullable" && catalog.isValueType(from))) return cost;
  return findConversion(catalog, nonNull(from), nonNull(to), "implicit")
    ? Cost.declared
    : undefined;
}

/** The one of two types that the other converts to, made nullable wherever either is. */
export function commonType(catalog: Catalog, a: Type, b: Type): Type | undefined {
  if (a === b) return a;
  if (a.kind === "null") return nullable(b);
  if (b.kind === "null") return nullable(a);
  if (a.kind === "nullable" || b.kind === "nullable") {
    const inner = commonType(catalog, nonNull(a), nonNull(b));
    return inner && nullable(inner);
  }
  if (a.kind === "unknown" || b.kind === "unknown") {
    // An unknown number may be a wider one.
    const [unknown, other] = a.kind === "unknown" ? [a, b] : [b, a];
    return isInteger(other) ? unknown : other;
  }
  if (haveSameForm(a, b)) {
    const others = partsOf(b);
    const parts = partsOf(a).map((part, index) => commonType(catalog, part, others[index]));
    let next = 0;
    return parts.includes(undefined) ? undefined : mapParts(a, () => parts[next++]!);
  }
  for (const [from, to] of [
    [a, b],
    [b, a],
  ]) {
    if (conversionCost(catalog, from, to) === undefined) continue;
    return catalog.argumentsAs(from, "Enumerable") ? to : asWritten(to);
  }
  return undefined;
}

/** The type in which C# does arithmetic on two numbers or chars. */
export function promoted(a: Type, b: Type): Type {
  const widest = ["decimal", "double", "float", "ulong", "long"].find((n) => is(a, n) || is(b, n));
  if (widest) return named(widest);
  if (!is(a, "uint") && !is(b, "uint")) return named("int");
  return named([a, b].some((type) => is(type, "int", "short", "sbyte")) ? "long" : "uint");
}
