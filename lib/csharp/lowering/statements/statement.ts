// Hands each kind of statement to the file that knows it.
import type * as Bound from "../../bound/tree.js";
import * as make from "../../tree/build.js";
import { isRepeatable } from "../../tree/effects.js";
import type * as Tree from "../../tree/nodes.js";
import { localFunction } from "../declarations/functions.js";
import { asStatements, returnOf, statementsOf, withDeclared } from "../expressions/bodies.js";
import { placed } from "../notes.js";
import type { Site } from "../site.js";
import { fitted } from "../values/types.js";
import { ifStatement, switchStatement, tryStatement } from "./branches.js";
import { destructuring, disposing, resourcesOf, usingStatement, variables } from "./locals.js";
import { forEachLoop, forLoop, whileLoop } from "./loops.js";

function lower(site: Site, node: Bound.Statement): readonly Tree.Statement[] {
  const { exit, caught, returns } = site.around;
  switch (node.kind) {
    case "block":
      return [make.block(statementsOf(site, node))];
    case "empty":
      return [];
    case "break":
    case "continue":
      return [{ kind: node.kind }];
    case "expressionStatement": {
      const declaration = destructuring(site, node.expression);
      return declaration ? [declaration] : asStatements(site.effect(node.expression));
    }
    case "result":
      return [make.statement(site.value(node.value))];
    case "variables":
      return variables(site, node);
    case "function":
      return [localFunction(site, node)];
    case "if":
      return [ifStatement(site, node)];
    case "while":
    case "do":
      return [whileLoop(site, node)];
    case "for":
      return forLoop(site, node);
    case "foreach":
      return [forEachLoop(site, node)];
    case "switch":
      return switchStatement(site, node);
    case "try":
      return [tryStatement(site, node)];
    case "using":
      return usingStatement(site, node);
    case "lock": {
      // There is one thread, so only the value's own effects are left.
      const value = site.value(node.value);
      return [
        ...(isRepeatable(value) ? [] : asStatements(value.code)),
        ...statementsOf(site, node.body),
      ];
    }
    case "return":
      return [node.value ? returnOf(site, node.value) : { kind: "return", value: exit }];
    case "yieldBreak":
      return [{ kind: "return" }];
    case "yieldReturn":
      return [make.statement(make.prefix("yield", fitted(site, site.value(node.value), returns)))];
    case "throw":
      return [
        {
          kind: "throw",
          value: node.value
            ? site.value(node.value).code
            : (caught ??
              site.fail(node.syntax, "A bare throw must stand in a catch.", "invalid").code),
        },
      ];
  }
}

export function lowerStatements(site: Site, nodes: readonly Bound.Statement[]): Tree.Statement[] {
  const position = nodes.findIndex((node) => node.kind === "variables" && node.disposal);
  if (position < 0)
    return nodes.flatMap((node) =>
      placed(
        site,
        node.syntax,
        withDeclared(site, (inner) => lower(inner, node)),
      ),
    );
  // What follows `using var` goes in a `try`, but for functions, which must stay in reach.
  const using = nodes[position] as Bound.Variables;
  const rest = nodes.slice(position + 1);
  return [
    ...lowerStatements(site, [...nodes.slice(0, position), { ...using, disposal: undefined }]),
    ...disposing(
      site,
      using.disposal!,
      resourcesOf(site, using),
      lowerStatements(
        site,
        rest.filter(({ kind }) => kind !== "function"),
      ),
    ),
    ...lowerStatements(
      site,
      rest.filter(({ kind }) => kind === "function"),
    ),
  ];
}
