import type { Catalog } from "../../bound/catalog.js";
import type { MethodSymbol, Type, TypeSymbol } from "../../bound/symbols.js";
import { partsOf } from "../../bound/types.js";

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
    if (next.kind === "unknown" || types.length > MAX_MENTIONED) return undefined;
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

/** The extension methods of one name in one namespace. A call tries only those that may fit. */
export class Extensions {
  readonly #all: MethodSymbol[] = [];
  readonly #byKey = new Map<TypeSymbol | undefined, MethodSymbol[]>();

  add(catalog: Catalog, method: MethodSymbol): void {
    this.#all.push(method);
    const key = keyOf(catalog, method.parameters[0].type);
    if (!this.#byKey.has(key)) this.#byKey.set(key, []);
    this.#byKey.get(key)!.push(method);
  }

  for(catalog: Catalog, receiver: Type): readonly MethodSymbol[] {
    const keys = this.#all.length > FEW && keysOf(catalog, receiver);
    return keys ? [...keys, undefined].flatMap((key) => this.#byKey.get(key) ?? []) : this.#all;
  }
}
