import { atom } from "../../output/code.js";
import { braced, lineMark } from "../../output/marks.js";
import type * as Syntax from "../../syntax/nodes.js";
import { type AnyNode, descendants } from "../../syntax/walk.js";
import { typed } from "../../types/operand.js";
import { arrayOf, is, nonNull, partsOf, type Type, UNKNOWN } from "../../types/type.js";
import { awaited } from "../expressions/lambdas.js";
import { isIterator } from "../state/mentions.js";
import type { Frame, Site } from "../state/site.js";
import { blockLines } from "../statements/blocks.js";
import { convert } from "../values/conversion.js";
import { declareTypeParameters, resolveType } from "../values/type-syntax.js";
import { typeCode, typeText } from "../values/type-text.js";
import { neededParameters, returnTypeOf } from "./signatures.js";

type Body = Syntax.Expression | Syntax.Block;

/** Brings a parameter into the site's scope, and gives its declaration. */
export function declareParameter(
  site: Site,
  node: Syntax.Parameter,
  name = site.scope.take(node.name),
): string {
  const type = node.type ? resolveType(site, node.type) : UNKNOWN;
  const initial = node.defaultValue && convert(site, node, site.operand(node.defaultValue), type);
  site.define(node.name, typed(atom(name), type));
  if (node.modifier === "ref" || node.modifier === "out") {
    site.define(node.name, typed(atom(`${name}.value`), type));
    return `${name}: ${site.use("Reference")}<${typeText(site, type)}>`;
  }
  if (node.modifier === "params")
    return `...${name}: ${typeText(site, arrayOf(site.catalog.elementOf(type) ?? UNKNOWN))}`;
  if (initial?.text === "undefined") return `${name}?: ${typeText(site, nonNull(type))}`;
  return `${name}: ${typeText(site, type)}${initial ? ` = ${initial.text}` : ""}`;
}

export function declareParameters(site: Site, nodes: readonly Syntax.Parameter[]): string[] {
  return nodes.map((node) => declareParameter(site, node));
}

export function typeParameterList(site: Site, names: readonly string[]): string {
  const texts = names.map((name) => {
    const type = site.scope.find((scope) => scope.types.get(name));
    // JavaScript's numbers and strings have none of the methods that .NET's interfaces would demand.
    const bounds = (type?.kind === "parameter" ? (type.constraints ?? []) : []).filter(
      (bound) =>
        bound.kind === "named" &&
        (bound.declared !== undefined ||
          site.catalog.elementOf(bound) !== undefined ||
          is(bound, "Exception")),
    );
    const written = bounds.flatMap((bound) => typeCode(site, bound)?.text ?? []);
    return written.length === 0 ? name : `${name} extends ${written.join(" & ")}`;
  });
  return texts.length === 0 ? "" : `<${texts.join(", ")}>`;
}

/** The lines of a body, which may be an expression. */
export function linesOf(site: Site, body: Body): string[] {
  if (body.kind === "block") return blockLines(site, body);
  const { start, end } = body;
  const { returns } = site.around.frame;
  if (body.kind === "throwExpression")
    return site.statements([{ kind: "throw", start, end, value: body.value }]);
  const givesNothing = !returns || is(returns, "void");
  return site.statements([
    givesNothing
      ? { kind: "expressionStatement", start, end, expression: body }
      : { kind: "return", start, end, value: body },
  ]);
}

/** An iterator starts afresh, with its parameters as they were passed, each time it is enumerated. */
function iteratorLines(
  site: Site,
  body: Syntax.Block,
  parameters: readonly Syntax.Parameter[],
  returns: Type,
): string[] {
  const element = partsOf(nonNull(returns))[0] ?? UNKNOWN;
  const inner = site.with({ frame: { ...site.around.frame, returns: element } });
  const block = braced(blockLines(inner, body));

  const changed = parameters
    .filter(({ name }) => site.changes(body, name, site.lookUp(name)!.value.type))
    .map(({ name }) => site.lookUp(name)!.value);
  const { owner } = site.around;
  const self =
    owner && /\bthis\b/.test(block) && !owner.isFlattened ? [typed(atom("this"), owner.type)] : [];
  const passed = [...self, ...changed];
  const head = passed.map(({ text, type }) => `${text}: ${typeText(site, type)}`).join(", ");
  const generator = `function* (${head}): Generator<${typeText(site, element)}> ${block}`;
  const bound = [...(self.length > 0 ? [] : ["undefined"]), ...passed.map(({ text }) => text)];
  const query = `${site.use("from")}(${passed.length === 0 ? generator : `${generator}.bind(${bound.join(", ")})`})`;
  return [
    `return ${is(nonNull(returns), "IEnumerator") ? `new ${site.use("Enumerator")}(${query})` : query};`,
  ];
}

/** A function of any kind, from its parameters on. */
export interface FunctionParts {
  readonly node: AnyNode;
  readonly parameters: readonly Syntax.Parameter[];
  readonly returns: Type;
  readonly body?: Body;
  readonly isAsync?: boolean;
  readonly frame?: Frame;
}

function warnIfRestChanges(site: Site, parameter: Syntax.Parameter | undefined, body: Body): void {
  if (parameter?.modifier !== "params") return;
  const isElement = (node: AnyNode): boolean =>
    node.kind === "element" && node.target.kind === "name" && node.target.name === parameter.name;
  if (
    [body, ...descendants(body)].some((node) => node.kind === "assignment" && isElement(node.left))
  ) {
    site.warn(
      parameter,
      `An array that is passed for ${parameter.name} is copied here, so the caller will not see this change. Remove params.`,
    );
  }
}

export function parametersAndBody(outer: Site, parts: FunctionParts): string {
  const { node, parameters, returns, body } = parts;
  const site = outer.inFunction(node, {
    ...parts.frame,
    returns: parts.isAsync ? awaited(returns) : returns,
  });
  const written = parts.isAsync && is(returns, "void") ? "Promise<void>" : typeText(site, returns);
  const head = `(${declareParameters(site, parameters).join(", ")}): ${written}`;
  if (!body) return `${head};`;
  warnIfRestChanges(site, parameters.at(-1), body);
  return `${head} ${braced(isIterator(body) ? iteratorLines(site, body as Syntax.Block, parameters, returns) : linesOf(site, body))}`;
}

/** A method or a function, from its type parameters on. A static one repeats those of its class. */
export function functionText(
  outer: Site,
  node: Syntax.FunctionDeclaration,
  isStatic: boolean,
  inherited: readonly string[] = [],
): string {
  const site = outer.nested(node);
  declareTypeParameters(site, node, node.typeParameters);
  const names = [...inherited, ...node.typeParameters.map(({ name }) => name)];
  const { body, modifiers, name } = node;
  const parameters = neededParameters(site, node);
  const returns = returnTypeOf(site, node, isStatic);
  return (
    typeParameterList(site, names) +
    parametersAndBody(site, {
      node,
      parameters,
      returns,
      body,
      isAsync: modifiers.includes("async"),
      frame: { name },
    })
  );
}

export function asyncPrefix({ modifiers }: Syntax.FunctionDeclaration): string {
  return modifiers.includes("async") ? "async " : "";
}

export function markOf(site: Site, node: Syntax.Span): string {
  return lineMark(site.pass.source.lineOf(node.start));
}
