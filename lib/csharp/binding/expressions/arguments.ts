// The arguments of a call, before and after its overload is chosen.
import { ensure } from "../../bound/maps.js";
import type { Constant, Origin, SourceFile, Type, VariableSymbol } from "../../bound/symbols.js";
import type { Argument, Expression } from "../../bound/tree.js";
import { INT, isFailed, STRING, UNKNOWN } from "../../bound/types.js";
import { positionFinder } from "../../lines.js";
import type * as Syntax from "../../syntax/nodes.js";
import type { Candidate, Match } from "../rules/applicability.js";
import { adviceOn, convert } from "../rules/convert.js";
import { describeOperand, type Given, literal, settle } from "../state/operand.js";
import {
  complete,
  error,
  fail,
  failAfter,
  failureIn,
  operandOf,
  type Site,
  warn,
} from "../state/site.js";
import { defaultOf } from "./literals.js";
import { referenceTo } from "./places.js";

export function bindArguments(site: Site, nodes: readonly Syntax.Argument[]): Given[] {
  return nodes.map(({ name, modifier, value }) => ({
    value: operandOf(site, value),
    name,
    modifier,
  }));
}

/** The arguments of something that is not declared. */
export function asTheyAre(site: Site, at: Origin, args: readonly Given[]): Argument[] {
  if (args.some(({ name }) => name !== undefined))
    warn(
      site,
      at,
      "guessed-type",
      "Named arguments are passed in the order written. Check that against the declaration, or paste it.",
    );
  return args.map(({ value, name, modifier }, index) => ({
    index,
    value:
      (modifier === "ref" || modifier === "out") && value.kind !== "pending"
        ? referenceTo(site, value)
        : settle(value),
    name,
    modifier,
    form: "written",
  }));
}

/** The name in `"name"` or `nameof(name)`. */
function nameGivenBy(node: Syntax.Expression | undefined): string | undefined {
  if (node?.kind === "call") return nameGivenBy(node.arguments[0]?.value);
  return node?.kind === "string" ? node.value : node?.kind === "name" ? node.name : undefined;
}

function callerName({ member }: Site): string {
  if (member?.kind === "method" && member.form === "constructor") return ".ctor";
  if (member?.kind === "method" && member.form === "staticConstructor") return ".cctor";
  return member?.name === "this[]" ? "Item" : (member?.name ?? "<Main>$");
}

const lineFinders = new WeakMap<SourceFile, ReturnType<typeof positionFinder>>();

/** What an attribute such as `CallerMemberName` supplies for a parameter that is left out. */
function fromCaller(
  site: Site,
  at: Origin,
  parameter: VariableSymbol,
  match: Match,
  args: readonly Given[],
): Constant | undefined {
  const { file } = site.region;
  const { text, path } = file;
  for (const { name, syntax } of parameter.attributes ?? []) {
    if (name === "CallerMemberName") return callerName(site);
    if (name === "CallerFilePath") return path;
    if (name === "CallerLineNumber")
      return ensure(lineFinders, file, () => positionFinder(text))(at.start).line;
    if (name !== "CallerArgumentExpression") continue;
    const other = nameGivenBy(syntax.arguments[0]?.value);
    const index = match.use.symbol.parameters.findIndex((each) => each.name === other);
    const written = args[match.indices.indexOf(index)]?.value.syntax;
    if (written) return text.slice(written.start, written.end);
  }
  return undefined;
}

function leftOut(
  site: Site,
  at: Origin,
  index: number,
  match: Match,
  args: readonly Given[],
): Argument {
  const parameter = match.use.symbol.parameters[index];
  const type = site.catalog.substitute(parameter.type, match.use);
  const supplied = fromCaller(site, at, parameter, match, args);
  if (supplied !== undefined) {
    const value = convert(
      site,
      literal(at, typeof supplied === "string" ? STRING : INT, supplied),
      type,
    );
    return { index, value, form: "caller" };
  }
  complete(site.world, parameter);
  const body = site.world.bodies.get(parameter);
  const code = body?.code as Expression | undefined;
  if (!code || body!.errors.length > 0)
    return { index, value: failAfter(site, at, type), form: "default" };
  return {
    index,
    value: code.kind === "default" ? defaultOf(site, at, type) : code,
    form: "default",
  };
}

function gathered(
  site: Site,
  syntax: Origin,
  type: Type,
  elements: readonly Expression[],
): Expression {
  if (type.kind === "array") return { kind: "array", syntax, type, sizes: [], elements };
  return {
    kind: "collection",
    syntax,
    type,
    element: site.catalog.elementOf(type) ?? UNKNOWN,
    elements,
  };
}

/** The arguments as the chosen overload takes them. */
export function argumentsFor(
  site: Site,
  at: Origin,
  match: Match,
  args: readonly Given[],
): Argument[] {
  const { use, indices, types, isExpanded, isGuess } = match;
  const { parameters, file, name } = use.symbol;
  const failed = isGuess && args.find(({ value }) => value.type && isFailed(value.type));
  if (failed) failAfter(site, at, failed.value.type!);
  else if (isGuess && file)
    warn(
      site,
      at,
      "guessed-type",
      `The type of an argument or a parameter is not known, so this may be another overload of ${name}. Paste its declaration to be sure.`,
    );
  if (match.isAmbiguous)
    warn(
      site,
      at,
      "ambiguous-call",
      `Several overloads of ${name} fit these arguments equally well. Check that the right one is called.`,
    );
  const last = isExpanded ? parameters.length - 1 : -1;
  const all: Argument[] = [];
  const rest: Expression[] = [];
  args.forEach(({ value: operand, name, modifier: written }, position) => {
    const index = indices[position];
    const modifier = parameters[index].isReferenceReceiver ? "ref" : written;
    const isPlace = modifier === "ref" || modifier === "out";
    const value =
      isPlace && operand.kind !== "pending"
        ? referenceTo(site, operand)
        : convert(site, operand, types[position]);
    if (index === last) rest.push(value);
    else all.push({ index, value, modifier, name, form: "written" });
  });
  if (isExpanded) {
    const type = site.catalog.substitute(parameters[last].type, use);
    all.push({ index: last, value: gathered(site, at, type, rest), form: "params" });
  }
  for (let index = 0; file && index < parameters.length; index++)
    if (index !== last && !indices.includes(index)) all.push(leftOut(site, at, index, match, args));
  return all;
}

/** Reports that no overload takes the arguments, or else the error in them that is to blame. */
export function noOverload(
  site: Site,
  at: Origin,
  name: string,
  candidates: readonly Candidate[],
  args: readonly Given[],
): Expression {
  const failed = args.map(({ value }) => value.type && failureIn(site, value.type)).find(Boolean);
  if (failed) return failAfter(site, at, failed);
  const errors = args.flatMap(
    ({ value }) => (value.kind === "pending" && value.callable?.errorsFor()) || [],
  );
  for (const { start, code, message, cause } of errors)
    error(site, { start }, code, message, cause);
  if (errors.length > 0) return failAfter(site, at, UNKNOWN);
  const given = args.map(
    ({ value, modifier }) => `${modifier ? `${modifier} ` : ""}${describeOperand(value)}`,
  );
  const isOwn =
    candidates.length > 0 &&
    candidates.every(({ symbol }) => symbol.file || symbol.owner?.form === "delegate");
  const advice = args.map(({ value }) => adviceOn(value)).find(Boolean) ?? "";
  const which = isOwn
    ? "There is no overload"
    : "There is no overload, among those that are translated,";
  return fail(site, at, "no-overload", `${which} for ${name}(${given.join(", ")}).${advice}`, name);
}
