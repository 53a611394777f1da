// Local variables and functions, and the resources of `using`.
import type { MethodSymbol, Origin, Type } from "../../bound/symbols.js";
import type {
  Declarator,
  Disposal,
  Expression,
  LocalFunction,
  Variables,
} from "../../bound/tree.js";
import { FAILED, is, nonNull, UNKNOWN } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { checkAttributes } from "../checks/attributes.js";
import { callGroup } from "../expressions/chains.js";
import { awaited } from "../expressions/expression.js";
import { candidatesOf, methodsOf } from "../expressions/groups.js";
import { declareLocal, isTooLarge, TOO_LARGE } from "../expressions/variables.js";
import { isVar, resolveType } from "../names/type-syntax.js";
import { convert, valueAs } from "../rules/convert.js";
import { placeholder } from "../state/operand.js";
import { complete, fail, inFunction, type Site, warn, valueOf } from "../state/site.js";
import { bindFunctionBody, declareParameters, returnedBy } from "./functions.js";

/** What has no type in C#, but can be translated all the same. */
function lackOfType(node: Syntax.Expression): string | undefined {
  if (node.kind === "collection") return "write `new[] { … }`, or name the type in place of var.";
  const isUntyped = node.kind === "lambda" && node.parameters.some(({ type }) => !type);
  return isUntyped ? "write the types of the lambda's parameters." : undefined;
}

function inferred(site: Site, syntax: Syntax.Declarator): Declarator {
  const refuse = (reason: string): Expression =>
    fail(site, syntax, "invalid", `var cannot tell the type of ${syntax.name}: ${reason}`);
  let value = syntax.value ? valueOf(site, syntax.value) : refuse("it has no value.");
  const lack = syntax.value && lackOfType(syntax.value);
  if (lack) warn(site, syntax, "invalid", `C# cannot tell the type of ${syntax.name}: ${lack}`);
  if (value.type.kind === "null" || (value.kind === "default" && value.type === UNKNOWN))
    value = refuse("this value has none of its own.");
  if (is(value.type, "void")) value = refuse("this gives no value.");
  if (isTooLarge(value.type)) value = fail(site, syntax, "too-complex", TOO_LARGE);
  return {
    kind: "declarator",
    syntax,
    symbol: declareLocal(site, syntax, syntax.name, value.type, true),
    value,
  };
}

function typed(site: Site, syntax: Syntax.Declarator, type: Type, isConstant: boolean): Declarator {
  const symbol = declareLocal(site, syntax, syntax.name, type, false);
  const value = syntax.value && valueAs(site, syntax.value, type);
  if (isConstant) Object.assign(symbol, { modifier: "const", constant: value?.constant });
  return { kind: "declarator", syntax, symbol, value };
}

export function disposalOf(site: Site, at: Origin, type: Type, isAwaited: boolean): Disposal {
  const subject = placeholder(at, nonNull(type));
  const name = isAwaited ? "DisposeAsync" : "Dispose";
  // The method may be an explicit member of the interface.
  const [view] = site.catalog
    .ancestorsOf(subject.type)
    .filter((each) => is(each, isAwaited ? "IAsyncDisposable" : "IDisposable"));
  const own = methodsOf(site, at, subject, name);
  const isExplicit =
    view &&
    (candidatesOf(site, own).length === 0 ||
      (subject.type.kind === "named" &&
        subject.type.declared?.members.some(
          (member) => member.name === name && member.explicitInterface,
        )));
  const call = callGroup(
    site,
    at,
    isExplicit ? methodsOf(site, at, convert(site, subject, view), name) : own,
    [],
    true,
  );
  return { subject, value: isAwaited ? awaited(site, at, call) : call };
}

export function bindVariables(site: Site, syntax: Syntax.Variables): Variables {
  const { modifiers } = syntax;
  const type = isVar(syntax.type) ? undefined : resolveType(site, syntax.type);
  const declarators = syntax.declarators.map((node) =>
    type ? typed(site, node, type, modifiers.includes("const")) : inferred(site, node),
  );
  const disposal = modifiers.includes("using")
    ? disposalOf(site, syntax, declarators[0].symbol.type, modifiers.includes("await"))
    : undefined;
  return { kind: "variables", syntax, declarators, disposal };
}

/** A variable of a referenced file, which lends its type alone. */
export function declareAmbient(site: Site, syntax: Syntax.Variables): void {
  for (const { symbol } of bindVariables(site, syntax).declarators)
    Object.assign(symbol, {
      form: "ambient",
      type: symbol.type === FAILED ? UNKNOWN : symbol.type,
    });
}

export function bindLocalFunction(
  outer: Site,
  syntax: Origin,
  symbol: MethodSymbol,
  body: Syntax.Expression | Syntax.Block | undefined,
): LocalFunction {
  const site = inFunction(outer, {
    returns: returnedBy(symbol),
    isAsync: symbol.modifiers.includes("async"),
  });
  checkAttributes(site, symbol.attributes);
  declareParameters(site, symbol);
  for (const parameter of symbol.parameters) complete(site.world, parameter);
  const code = body
    ? bindFunctionBody(site, symbol, body)
    : fail(site, syntax, "invalid", `${symbol.name} has no body.`);
  return { kind: "function", syntax, symbol, body: code, isIterator: site.frame.isIterator };
}
