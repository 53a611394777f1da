// Questions about symbols that need no catalog.
import type { MemberSymbol, TypeSymbol } from "./symbols.js";
import { declarationOf } from "./types.js";

export function parentOf(type: TypeSymbol): TypeSymbol | undefined {
  return type.base && declarationOf(type.base);
}

/** The type and those of its base classes that the program declares, the farthest first. */
export function lineageOf(type: TypeSymbol): TypeSymbol[] {
  const parent = parentOf(type);
  return parent ? [...lineageOf(parent), type] : [type];
}

/** The first of the program's members in a line of overrides. */
export function rootOf(member: MemberSymbol): MemberSymbol {
  const overridden = member.overrides?.symbol;
  return overridden?.file ? rootOf(overridden) : member;
}

export function has(symbol: { readonly modifiers: readonly string[] }, modifier: string): boolean {
  return symbol.modifiers.includes(modifier);
}

export function isByReference(modifier: string | undefined): boolean {
  return modifier === "ref" || modifier === "out";
}
