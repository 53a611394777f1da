// The code of members. Each is bound when it is first needed, since constants may depend on one another.
import type { Body } from "../../bound/program.js";
import type {
  FieldSymbol,
  MemberSymbol,
  MethodSymbol,
  PropertySymbol,
  TypeSymbol,
} from "../../bound/symbols.js";
import { is, LONG } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import type { AnyNode } from "../../syntax/walk.js";
import { bindArguments } from "../expressions/arguments.js";
import { construct } from "../expressions/creation.js";
import { bindThis } from "../expressions/names.js";
import { foldBinary, foldConversion } from "../rules/constants.js";
import { valueAs } from "../rules/convert.js";
import { complete, error, fail, failAfter, type Mutable, type Site } from "../state/site.js";
import { bindFunctionBody, declareParameters, returnedBy } from "../statements/functions.js";
import { bindUnit } from "./signatures.js";

function defer(
  outer: Site,
  symbol: MemberSymbol,
  nodes: readonly AnyNode[],
  bind: (site: Site) => Omit<Body, "errors" | "isIterator">,
): void {
  const { world, frame } = outer;
  const returns = symbol.kind === "method" ? returnedBy(symbol) : frame.returns;
  const site: Site = {
    ...outer,
    member: symbol,
    isStatic: symbol.isStatic,
    frame: { ...frame, returns, isAsync: symbol.modifiers.includes("async") },
  };
  world.deferred.set(symbol, () => world.bodies.set(symbol, bindUnit(site, nodes, bind)));
}

export function deferBody(
  outer: Site,
  symbol: MethodSymbol,
  body: Syntax.Expression | Syntax.Block,
): void {
  defer(outer, symbol, [body], (site) => {
    declareParameters(site, symbol);
    return { code: bindFunctionBody(site, symbol, body) };
  });
}

/** A method that must have a body, and whose body a source generator would supply. */
export function deferMissingBody(outer: Site, symbol: MethodSymbol): void {
  const message = `The body of ${symbol.name} comes from a source generator, or is missing. Write it out.`;
  defer(outer, symbol, [], (site) => ({
    code: fail(site, symbol.syntax!, "untranslated-member", message),
  }));
}

export function primaryOf({ members: [first] }: TypeSymbol): MethodSymbol | undefined {
  return first?.kind === "method" && first.isPrimary ? first : undefined;
}

export function deferInitializer(
  outer: Site,
  symbol: Mutable<FieldSymbol> | PropertySymbol,
  value: Syntax.Expression,
): void {
  defer(outer, symbol, [value], (site) => {
    const primary = symbol.isStatic ? undefined : primaryOf(symbol.owner!);
    if (primary) declareParameters(site, primary);
    const code = valueAs(
      { ...site, isStatic: true },
      value,
      symbol.owner!.underlying ?? symbol.type,
    );
    if (symbol.kind === "field" && symbol.modifiers.includes("const"))
      symbol.constant = code.constant;
    if (symbol.owner!.form === "enum" && code.constant === undefined)
      failAfter(site, value, code.type);
    return { code };
  });
}

/** A member of an enum that has no value of its own is `distance` past the last one that has. */
export function deferCounted(
  { world }: Site,
  symbol: Mutable<FieldSymbol>,
  last: FieldSymbol | undefined,
  distance: number,
): void {
  world.deferred.set(symbol, () => {
    if (last) complete(world, last);
    const type = symbol.owner!.underlying!;
    const offset = foldConversion(BigInt(distance), LONG, type);
    symbol.constant = last ? foldBinary("+", last.constant, offset, type) : offset;
  });
}

/** `: this(…)` or `: base(…)`, whether or not it is written. */
function bindChained(
  site: Site,
  at: Syntax.Span,
  kind: "this" | "base",
  nodes: readonly Syntax.Argument[],
): Body["chained"] {
  const receiver = bindThis(site, at, kind);
  const args = bindArguments({ ...site, isStatic: true }, nodes);
  const { type } = receiver;
  // An abstract class of the library's has no constructor in its table.
  if (
    is(type, "object") ||
    (nodes.length === 0 && site.catalog.membersOf(type, "new").length === 0)
  )
    return undefined;
  const call =
    type.kind === "unknown" && type.isFailed
      ? failAfter(site, at, type)
      : construct(site, at, type, args);
  if ("kind" in call) return undefined;
  const common = { syntax: at, type: site.frame.returns, arguments: call.arguments };
  if (type.kind === "unknown")
    return { kind: "unknownCall", ...common, target: receiver, typeArguments: [] };
  if (call.method?.symbol === site.member)
    error(site, at, "invalid", "This constructor calls itself.");
  return call.method && { kind: "call", ...common, receiver, method: call.method, name: at };
}

export function deferConstructor(
  outer: Site,
  symbol: MethodSymbol,
  syntax: Syntax.Constructor | Syntax.ClassDeclaration,
): void {
  const [call, body] = syntax.kind === "constructor" ? [syntax.chained, syntax.body] : [];
  const args = (syntax.kind === "class" ? syntax.baseArguments : call?.arguments) ?? [];
  defer(outer, symbol, body ? [...args, body] : args, (site) => {
    declareParameters(site, symbol);
    const chained = bindChained(
      site,
      call ?? syntax,
      call?.target.kind === "this" ? "this" : "base",
      args,
    );
    return { chained, code: body && bindFunctionBody(site, symbol, body) };
  });
}
