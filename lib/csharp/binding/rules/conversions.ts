// Which conversions C# has between two types.
import type { Catalog } from "../../bound/catalog.js";
import type { MemberUse, MethodSymbol, NamedType, Type } from "../../bound/symbols.js";
import type { ConversionKind, MethodUse } from "../../bound/tree.js";
import {
  ANY_OBJECT,
  areSame,
  haveSameForm,
  is,
  isFailed,
  isInteger,
  partsOf,
  unwrapped,
  widthOf,
} from "../../bound/types.js";
import type { Operand } from "../state/operand.js";
import { fitsIn } from "./constants.js";

/** Each widens to those after it, but for the exceptions in `widens`. */
const RANKS: ReadonlyMap<string, number> = new Map(
  "sbyte byte short char ushort int uint long ulong float double decimal"
    .split(" ")
    .map((name, rank) => [name, rank]),
);

function rankOf(type: Type): number | undefined {
  return type.kind === "named" && !type.declared ? RANKS.get(type.name) : undefined;
}

/** A number, a `decimal` or a `char`. */
export function isNumeric(type: Type): boolean {
  return rankOf(type) !== undefined;
}

function widens(from: Type, to: Type): boolean {
  if (rankOf(from)! >= rankOf(to)! || is(to, "char")) return false;
  if (is(from, "float", "double")) return !is(to, "decimal");
  return !(isInteger(to) && widthOf(from).isSigned && !widthOf(to).isSigned);
}

/** As `areSame`, but an unknown part matches any. */
export function areAlike(a: Type, b: Type): boolean {
  if (a === b || a.kind === "unknown" || b.kind === "unknown") return true;
  if (!haveSameForm(a, b)) return false;
  const others = partsOf(b);
  return partsOf(a).every((part, index) => areAlike(part, others[index]));
}

/** Variance may go round for ever, as with `class C : I<I<C>>`. */
const MAX_VARIANCE_DEPTH = 8;

/** Whether a reference of one type is also one of the other, as variance asks. */
function isSubtype(catalog: Catalog, from: Type, to: Type, depth: number): boolean {
  if (areAlike(from, to) || to === ANY_OBJECT) return true;
  return (
    catalog.isReferenceType(from) &&
    depth < MAX_VARIANCE_DEPTH &&
    derives(catalog, from, to, depth + 1)
  );
}

function variesTo(catalog: Catalog, view: NamedType, to: NamedType, depth: number): boolean {
  const parameters = catalog.symbolOf(to)?.typeParameters;
  return view.args.every((argument, index) => {
    const wanted = to.args[index];
    const variance = parameters?.[index].variance;
    if (variance === "in") return isSubtype(catalog, wanted, argument, depth);
    if (variance === "out") return isSubtype(catalog, argument, wanted, depth);
    return wanted === ANY_OBJECT || areAlike(argument, wanted);
  });
}

function derives(catalog: Catalog, from: Type, to: Type, depth = 0): boolean {
  if (is(to, "object")) return !is(from, "void");
  if (from.kind === "parameter") {
    const isBound = (bound: Type): boolean =>
      bound.kind === "parameter" &&
      depth < MAX_VARIANCE_DEPTH &&
      (areSame(bound, to) || derives(catalog, bound, to, depth + 1));
    if (from.symbol.constraints.some(isBound)) return true;
  }
  if (to.kind === "array") {
    return haveSameForm(from, to) && isSubtype(catalog, partsOf(from)[0], to.element, depth);
  }
  if (to.kind !== "named") return false;
  const pattern = is(to, "Enumerable") ? { ...to, name: "IEnumerable" } : to;
  return catalog.viewsAs(from, pattern).some((view) =>
    // An array varies even as an `IList<T>`.
    from.kind === "array" && to.args.length === 1
      ? isSubtype(catalog, from.element, to.args[0], depth)
      : variesTo(catalog, view, pattern, depth),
  );
}

/** The implicit conversion that no operator declares, if there is one. */
export function standardConversion(
  catalog: Catalog,
  from: Type,
  to: Type,
): ConversionKind | undefined {
  if (areSame(from, to)) return "identity";
  if (isNumeric(from) && isNumeric(to)) return widens(from, to) ? "numeric" : undefined;
  if (to.kind === "unknown") return "unknown";
  if (from.kind === "unknown") return is(to, "object") ? "reference" : "unknown";
  if (from.kind === "null")
    return to.kind === "nullable" || catalog.isReferenceType(to) ? "reference" : undefined;
  if (to.kind === "nullable") {
    if (!catalog.isValueType(from) || !standardConversion(catalog, unwrapped(from), to.inner))
      return undefined;
    return from.kind === "nullable" ? "lifted" : "wrap";
  }
  if (areAlike(from, to)) return "identity";
  if (to.kind === "tuple") {
    const converts = (part: Type, index: number): boolean =>
      convertsImplicitly(catalog, part, to.elements[index].type);
    return haveSameForm(from, to) && partsOf(from).every(converts) ? "tuple" : undefined;
  }
  if (is(to, "Index") && isInteger(from)) return "numeric";
  if (catalog.isValueType(to) && to.kind !== "parameter") return undefined;
  if (derives(catalog, unwrapped(from), to))
    return catalog.isReferenceType(from) ? "reference" : "boxing";
  const mayDerive = catalog.isInterface(to) && !catalog.unknownBasesOf(from).every(isFailed);
  return mayDerive ? "unknown" : undefined;
}

function isDowncast(catalog: Catalog, from: Type, to: Type): boolean {
  if (catalog.isValueType(from) && from.kind !== "parameter") return false;
  if (derives(catalog, to, from) || (from.kind === "array" && to.kind === "array")) return true;
  if (catalog.hasUnknownBase(to)) return true;
  return catalog.isInterface(from) ? !isNumeric(to) : catalog.isInterface(to);
}

/** The conversion that a cast makes, unless an operator declares it. */
export function explicitConversion(
  catalog: Catalog,
  from: Type,
  to: Type,
): ConversionKind | undefined {
  const implicit = standardConversion(catalog, from, to);
  if (implicit) return implicit;
  const [source, target] = [unwrapped(from), unwrapped(to)];
  if (isDowncast(catalog, from, target))
    return catalog.isReferenceType(to) ? "downcast" : "unboxing";
  if (source !== from || target !== to) {
    if (!explicitConversion(catalog, source, target)) return undefined;
    return source === from ? "wrap" : target === to ? "unwrap" : "lifted";
  }
  if (isNumeric(catalog.underlyingOf(from)) && isNumeric(catalog.underlyingOf(to)))
    return "numeric";
  if (to.kind !== "tuple" || !haveSameForm(from, to)) return undefined;
  const casts = (part: Type, index: number): boolean =>
    explicitConversion(catalog, part, to.elements[index].type) !== undefined ||
    findOperator(catalog, part, to.elements[index].type, true) !== undefined;
  return partsOf(from).every(casts) ? "tuple" : undefined;
}

/** Whether a constant fits a type that its own does not convert to: `byte b = 1`, `Color c = 0`. */
export function constantFits(catalog: Catalog, operand: Operand, to: Type): boolean {
  if (operand.kind === "pending" || operand.constant === undefined) return false;
  const { constant, type } = operand;
  const target = unwrapped(to);
  if (typeof constant !== "number" && typeof constant !== "bigint") return false;
  if (catalog.isEnum(target)) return isInteger(type) && Number(constant) === 0;
  const mayNarrow = is(type, "int") ? isInteger(target) : is(type, "long") && is(target, "ulong");
  return mayNarrow && fitsIn(constant, target);
}

export interface OperatorConversion {
  readonly method: MethodUse;
  readonly takes: Type;
  readonly gives: Type;
}

function operatorsOf(catalog: Catalog, type: Type, isExplicit: boolean): readonly MemberUse[] {
  // `decimal`'s table has its conversions as operators, but to C# they are numeric ones.
  if ((type.kind !== "named" && type.kind !== "parameter") || isNumeric(type)) return [];
  const implicit = catalog.membersOf(type, "operator implicit");
  return isExplicit ? [...implicit, ...catalog.membersOf(type, "operator explicit")] : implicit;
}

/** The conversion operator that leads from one type to the other most directly. */
export function findOperator(
  catalog: Catalog,
  from: Type,
  to: Type,
  isExplicit: boolean,
  operand?: Operand,
): OperatorConversion | undefined {
  const own = operatorsOf(catalog, unwrapped(from), isExplicit);
  const others = operatorsOf(catalog, unwrapped(to), isExplicit);
  if (own.length + others.length === 0) return undefined;
  const within = (a: Type, b: Type): boolean => standardConversion(catalog, a, b) !== undefined;
  const leads = (a: Type, b: Type): boolean =>
    within(a, b) || (isExplicit && (within(b, a) || within(unwrapped(a), b)));
  const isLifted =
    from.kind === "nullable" && !catalog.isValueType(unwrapped(to)) === (to.kind !== "nullable");
  const fitting = [...own, ...others]
    .map((use): OperatorConversion => {
      const method = use as MemberUse<MethodSymbol>;
      return {
        method,
        takes: catalog.substitute(method.symbol.parameters[0].type, use),
        gives: catalog.typeOf(use),
      };
    })
    .filter(({ takes, gives }) => {
      const isTaken =
        leads(from, takes) ||
        (isLifted && leads(unwrapped(from), takes)) ||
        (operand && constantFits(catalog, operand, takes));
      return isTaken && leads(gives, to);
    });
  // The nearest type that holds the value is best. Failing that, the widest.
  const distance = (a: Type, b: Type, rivals: readonly Type[], isSource: boolean): number => {
    if (areSame(a, b)) return 0;
    const own = isSource ? b : a;
    const wider = rivals.filter((rival) => within(own, rival)).length;
    const narrower = rivals.filter((rival) => within(rival, own)).length;
    if (within(a, b)) return isSource ? narrower : wider;
    return rivals.length + (isSource ? wider : narrower);
  };
  const [sources, targets] = [fitting.map(({ takes }) => takes), fitting.map(({ gives }) => gives)];
  const cost = ({ takes, gives }: OperatorConversion): number =>
    distance(from, takes, sources, true) + distance(gives, to, targets, false);
  return fitting.length > 1 ? fitting.sort((a, b) => cost(a) - cost(b))[0] : fitting[0];
}

export function convertsImplicitly(catalog: Catalog, from: Type, to: Type): boolean {
  return (
    standardConversion(catalog, from, to) !== undefined ||
    findOperator(catalog, from, to, false) !== undefined
  );
}

/** Whether C# converts the operand implicitly. */
export function canConvert(catalog: Catalog, operand: Operand, to: Type): boolean {
  const { type } = operand;
  if (operand.kind !== "pending") {
    if (standardConversion(catalog, operand.type, to) || constantFits(catalog, operand, to))
      return true;
    return findOperator(catalog, operand.type, to, false, operand) !== undefined;
  }
  if (to.kind === "unknown" || operand.converts(to)) return true;
  if (to.kind === "nullable" && operand.converts(to.inner)) return true;
  return type !== undefined && convertsImplicitly(catalog, type, to);
}
