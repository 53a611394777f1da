import { braced } from "../../output/marks.js";
import type * as Syntax from "../../syntax/nodes.js";
import { type Declaration, declarationIn, type Field } from "../../types/declaration.js";
import { type NamedType, VOID } from "../../types/type.js";
import { argumentsOf } from "../expressions/calls.js";
import { construct } from "../expressions/creation.js";
import { passedAsTheyAre } from "../expressions/guesses.js";
import { mentionsOf } from "../state/mentions.js";
import { camelCase, variableName } from "../state/names.js";
import { type Site, textOf } from "../state/site.js";
import { convert } from "../values/conversion.js";
import { noteStored } from "../values/numbers.js";
import { selfContained } from "../values/temporaries.js";
import { declareParameter, declareParameters, linesOf } from "./functions.js";
import { isException, storageOf } from "./naming.js";

/** The class that it extends in the output, if any. */
export function baseClassOf(
  site: Site,
  declaration: Declaration,
): Declaration["bases"][number] | undefined {
  const first = declaration.form === "interface" ? undefined : declaration.bases.at(0);
  if (first?.kind === "unknown")
    return first.name === undefined || /^I\p{Lu}/u.test(first.name) ? undefined : first;
  return declaration.parent || (first && isException(site, declaration)) ? first : undefined;
}

export function initialValue(site: Site, field: Field): string {
  const value = selfContained(site, (inner) =>
    convert(inner, field.node, inner.operand(field.initializer!), field.type),
  );
  if (!field.modifiers.includes("const")) noteStored(site, value);
  return value.text;
}

/** `base(…)` or `this(…)`. It is written as the `new` of that type would be, and then recast. */
function chainedCall(
  site: Site,
  declaration: Declaration,
  at: Syntax.Span,
  nodes: readonly Syntax.Argument[],
  isOwn: boolean,
): string[] {
  const type = isOwn ? declaration.type : baseClassOf(site, declaration);
  if (!type) return [];
  const args = argumentsOf(site, nodes);
  if (type.kind === "unknown") return [`super(${passedAsTheyAre(site, at, args)});`];
  const { text } = construct(site, at, type as NamedType, args);
  const usesMethods = declaration.outputNames.has(at);
  if (usesMethods && !declarationIn(type)) return [`${site.use("adopt")}(this, ${text});`];
  const call = /^new [^(]+(\(.*)$/s.exec(text)?.[1];
  if (call === undefined)
    return [
      `${site.fail(at, "This base constructor is not translated. Use the one that takes a message.").text};`,
    ];
  return [usesMethods ? `this${call.slice("()".length)};` : `super${call};`];
}

function assemble(
  site: Site,
  declaration: Declaration,
  node: object,
  parameters: readonly string[],
  lines: readonly string[],
): string {
  const method = declaration.outputNames.get(node);
  const all = [...site.around.hoisted.map(textOf), ...lines];
  const head = `(${parameters.join(", ")})`;
  return method === undefined
    ? `constructor${head} ${braced(all)}`
    : `${method}${head}: this ${braced([...all, "return this;"])}`;
}

function enter(
  outer: Site,
  declaration: Declaration,
  node: Syntax.Constructor | Declaration["node"],
): Site {
  return outer.inFunction(node, {
    returns: VOID,
    isConstructor: true,
    exit: declaration.outputNames.has(node) ? "this" : undefined,
  });
}

/** In C#, a derived class's fields have their values before its base's constructor runs. */
function warnOfEarlyOverride(site: Site, declaration: Declaration, node: Syntax.Constructor): void {
  const heirs = declaration.derived.filter(({ state }) => state.length > 0);
  const isUsed = (name: string): boolean =>
    mentionsOf(node.body).names.has(name) || mentionsOf(node.body).members.has(name);
  const isOverride = (member: Syntax.Member): boolean =>
    (member.kind === "function" || member.kind === "property") &&
    member.modifiers.includes("override") &&
    isUsed(member.name);
  if (
    !declaration.outputNames.has(node) &&
    heirs.some(({ syntaxMembers }) => syntaxMembers.some(isOverride))
  ) {
    site.warn(
      node,
      "This constructor uses a member that a derived class overrides, whose fields are not yet set here. Use it after construction.",
    );
  }
}

export function constructorText(
  outer: Site,
  declaration: Declaration,
  node: Syntax.Constructor,
): string {
  const site = enter(outer, declaration, node);
  warnOfEarlyOverride(site, declaration, node);
  const parameters = declareParameters(site, node.parameters);
  const chained = chainedCall(
    site,
    declaration,
    node,
    node.chained?.arguments ?? [],
    node.chained?.target.kind === "this",
  );
  return assemble(site, declaration, node, parameters, [...chained, ...linesOf(site, node.body)]);
}

/** Whether a primary constructor's parameter can declare its own field, as in `readonly name: string`. */
export function isParameterProperty(declaration: Declaration, field: Field): boolean {
  const { node } = field;
  return (
    node.kind === "parameter" &&
    node.modifier === undefined &&
    !declaration.outputNames.has(declaration.node) &&
    field.outputName === variableName(field.outputName)
  );
}

/** The primary constructor, or the one that C# supplies. It is left out if it would do nothing. */
export function primaryConstructor(
  outer: Site,
  declaration: Declaration,
  modifiersOf: (field: Field) => string,
): string[] {
  const node = declaration.node as Syntax.ClassDeclaration;
  const site = enter(outer, declaration, node);
  const parameters = (node.parameters ?? []).map((parameter) => {
    const field = declaration.fieldsByNode.get(parameter);
    const isProperty = field !== undefined && isParameterProperty(declaration, field);
    if (isProperty) site.scope.pin(field.outputName);
    const text = declareParameter(
      site,
      parameter,
      isProperty ? field.outputName : site.scope.take(parameter.name, camelCase(parameter.name)),
    );
    return isProperty ? (modifiersOf(field) || "public ") + text : text;
  });
  const chained = chainedCall(site, declaration, node, node.baseArguments ?? [], false);
  const assignments = (node.parameters ? declaration.fields : []).flatMap((field) => {
    if (field.isStatic || isParameterProperty(declaration, field)) return [];
    const value =
      field.node.kind === "parameter"
        ? site.lookUp(field.name)!.value.text
        : field.initializer && initialValue(site, field);
    return value === undefined ? [] : [`this.${storageOf(declaration, field)} = ${value};`];
  });
  const isNeeded =
    declaration.outputNames.has(node) ||
    parameters.length + assignments.length > 0 ||
    chained.some((line) => line !== "super();");
  return isNeeded
    ? [assemble(site, declaration, node, parameters, [...chained, ...assignments])]
    : [];
}
