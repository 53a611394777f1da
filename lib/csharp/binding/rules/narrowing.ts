// Among many overloads, finds the few that may fit, by the program's types that each one mentions.
import type { Catalog } from "../../bound/catalog.js";
import { addTo, ensure } from "../../bound/maps.js";
import type {
  MemberUse,
  MethodSymbol,
  PropertySymbol,
  Type,
  TypeSymbol,
  VariableSymbol,
} from "../../bound/symbols.js";
import type { MethodUse } from "../../bound/tree.js";
import { contains, declarationOf, partsOf } from "../../bound/types.js";
import type { Given } from "../state/operand.js";

/** A type of the program's that a value must mention, or derive from, to convert to `type`. */
function keyOf(catalog: Catalog, type: Type): TypeSymbol | undefined {
  if (type.kind === "named" && type.declared && type.args.length === 0) return type.declared;
  const parameters = catalog.symbolOf(type)?.typeParameters;
  for (const [index, part] of partsOf(type).entries()) {
    const key = parameters?.[index].variance === "in" ? undefined : keyOf(catalog, part);
    if (key) return key;
  }
  return type.kind === "named" ? type.declared : undefined;
}

/** More than any real type mentions. It ends the walk of `A<T> : I<A<List<T>>>`. */
const MAX_MENTIONED = 1000;

/** The types of the program's that `type` mentions or derives from, unless it may be any. */
function keysOf(catalog: Catalog, type: Type): Set<TypeSymbol> | undefined {
  const keys = new Set<TypeSymbol>();
  const types = [type];
  for (const next of types) {
    if (
      next.kind === "unknown" ||
      next.kind === "null" ||
      catalog.hasUnknownBase(next) ||
      types.length > MAX_MENTIONED
    )
      return undefined;
    types.push(...partsOf(next));
    const declared = next.kind === "named" ? next.declared : undefined;
    if (declared ? keys.has(declared) : next.kind !== "parameter") continue;
    if (declared) keys.add(declared);
    types.push(...catalog.ancestorsOf(next).filter((ancestor) => ancestor !== next));
  }
  return keys;
}

/** So few that trying each is quicker than the index. */
const FEW = 8;

const parameterKeys = new WeakMap<VariableSymbol, TypeSymbol | undefined>();

function mayConvertByOperator(catalog: Catalog, { type }: TypeSymbol): boolean {
  return catalog.membersOf(type, "operator implicit").length > 0;
}

function keyOfParameter(catalog: Catalog, parameter: VariableSymbol): TypeSymbol | undefined {
  const { type, modifier } = parameter;
  const isConverted = (part: Type): boolean => {
    const symbol = declarationOf(part);
    return symbol !== undefined && mayConvertByOperator(catalog, symbol);
  };
  return ensure(parameterKeys, parameter, () =>
    modifier === "params" || contains(type, isConverted) ? undefined : keyOf(catalog, type),
  );
}

/** The overloads that the types of the arguments do not rule out at a glance. */
export function narrowed<Use extends MemberUse<MethodSymbol | PropertySymbol>>(
  catalog: Catalog,
  candidates: readonly Use[],
  args: readonly Given[],
): readonly Use[] {
  if (candidates.length <= FEW || !candidates[0].symbol.file) return candidates;
  return args.reduce((rest, { value, name }, position) => {
    const keys = !name && value.kind !== "pending" && keysOf(catalog, value.type);
    if (!keys || [...keys].some((key) => mayConvertByOperator(catalog, key))) return rest;
    return rest.filter(({ symbol: { parameters } }) => {
      const key = position < parameters.length && keyOfParameter(catalog, parameters[position]);
      return !key || keys.has(key);
    });
  }, candidates);
}

/** The extension methods of one name in one namespace. A call tries only those that may fit. */
export class Extensions {
  readonly #all: MethodUse[] = [];
  readonly #byKey = new Map<TypeSymbol | undefined, MethodUse[]>();

  add(catalog: Catalog, symbol: MethodSymbol): void {
    const use = { symbol, owner: symbol.owner?.type, typeArguments: [] };
    this.#all.push(use);
    addTo(this.#byKey, keyOf(catalog, symbol.parameters[0].type), use);
  }

  for(catalog: Catalog, receiver: Type): readonly MethodUse[] {
    const keys = this.#all.length > FEW && keysOf(catalog, receiver);
    if (!keys) return this.#all;
    return ([] as MethodUse[]).concat(
      ...[...keys, undefined].map((key) => this.#byKey.get(key) ?? []),
    );
  }
}
