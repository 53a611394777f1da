// Variables that an expression declares, and those that are taken apart where they are declared.
import { camelCase } from "../../analysis/member-names.js";
import type { Type, VariableSymbol } from "../../bound/symbols.js";
import { admitsNull } from "../../bound/types.js";
import type { Value } from "../../library/contract.js";
import { typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { OMITTED } from "../../tree/build.js";
import type * as Tree from "../../tree/nodes.js";
import { variableName } from "../names.js";
import type { Site } from "../site.js";
import { annotation, heldType } from "../values/types.js";

function declareName(site: Site, name: Tree.Name, type: Type): Value {
  site.around.declared.push({
    kind: "variable",
    keyword: "let",
    target: make.reference(name),
    type: annotation(site, type),
    isDefinite: !admitsNull(type),
  });
  return typed(make.reference(name), type);
}

/** Declares a variable before the statement, which is to assign to it. */
export function declareVariable(site: Site, symbol: VariableSymbol): Value {
  site.world.known.delete(symbol);
  return declareName(site, variableName(site, symbol), heldType(site, symbol));
}

/** A variable that the C# does not have. */
export function spareVariable(site: Site, wanted: string, type: Type): Value {
  return declareName(site, { wanted, role: "temporary", isStable: false }, type);
}

/** Whether a variable can be another name for its first value. */
export function canBeAlias({ world }: Site, symbol: VariableSymbol): boolean {
  const { isAssigned, isCaptured } = world.usage.of(symbol);
  return !isAssigned && !isCaptured;
}

/** What a lambda or a `foreach` declares for a variable: `[key, value]` if only those are read. */
export function bindingOf(site: Site, symbol: VariableSymbol): Tree.Expression {
  const { usage, keys, parts: taken } = site.world;
  if (symbol.carries) {
    const used = symbol.carries.filter((each) => usage.of(each).mentions > 0);
    return make.object(
      used.map((each) =>
        make.property(keys.plain(each.name), make.reference(variableName(site, each))),
      ),
    );
  }
  const { parts, mentions, isAssigned } = usage.of(symbol);
  if (mentions === 0 || parts.length < mentions || isAssigned || admitsNull(symbol.type))
    return make.reference(variableName(site, symbol));
  const names: Tree.Name[] = [];
  for (const { position, name } of parts) names[position] ??= make.temporary(camelCase(name));
  taken.set(symbol, names);
  return make.array(
    Array.from(names, (name?: Tree.Name) => (name ? make.reference(name) : OMITTED)),
  );
}
