import { type Code, list } from "../../output/code.js";
import { js } from "../../output/template.js";
import type * as Syntax from "../../syntax/nodes.js";
import { mentionsParameter } from "../../types/algebra.js";
import type { Parameter, Signature } from "../../types/signatures.js";
import type { Call } from "../../types/tables.js";
import { is, nonNull, type Type, UNKNOWN } from "../../types/type.js";
import { isIterator, mentionsOf } from "../state/mentions.js";
import type { Site } from "../state/site.js";
import { spreadRest } from "../values/templates.js";
import { declareTypeParameters, resolveType } from "../values/type-syntax.js";

export function parametersOf(site: Site, nodes: readonly Syntax.Parameter[]): Parameter[] {
  return nodes.map(({ name, type, modifier, defaultValue }) => ({
    name,
    type: type ? resolveType(site, type) : UNKNOWN,
    modifier,
    isOptional: defaultValue !== undefined,
    hasOtherDefault:
      defaultValue !== undefined && defaultValue.kind !== "null" && defaultValue.kind !== "default",
  }));
}

/** `Main` has `args` by habit. If it does not use them, they are left out. */
export function neededParameters(
  site: Site,
  { name, body, parameters }: Syntax.FunctionDeclaration,
): readonly Syntax.Parameter[] {
  if (name !== "Main" || !body || parameters.length !== 1) return parameters;
  const { names, members } = mentionsOf(site.pass.source.program);
  return mentionsOf(body).names.has(parameters[0].name) || names.has(name) || members.has(name)
    ? parameters
    : [];
}

export function argumentList({ args }: Call, parameters: readonly Parameter[]): Code {
  return list(spreadRest(args, parameters[args.length - 1]?.modifier === "params"));
}

/** An iterator that nothing can override is known to give an `Enumerable`. */
export function returnTypeOf(site: Site, node: Syntax.FunctionDeclaration, isFinal: boolean): Type {
  const type = resolveType(site, node.returnType);
  const isQuery =
    isFinal && type.kind === "named" && is(type, "IEnumerable") && isIterator(node.body);
  return isQuery ? { ...type, name: "Enumerable" } : type;
}

/** The type arguments of a call, where TypeScript could not work them out as C# does. */
function typeArgumentsOf(
  { context, types }: Call,
  names: readonly string[],
  parameters: readonly Parameter[],
): string {
  const shows = (type: Type, name: string): boolean =>
    mentionsParameter(type.kind === "function" ? type.returns : type, [name]);
  const isEvident = (name: string): boolean =>
    parameters.some(({ type }) => shows(nonNull(type), name)) &&
    !is(types[name], "object") &&
    types[name].kind !== "nullable";
  const texts = names.every(isEvident) ? [] : names.map((name) => context.typeText(types[name]));
  return texts.length === 0 || texts.includes(undefined) ? "" : `<${texts.join(", ")}>`;
}

export function functionSignature(
  outer: Site,
  node: Syntax.FunctionDeclaration,
  isStatic: boolean,
  callee: (call: Call) => Code,
): Signature {
  const site = outer.nested(node);
  declareTypeParameters(site, node, node.typeParameters);
  const parameters = parametersOf(site, neededParameters(site, node));
  const typeParameters = node.typeParameters.map(({ name }) => name);
  const signature: Signature = {
    name: node.name,
    isStatic,
    isMethod: true,
    typeParameters,
    parameters,
    returns: returnTypeOf(site, node, isStatic),
    node,
    emit: (call) =>
      js`${callee(call)}${typeArgumentsOf(call, typeParameters, parameters)}(${argumentList(call, parameters)})`,
  };
  if (parameters[0]?.modifier === "this") {
    const { extensions } = site.pass;
    extensions.set(node.name, [...(extensions.get(node.name) ?? []), signature]);
  }
  return signature;
}
