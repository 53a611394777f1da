// Variables that are used before they have a value.
import type { VariableSymbol } from "../../bound/symbols.js";
import type { Block } from "../../bound/tree.js";
import { declarationOf } from "../../bound/types.js";
import { visit } from "../../bound/walk.js";
import { findUnassigned, variablesAssignedIn } from "../rules/flow.js";
import { error, type Site } from "../state/site.js";

/** A struct may be assigned field by field, and what is not known may be one. */
function isAssignedWhole({ type }: VariableSymbol): boolean {
  return type.kind !== "tuple" && type.kind !== "unknown" && declarationOf(type)?.form !== "struct";
}

/** A local function may be called anywhere. */
function assignedByFunctions(body: Block): Set<VariableSymbol> {
  const found = new Set<VariableSymbol>();
  visit(body, (node) => {
    if (node.kind !== "function") return true;
    for (const symbol of variablesAssignedIn(node)) found.add(symbol);
    return false;
  });
  return found;
}

/** `isWatched` leaves out what has a value from elsewhere. */
export function checkAssignments(
  site: Site,
  body: Block,
  parameters: readonly VariableSymbol[],
  isWatched: (symbol: VariableSymbol) => boolean = () => true,
): void {
  const outs = parameters.filter(({ modifier }) => modifier === "out");
  const faults = findUnassigned(
    body,
    outs,
    (symbol) => isAssignedWhole(symbol) && isWatched(symbol),
  );
  // The assignment may be in what could not be bound.
  if (faults.length === 0 || site.reports.some(({ severity }) => severity === "error")) return;
  const excused = assignedByFunctions(body);
  for (const { symbol, at, isRead } of faults) {
    if (excused.has(symbol)) continue;
    excused.add(symbol);
    const message = isRead
      ? `${symbol.name} may have no value yet. Give it one where it is declared.`
      : `The out parameter ${symbol.name} may have no value when the function ends here.`;
    error(site, at, "invalid", message);
  }
}
