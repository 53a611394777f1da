// The body of a method, an accessor or a local function.
import { ensure } from "../../bound/maps.js";
import type { MethodSymbol, Type } from "../../bound/symbols.js";
import type { Block, Expression } from "../../bound/tree.js";
import { describe, is } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { checkAssignments } from "../checks/assignments.js";
import { isCompiledOut } from "../checks/attributes.js";
import { bindChain } from "../expressions/chains.js";
import { isExtension } from "../expressions/groups.js";
import { hasEffect, returnedIn } from "../expressions/lambdas.js";
import { convert } from "../rules/convert.js";
import { reachesEnd } from "../rules/flow.js";
import { Extensions } from "../rules/narrowing.js";
import { settle } from "../state/operand.js";
import { error, operandOf, type Site, warn } from "../state/site.js";

export function returnedBy({ returns, modifiers }: MethodSymbol): Type {
  return returnedIn(returns, modifiers.includes("async"));
}

/** An expression whose value is thrown away. */
export function effectOf(site: Site, node: Syntax.Expression): Expression {
  return settle(node.kind === "call" ? bindChain(site, node, true) : operandOf(site, node));
}

/** An expression that stands as a statement, unless the compiler drops it. */
export function statementOf(site: Site, node: Syntax.Expression): Expression | undefined {
  const expression = effectOf(site, node);
  // The statements at the top of a snippet may be expressions that were pasted from anywhere.
  const isPasted = site.world.isSnippet && !site.type && !site.scope.parent?.parent;
  if (!hasEffect(node) && !isPasted && expression.kind !== "failed") {
    const isComparison = node.kind === "binary" && node.operator === "==";
    const advice = isComparison ? " To assign, write `=`." : "";
    warn(
      site,
      node,
      "invalid",
      `This gives a value and does nothing with it, which C# does not allow.${advice}`,
    );
  }
  const call = expression.kind === "conditionalAccess" ? expression.access : expression;
  return call.kind === "call" && isCompiledOut(site, call.method.symbol) ? undefined : expression;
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
      ? (statementOf(site, body) ?? { kind: "block", syntax: body, statements: [] })
      : convert(site, operandOf(site, body), frame.returns);
  const block = site.world.rules.block(site, body);
  if (!givesNothing && !frame.isIterator && frame.returns.kind !== "unknown" && reachesEnd([block]))
    error(
      site,
      symbol.syntax!,
      "invalid",
      `${symbol.name} can reach its end without returning ${describe(frame.returns)}.`,
    );
  checkAssignments(site, block, symbol.parameters);
  return block;
}

export function declareParameters(site: Site, { parameters }: MethodSymbol): void {
  for (const parameter of parameters)
    if (!site.scope.declare(parameter))
      error(
        site,
        parameter.syntax!,
        "invalid",
        `There are two parameters called ${parameter.name}.`,
      );
}

export function addIfExtension({ world, catalog, region }: Site, method: MethodSymbol): void {
  if (!isExtension(method)) return;
  const byNamespace = ensure(world.extensions, method.name, () => new Map<string, Extensions>());
  ensure(byNamespace, region.namespace, () => new Extensions()).add(catalog, method);
}
