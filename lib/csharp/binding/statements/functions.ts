// The body of a method, an accessor or a local function.
import type { MethodSymbol, Type } from "../../bound/symbols.js";
import type { Block, Expression } from "../../bound/tree.js";
import { describe, is } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { bindChain } from "../expressions/chains.js";
import { returnedIn } from "../expressions/lambdas.js";
import { convert } from "../rules/convert.js";
import { reachesEnd } from "../rules/flow.js";
import { settle } from "../state/operand.js";
import { Extensions } from "../state/extensions.js";
import { error, operandOf, type Site } from "../state/site.js";

export function returnedBy({ returns, modifiers }: MethodSymbol): Type {
  return returnedIn(returns, modifiers.includes("async"));
}

/** An expression whose value is thrown away. */
export function effectOf(site: Site, node: Syntax.Expression): Expression {
  return settle(node.kind === "call" ? bindChain(site, node, true) : operandOf(site, node));
}

/** The site's frame and scope are the function's own. */
export function bindFunctionBody(
  site: Site,
  symbol: MethodSymbol,
  body: Syntax.Expression | Syntax.Block,
): Expression | Block {
  const { frame } = site;
  const givesNothing = is(frame.returns, "void");
  if (body.kind !== "block")
    return givesNothing
      ? effectOf(site, body)
      : convert(site, operandOf(site, body), frame.returns);
  const block = site.world.rules.block(site, body);
  if (!givesNothing && !frame.isIterator && frame.returns.kind !== "unknown" && reachesEnd(block))
    error(
      site,
      symbol.syntax!,
      "invalid",
      `${symbol.name} can reach its end without returning ${describe(frame.returns)}.`,
    );
  return block;
}

export function declareParameters(site: Site, { parameters }: MethodSymbol): void {
  for (const parameter of parameters) site.scope.declare(parameter);
}

export function addIfExtension({ world, catalog, region }: Site, method: MethodSymbol): void {
  if (method.parameters[0]?.modifier !== "this") return;
  const byNamespace = world.extensions.get(method.name) ?? new Map<string, Extensions>();
  const extensions = byNamespace.get(region.namespace) ?? new Extensions();
  world.extensions.set(method.name, byNamespace.set(region.namespace, extensions));
  extensions.add(catalog, method);
}
