import type { MemberSymbol, MemberUse, Type, TypeSymbol } from "../../bound/symbols.js";
import type { Site } from "../state/site.js";

/** Whether the site's project is the one that declares a symbol, or refers to that one. */
export function isInReach(
  { region: { file } }: Site,
  { file: other }: TypeSymbol | MemberSymbol,
): boolean {
  return (
    other?.project === undefined ||
    other.project === file.project ||
    (file.references?.includes(other.project) ?? true)
  );
}

export function isAccessible({ type, catalog }: Site, { access, owner }: MemberSymbol): boolean {
  if (access === "public" || access === "internal" || !owner) return true;
  for (let around = type; around; around = around.outer) {
    if (around === owner) return true;
    if (
      access === "protected" &&
      catalog.ancestorsOf(around.type).some(({ declared }) => declared === owner)
    )
      return true;
  }
  return false;
}

/** The members of that name that the site may use, less those that a nearer one overrides. */
export function visibleMembers(site: Site, type: Type, name: string): readonly MemberUse[] {
  const all = site.catalog.membersOf(type, name);
  if (!all[0]?.symbol.file) return all;
  const accessible = all.filter(({ symbol }) => isAccessible(site, symbol));
  if (!accessible.some(({ symbol }) => symbol.overrides)) return accessible;
  const overridden = new Set(accessible.map(({ symbol }) => symbol.overrides?.symbol));
  return accessible.filter(({ symbol }) => !overridden.has(symbol));
}
