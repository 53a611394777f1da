import { atom, list } from "../../output/code.js";
import { braced } from "../../output/marks.js";
import { js } from "../../output/template.js";
import type * as Syntax from "../../syntax/nodes.js";
import { descendants } from "../../syntax/walk.js";
import { areAlike } from "../../types/algebra.js";
import { type Operand, typed } from "../../types/operand.js";
import { describe, is, nonNull, type Type, UNKNOWN } from "../../types/type.js";
import { bindingOf, canBind, deconstruct, targetOf } from "../expressions/deconstruction.js";
import { condition, implicationsOf } from "../expressions/logic.js";
import { bindVariable } from "../expressions/variables.js";
import { type Line, type Site, textOf } from "../state/site.js";
import { cast } from "../values/casts.js";
import { isFree, iterableOf, queryOf } from "../values/conversion.js";
import { resolveType } from "../values/type-syntax.js";
import { bodyLines, bodyText } from "./blocks.js";
import { declareVariable } from "./locals.js";

function inLoop(site: Site, node: Syntax.Statement, isInline: boolean): Site {
  return site.nested(node, isInline).with({ assumptions: site.lastingAssumptions() });
}

export function whileLoop(outer: Site, node: Syntax.While): Line[] {
  const site = inLoop(outer, node, true);
  const test = condition(site, node.condition);
  return [
    `while (${test.text}) ${bodyText(site.assuming(implicationsOf(test).whenTrue), node.body)}`,
  ];
}

export function doLoop(outer: Site, node: Syntax.Do): Line[] {
  const site = inLoop(outer, node, true);
  return [`do ${bodyText(site, node.body)} while (${condition(site, node.condition).text});`];
}

export function forLoop(outer: Site, node: Syntax.For): Line[] {
  const hoisted: Line[] = [];
  const site = inLoop(outer, node, false).with({ hoisted });
  const declared =
    node.variables?.declarators.map((declarator) =>
      declareVariable(site, node.variables!, declarator),
    ) ?? [];
  const first = list(node.initializers.map((initializer) => site.effect(initializer))).text;
  const test = node.condition && condition(site, node.condition);
  const body = bodyText(site.assuming(test ? implicationsOf(test).whenTrue : []), node.body);
  const steps = list(node.steps.map((each) => site.effect(each))).text;
  const declaration =
    declared.length > 0 ? `let ${declared.map(({ text }) => text()).join(", ")}` : first;
  const loop = (start: string): string =>
    `for (${start};${test ? ` ${test.text}` : ""};${steps === "" ? "" : ` ${steps}`}) ${body}`;
  // JavaScript gives each round a variable of its own, but C#'s lambdas all share one.
  const isShared = declared.some(({ local }) => local.isCaptured) && mayOutliveRound(node.body);
  const before = [...hoisted.map(textOf), ...(isShared ? [`${declaration};`] : [])];
  return [
    before.length === 0
      ? loop(declaration)
      : braced([...before, loop(isShared ? "" : declaration)]),
  ];
}

const IMMEDIATE =
  /^(?:Aggregate|All|Any|Average|Count|Exists|Find\w*|First\w*|ForEach|Last\w*|Max\w*|Min\w*|RemoveAll|Single\w*|Sum|To[A-Z]\w+|Write|WriteLine|Join)$/;

/** Whether a lambda or a query in the body may run after its round is over. */
function mayOutliveRound(body: Syntax.Statement): boolean {
  const isImmediate = (node: { kind: string }): boolean => {
    const { target } = node as Partial<Syntax.Call>;
    return (
      node.kind === "call" &&
      target?.kind === "member" &&
      IMMEDIATE.test(target.name) &&
      (target.name !== "Join" ||
        (target.target.kind === "name" && /^string$/i.test(target.target.name)))
    );
  };
  return descendants(body, isImmediate).some(
    ({ kind }) => kind === "lambda" || kind === "query" || kind === "function",
  );
}

const CHANGES =
  /^(?:Add|AddRange|Clear|Insert|Remove|RemoveAll|RemoveAt|RemoveRange|TryAdd|Enqueue|Dequeue|Push|Pop)$/;

function changeTo(body: Syntax.Statement, source: Syntax.Expression): string | undefined {
  if (source.kind === "member" && /^(?:Keys|Values)$/.test(source.name))
    return changeTo(body, source.target);
  if (source.kind !== "name" && source.kind !== "member") return undefined;
  for (const node of descendants(body)) {
    if (node.kind !== "member" || !CHANGES.test(node.name)) continue;
    const { target } = node;
    if ((target.kind === "name" || target.kind === "member") && target.name === source.name)
      return node.name;
  }
  return undefined;
}

/** .NET throws if a collection is changed while it is enumerated. So does `from`, for an array. */
function sourceOf(site: Site, node: Syntax.ForEach): Operand {
  const source = site.value(node.source);
  const type = nonNull(source.type);
  const change = changeTo(node.body, node.source);
  if (change !== undefined && is(type, "List", "IList")) return queryOf(site, source);
  if (
    change !== undefined &&
    !(
      is(type, "Dictionary", "HashSet", "KeyCollection", "ValueCollection") &&
      /Remove|Clear/.test(change)
    )
  ) {
    site.warn(
      node.source,
      "This collection is changed inside the loop. .NET would throw, and JavaScript goes on. Loop over a copy.",
    );
  }
  return iterableOf(site, source);
}

function elementOf(site: Site, node: Syntax.ForEach, type: Type): Type {
  const { catalog } = site;
  const enumerator = catalog.membersOf(type, "GetEnumerator").at(0)?.signature;
  const element =
    catalog.elementOf(type) ??
    (enumerator && catalog.argumentsAs(enumerator.returns, "IEnumerator")?.[0]);
  if (element) return element;
  if (type.kind === "unknown" || catalog.hasUnknownBase(type))
    return type.kind === "unknown" && type.name === undefined ? type : UNKNOWN;
  return site.fail(
    node.source,
    `foreach over ${describe(type)} is not translated. Make it an IEnumerable<T>.`,
  ).type;
}

export function forEachLoop(outer: Site, node: Syntax.ForEach): Line[] {
  const source = sourceOf(outer, node);
  const element = elementOf(outer, node, source.type);
  const hoisted: Line[] = [];
  const site = inLoop(outer, node, false).with({ hoisted });
  const target = targetOf(site, node.variable);
  const written =
    target.kind === "variable" && target.type ? resolveType(site, target.type) : undefined;
  const first: string[] = [];
  let binding: string;
  if (
    target.kind === "variable" &&
    (!written ||
      areAlike(written, element) ||
      isFree(site, element, (item) => cast(site, node, item, written)))
  ) {
    const keepsOwn =
      !written ||
      (areAlike(written, element) &&
        element.kind !== "unknown" &&
        nonNull(written).kind !== "tuple");
    binding = bindVariable(site, target.node.name, keepsOwn ? element : written, node.body);
  } else if (target.kind === "parts" && canBind(site, node, target, element)) {
    binding = bindingOf(site, node, target, element);
  } else {
    binding = site.scope.reserve("item");
    const item = typed(atom(binding), element);
    if (target.kind === "variable") {
      const value = cast(site, node, item, written!);
      first.push(`const ${site.declare(target.node.name, value.type).value.text} = ${value.text};`);
    } else if (target.kind === "parts")
      first.push(`${deconstruct(site, node, target, item).text};`);
  }
  const body = braced([...hoisted.map(textOf), ...first, ...bodyLines(site, node.body)]);
  return [
    `for ${node.await ? "await " : ""}(const ${binding} of ${js`(${source})`.text.slice(1, -1)}) ${body}`,
  ];
}
