// The variables that expressions and statements declare.
import type { Origin, Type, VariableSymbol } from "../../bound/symbols.js";
import type { Expression } from "../../bound/tree.js";
import { FAILED, partsOf } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { isVar, resolveType } from "../names/type-syntax.js";
import { ofAnyType, type Operand } from "../state/operand.js";
import { error, type Mutable, type Site } from "../state/site.js";

export function declareLocal(
  site: Site,
  syntax: Origin,
  name: string,
  type: Type,
  isInferred: boolean,
): Mutable<VariableSymbol> {
  const symbol: VariableSymbol = {
    kind: "variable",
    form: "local",
    name,
    type,
    syntax,
    isInferred,
  };
  if (!site.scope.declare(symbol))
    error(site, syntax, "invalid", `${name} is already declared here.`);
  else if (site.scope.isTakenOutside(name))
    error(
      site,
      syntax,
      "invalid",
      `${name} is also declared in a block around this one. Rename one of them.`,
    );
  return symbol;
}

export function discardAt(syntax: Origin): Operand {
  return ofAnyType(syntax, "_", (type) => ({ kind: "discard", syntax, type }));
}

export function bindDeclaration(
  site: Site,
  typeSyntax: Syntax.TypeNode,
  syntax: Syntax.Designation,
): Operand {
  const written = isVar(typeSyntax) ? undefined : resolveType(site, typeSyntax);
  if (syntax.kind !== "variable")
    return written ? { kind: "discard", syntax, type: written } : discardAt(syntax);
  // If the call fails, nothing more is to be said of the variable.
  const symbol = declareLocal(site, syntax, syntax.name, written ?? FAILED, !written);
  const make = (type: Type): Expression => {
    symbol.type = type;
    return { kind: "declare", syntax, type, symbol };
  };
  return written ? make(written) : ofAnyType(syntax, "var", make);
}

const MAX_TYPE_SIZE = 2000;

/** A type can double with each step of a chain, and every stage walks types whole. */
export function isTooLarge(type: Type): boolean {
  const parts = [type];
  for (const part of parts) {
    if (parts.push(...partsOf(part)) > MAX_TYPE_SIZE) return true;
  }
  return false;
}

export const TOO_LARGE = "This type is too complex to translate. Name a part of it as a record.";
