import { atom, type Code } from "../../output/code.js";
import { braced, commentsAbove, commentsBeside, hole } from "../../output/marks.js";
import type * as Syntax from "../../syntax/nodes.js";
import { type Operand, typed } from "../../types/operand.js";
import { UNKNOWN } from "../../types/type.js";
import { asyncPrefix, functionText, markOf } from "../declarations/functions.js";
import { functionSignature } from "../declarations/signatures.js";
import { callMethod } from "../expressions/calls.js";
import { deconstruct, targetOf } from "../expressions/deconstruction.js";
import { camelCase } from "../state/names.js";
import { type Line, type Site, textOf } from "../state/site.js";
import { convert } from "../values/conversion.js";
import { present, unlessNull } from "../values/temporaries.js";
import { blockLines, bodyLines } from "./blocks.js";
import { ifStatement, switchStatement, tryStatement } from "./branches.js";
import { destructuring, variables } from "./locals.js";
import { doLoop, forEachLoop, forLoop, whileLoop } from "./loops.js";

function asStatement({ text }: Code): string {
  return /^(?:\{|function\b)/.test(text) ? `(${text});` : `${text};`;
}

function expressionStatement(site: Site, node: Syntax.Expression): Line[] {
  const isDeconstruction =
    node.kind === "assignment" && (node.left.kind === "tuple" || node.left.kind === "declaration");
  if (!isDeconstruction) {
    const effect = site.effect(node);
    return effect.text === "undefined" ? [] : [asStatement(effect)];
  }
  const value = site.operand(node.right);
  return [
    destructuring(site, node, value) ??
      asStatement(deconstruct(site, node, targetOf(site, node.left), value)),
  ];
}

function returnStatement(site: Site, node: Syntax.Return): string {
  const { results, returns = UNKNOWN, exit } = site.around.frame;
  if (!node.value) return exit === undefined ? "return;" : `return ${exit};`;
  const value = site.operand(node.value);
  if (!results) return `return ${convert(site, node, value, returns).text};`;
  const id = site.pass.steps++;
  results.push({ id, value });
  return `return ${hole(id)};`;
}

/** Runs the lines, and then disposes of the resources, the last first. */
function disposing(
  site: Site,
  at: Syntax.Span,
  resources: readonly Operand[],
  lines: string[],
): string[] {
  return resources.reduceRight((inner, resource) => {
    const request = { at, name: "Dispose", arguments: [], typeArguments: [], isStatement: true };
    const disposal = unlessNull(site, resource, (value) => callMethod(site, value, request));
    return [`try ${braced(inner)} finally ${braced([asStatement(disposal)])}`];
  }, lines);
}

function resourcesOf(site: Site, node: Syntax.Variables): Operand[] {
  return node.declarators.map(({ name }) => site.lookUp(name)!.value);
}

function usingStatement(outer: Site, node: Syntax.Using): Line[] {
  const site = outer.nested(node, true);
  const { resource } = node;
  if (resource.kind === "variables") {
    const declarations = variables(site, resource);
    return [
      ...declarations,
      ...disposing(site, node, resourcesOf(site, resource), bodyLines(site, node.body)),
    ];
  }
  const value = site.value(resource);
  const name = site.scope.reserve("resource");
  return [
    `const ${name} = ${value.text};`,
    ...disposing(site, node, [typed(atom(name), value.type)], bodyLines(site, node.body)),
  ];
}

function statement(site: Site, node: Syntax.Item): Line[] {
  switch (node.kind) {
    case "block":
      return [braced(blockLines(site.nested(node), node))];
    case "checkedBlock":
      return [
        braced(
          bodyLines(site.with({ overflow: node.checked ? "checked" : "unchecked" }), node.body),
        ),
      ];
    case "expressionStatement":
      return expressionStatement(site, node.expression);
    case "result":
      return [asStatement(site.value(node.value))];
    case "variables":
      return variables(site, node);
    case "while":
      return whileLoop(site, node);
    case "do":
      return doLoop(site, node);
    case "for":
      return forLoop(site, node);
    case "foreach":
      return forEachLoop(site, node);
    case "switch":
      return switchStatement(site, node);
    case "try":
      return tryStatement(site, node);
    case "using":
      return usingStatement(site, node);
    case "break":
    case "continue":
      return [`${node.kind};`];
    case "return":
      return [returnStatement(site, node)];
    case "throw":
      return [`throw ${node.value ? present(site.value(node.value)).text : site.around.caught};`];
    case "yieldReturn":
      return [
        `yield ${convert(site, node, site.operand(node.value), site.around.frame.returns ?? UNKNOWN).text};`,
      ];
    case "yieldBreak":
      return ["return;"];
    case "lock":
      return [asStatement(site.fail(node, "`lock` is not translated."))];
    case "unsupported":
      return [asStatement(site.placeholder("This is not translated"))];
    default:
      return [];
  }
}

function openingOf(node: Syntax.Item): Syntax.Expression | undefined {
  if (node.kind === "if") return node.condition;
  if (node.kind === "variables") return node.declarators[0].value;
  if (node.kind === "expressionStatement") return node.expression;
  return node.kind === "return" || node.kind === "yieldReturn" ? node.value : undefined;
}

/** Local functions can be called from anywhere in their block. Gives their names in the output. */
function declareFunctions(site: Site, nodes: readonly Syntax.Item[]): Map<Syntax.Item, string> {
  const names = new Map<Syntax.Item, string>();
  const variableNames = new Set(
    nodes.flatMap((node) =>
      node.kind === "variables" ? node.declarators.map(({ name }) => name) : [],
    ),
  );
  for (const node of nodes) {
    if (node.kind !== "function") continue;
    const wanted = site.pass.keepNames ? node.name : camelCase(node.name);
    // The variable in `var total = Total();` keeps its name, since other code may refer to it.
    const name = site.scope.take(node.name, variableNames.has(wanted) ? `get${node.name}` : wanted);
    const { functions } = site.scope;
    functions.set(node.name, [
      ...(functions.get(node.name) ?? []),
      functionSignature(site, node, true, () => atom(name)),
    ]);
    names.set(node, name);
  }
  return names;
}

/** The lines of one statement, with its comments and the empty line before it. */
export function framed(
  site: Site,
  node: Syntax.Span & Syntax.Trivia,
  lines: readonly string[],
): string[] {
  const mark = markOf(site, node);
  const above = commentsAbove(node.leadingComments);
  const beside = commentsBeside(node.trailingComments);
  if (lines.length === 0) return above + beside === "" ? [] : [above + beside];
  const marked = lines.map(
    (line, index) =>
      mark + (index === 0 ? above : "") + line + (index === lines.length - 1 ? beside : ""),
  );
  return node.blankLineBefore ? ["", ...marked] : marked;
}

/** What follows a `using` declaration goes in a `try`, but for functions, which must stay in reach. */
function arranged(
  site: Site,
  nodes: readonly Syntax.Item[],
  written: (node: Syntax.Item) => string[],
): string[] {
  const index = nodes.findIndex(
    (node) => node.kind === "variables" && node.modifiers.includes("using"),
  );
  if (index < 0) return nodes.flatMap(written);
  const using = nodes[index] as Syntax.Variables;
  const rest = nodes.slice(index + 1);
  const guarded = arranged(
    site,
    rest.filter(({ kind }) => kind !== "function"),
    written,
  );
  return [
    ...nodes.slice(0, index + 1).flatMap(written),
    ...disposing(site, using, resourcesOf(site, using), guarded),
    ...rest.filter(({ kind }) => kind === "function").flatMap(written),
  ];
}

export function statements(outer: Site, nodes: readonly Syntax.Item[]): string[] {
  const names = declareFunctions(outer, nodes);
  const lines = new Map<Syntax.Item, Line[]>();
  let known = outer;
  for (const node of nodes) {
    const hoisted: Line[] = [];
    const site = known.with({ hoisted, opening: openingOf(node) });
    const branch = node.kind === "if" ? ifStatement(site, node) : undefined;
    const own = branch ? [branch.text] : statement(site, node);
    lines.set(node, [...hoisted, ...own]);
    if (branch) known = known.assuming(branch.present);
  }
  for (const [node, name] of names) {
    const declaration = node as Syntax.FunctionDeclaration;
    const prefix =
      outer.scope.region.kind === "program" && outer.pass.source.isLibrary ? "export " : "";
    const isMethod = outer.around.owner?.isFlattened === false;
    const site = isMethod ? outer.with({ self: "self" }) : outer;
    lines.set(node, [
      `${prefix}${asyncPrefix(declaration)}function ${name}${functionText(site, declaration, true)}`,
    ]);
  }
  const written = (node: Syntax.Item): string[] => {
    const own = framed(outer, node, lines.get(node)!.map(textOf));
    return node.kind === "function" ? ["", ...own, ""] : own;
  };
  const usesSelf = [...names.keys()].some((node) => /\bself\b/.test(textOf(lines.get(node)![0])));
  const needsSelf =
    usesSelf && outer.around.self === "this" && outer.around.owner?.isFlattened === false;
  return [...(needsSelf ? ["const self = this;"] : []), ...arranged(outer, nodes, written)];
}
