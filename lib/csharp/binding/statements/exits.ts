// The statements that leave: `return`, `yield`, `break`, `continue` and `throw;`.
import type { Type } from "../../bound/symbols.js";
import type { Return, Statement } from "../../bound/tree.js";
import { describe, is, partsOf, UNKNOWN } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { convert } from "../rules/convert.js";
import { settle } from "../state/operand.js";
import { fail, type Mutable, operandOf, type Site } from "../state/site.js";

export function bindReturn(site: Site, syntax: Syntax.Return): Statement {
  const { returns, waiting } = site.frame;
  const operand = syntax.value && operandOf(site, syntax.value);
  const statement: Mutable<Return> = { kind: "return", syntax, value: undefined };
  if (waiting) waiting.push({ operand, finish: (value) => void (statement.value = value) });
  else if (returns.kind === "unknown" && !returns.name)
    statement.value = operand && settle(operand);
  else if (is(returns, "void"))
    statement.value =
      operand &&
      fail(site, syntax, "invalid", "This function gives no value, so `return` can have none.");
  else
    statement.value = operand
      ? convert(site, operand, returns)
      : fail(site, syntax, "invalid", `This must return ${describe(returns)}.`);
  return statement;
}

export function yielded(site: Site, syntax: Syntax.Statement): Type {
  const { frame } = site;
  frame.isIterator = true;
  if (is(frame.returns, "IEnumerable", "IEnumerator", "IAsyncEnumerable", "IAsyncEnumerator"))
    return partsOf(frame.returns)[0];
  if (frame.returns.kind === "unknown" && !frame.waiting) return UNKNOWN;
  return fail(
    site,
    syntax,
    "invalid",
    "Only a method that gives an IEnumerable or an IEnumerator can yield.",
  ).type;
}

/** `break`, `continue` and `throw;` each need a statement around them. */
export function jump(
  site: Site,
  statement: Statement,
  needs: Site["inside"],
  message: string,
): Statement {
  const { syntax } = statement;
  if (site.inside.some((around) => needs.includes(around))) return statement;
  return {
    kind: "expressionStatement",
    syntax,
    expression: fail(site, syntax, "invalid", message),
  };
}
