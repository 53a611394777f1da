// The name that each symbol wants. The printer settles any conflicts.
import { ensure, outermostOf } from "../analysis/hierarchy.js";
import { camelCase, capitalized } from "../analysis/member-names.js";
import { isReferenced } from "../analysis/shapes.js";
import type {
  MemberSymbol,
  TypeParameterSymbol,
  TypeSymbol,
  VariableSymbol,
} from "../bound/symbols.js";
import * as make from "../tree/build.js";
import type * as Tree from "../tree/nodes.js";
import { RESERVED } from "../tree/reserved.js";
import type { Site } from "./site.js";

/** Something that the output uses and does not declare. */
export function freeName({ world }: Site, text: string): Tree.Name {
  const wanted = RESERVED.has(text) && text === text.toLowerCase() ? `${text}_` : text;
  return ensure(world.names, wanted, (): Tree.Name => ({ wanted, role: "free", isStable: true }));
}

/** An import of the user's own. */
export function mappedName(
  { world }: Site,
  section: "types" | "extensions",
  key: string,
): Tree.Name {
  const { from, name } = world.options.map![section].get(key)!;
  const last = key.slice(key.lastIndexOf(".") + 1);
  return ensure(world.names, `${section} ${key}`, (): Tree.Name => ({
    wanted: section === "types" ? last : camelCase(last),
    role: "imported",
    isStable: true,
    source: { module: from, exported: name },
  }));
}

export function variableName(site: Site, symbol: VariableSymbol): Tree.Name {
  if (symbol.form === "ambient") return freeName(site, site.world.keys.plain(symbol.name));
  const { names, usage } = site.world;
  const isPassed = symbol.modifier === "ref" || symbol.modifier === "out";
  return ensure(names, symbol, (): Tree.Name => ({
    wanted: symbol.primaryOf?.isRecord ? camelCase(symbol.name) : symbol.name || "item",
    role: symbol.syntax ? "variable" : "temporary",
    isStable: isPassed || usage.isStable(symbol),
  }));
}

export function typeNameOf(site: Site, symbol: TypeSymbol | TypeParameterSymbol): Tree.Name {
  const isType = symbol.kind === "type";
  if (isType && symbol.mapped) return mappedName(site, "types", symbol.mapped);
  if (isType && isReferenced(symbol)) return freeName(site, symbol.name);
  const home = isType ? (symbol.outer?.name ?? symbol.namespace.split(".").at(-1)) : undefined;
  return ensure(site.world.names, symbol, (): Tree.Name => ({
    wanted: symbol.name || "Unnamed",
    fallback: home ? home + symbol.name : undefined,
    role: "variable",
    isStable: true,
  }));
}

function noteUse({ world, unit }: Site, type: TypeSymbol): void {
  ensure(world.uses, unit, () => new Set()).add(outermostOf(type));
}

/** A class or an enum, as a value. */
export function classReference(site: Site, symbol: TypeSymbol): Tree.Reference {
  noteUse(site, symbol);
  return make.reference(typeNameOf(site, symbol));
}

/** Whether it is a function or a variable of its module, and no part of a class. */
export function standsAlone({ world }: Site, { owner, isStatic }: MemberSymbol): boolean {
  return !owner || world.shapes.isFlattened(owner) || (owner.form === "interface" && isStatic);
}

/** The name of a member that stands alone, or of the function that holds an interface's code. */
export function memberName(site: Site, symbol: MemberSymbol): Tree.Name {
  const { names, keys, usage, options } = site.world;
  const { owner, name } = symbol;
  if (symbol.kind === "method" && symbol.mapped)
    return mappedName(site, "extensions", symbol.mapped);
  if (owner) noteUse(site, owner);
  const own = options.keepNames ? name : camelCase(name);
  if (isReferenced(symbol)) return freeName(site, own);
  return ensure(names, symbol, (): Tree.Name => {
    const key = owner ? (keys.keyOf(symbol) ?? own) : own;
    const qualified = camelCase(owner?.name ?? "Get") + capitalized(key);
    return {
      wanted: owner && !symbol.isStatic ? qualified : key,
      fallback: qualified,
      role: "function",
      isStable: !usage.writes.has(symbol),
    };
  });
}
