// `new`, `with`, and their initializers.
import type { Origin, Type } from "../../bound/symbols.js";
import type { Argument, Expression, MethodUse } from "../../bound/tree.js";
import { describe, is, isFailed, nonNull, UNKNOWN } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { checkRequired } from "../checks/members.js";
import { visibleMembers } from "../names/access.js";
import { resolveType } from "../names/type-syntax.js";
import { convert } from "../rules/convert.js";
import { resolve } from "../rules/overloads.js";
import { type Given, type Operand, placeholder, positional } from "../state/operand.js";
import { fail, failAfter, operandOf, type Site, valueOf } from "../state/site.js";
import { argumentsFor, asTheyAre, bindArguments, noOverload } from "./arguments.js";
import { assign } from "./assignment.js";
import { callGroup } from "./chains.js";
import { methodsOf } from "./groups.js";
import { unknownMember } from "./guesses.js";
import { bindElement } from "./indexing.js";
import { isOpen } from "./names.js";
import { noMember, tryRead } from "./reads.js";

type Element = Syntax.Initializer["elements"][number];

function memberOf(site: Site, at: Origin, subject: Expression, name: string): Expression {
  const { type } = subject;
  if (isFailed(type)) return failAfter(site, at, type);
  const read = tryRead(site, at, subject, name);
  return (
    read ??
    (type.kind === "unknown" || isOpen(site, type)
      ? unknownMember(at, subject, name)
      : noMember(site, at, type, name))
  );
}

function initialize(site: Site, subject: Expression, node: Element): Expression[] {
  if (node.kind !== "memberInitializer" && node.kind !== "indexInitializer") {
    const items = node.kind === "initializer" ? (node.elements as Syntax.Expression[]) : [node];
    if (items.some(({ kind }) => (kind as string).endsWith("Initializer")))
      return [fail(site, node, "invalid", "These braces can only list values.")];
    const args = positional(items.map((item) => operandOf(site, item)));
    return [callGroup(site, node, methodsOf(site, node, subject, "Add"), args, true)];
  }
  const place =
    node.kind === "memberInitializer"
      ? memberOf(site, node, subject, node.name)
      : bindElement(site, node, subject, bindArguments(site, node.arguments));
  if (node.value.kind === "initializer") return initializersOf(site, place, node.value);
  return [assign(site, node, place, operandOf(site, node.value))];
}

function initializersOf(
  site: Site,
  subject: Expression,
  node: Syntax.Initializer | undefined,
): Expression[] {
  return node?.elements.flatMap((element) => initialize(site, subject, element)) ?? [];
}

/** The constructor that takes the arguments. Without a `method` there is none to call. */
export function construct(
  site: Site,
  at: Origin,
  type: Type,
  args: readonly Given[],
): { method?: MethodUse; arguments: Argument[] } | Expression {
  const { catalog } = site;
  if (type.kind === "unknown") return { arguments: asTheyAre(site, at, args) };
  const all = visibleMembers(site, type, "new") as MethodUse[];
  const isZero = args.length === 0 && (catalog.isValueType(type) || type.kind === "parameter");
  const candidates = isZero ? all.filter(({ symbol }) => symbol.parameters.length === 0) : all;
  const match = type.kind === "parameter" ? undefined : resolve(catalog, candidates, { args });
  if (match) return { method: match.use, arguments: argumentsFor(site, at, match, args) };
  const hidden =
    !isZero && resolve(catalog, catalog.membersOf(type, "new") as MethodUse[], { args });
  if (hidden)
    return fail(
      site,
      at,
      "invalid",
      `This constructor of ${describe(type)} is ${hidden.use.symbol.access}.`,
    );
  return isZero ? { arguments: [] } : noOverload(site, at, `new ${describe(type)}`, all, args);
}

function create(site: Site, syntax: Syntax.New, type: Type, args: readonly Given[]): Expression {
  const symbol = site.catalog.symbolOf(type);
  if (isFailed(type)) return failAfter(site, syntax, type);
  if ((symbol?.form === "delegate" || type.kind === "nullable") && args.length === 1)
    return convert(site, args[0].value, type);
  if (type.kind === "tuple" && type.elements.length === args.length)
    return {
      kind: "tuple",
      syntax,
      type,
      elements: args.map(({ value }, index) => convert(site, value, type.elements[index].type)),
    };
  if (
    symbol?.form === "interface" ||
    symbol?.modifiers.some((word) => word === "abstract" || word === "static")
  )
    return fail(
      site,
      syntax,
      "invalid",
      `${describe(type)} is ${symbol.modifiers.includes("static") ? "static" : "abstract"}, so there can be no new one.`,
    );
  const call = construct(site, syntax, type, args);
  if ("kind" in call) return call;
  if (symbol?.file) checkRequired(site, syntax, symbol, call.method?.symbol);
  const subject = placeholder(syntax, type);
  return {
    kind: "new",
    syntax,
    type,
    ...call,
    subject,
    initializers: initializersOf(site, subject, syntax.initializer),
  };
}

export function bindNew(site: Site, syntax: Syntax.New): Operand {
  const type = syntax.type && resolveType(site, syntax.type);
  const args = bindArguments(site, syntax.arguments);
  if (type) return create(site, syntax, type, args);
  const settle = (): Expression =>
    fail(site, syntax, "invalid", "The type of this `new` is not known here. Name the type.");
  return {
    kind: "pending",
    syntax,
    description: "new()",
    converts: (to) => to.kind !== "nullable" && to.kind !== "array" && !is(to, "void"),
    convert: (to) =>
      to.kind === "unknown" && !to.name && !to.isFailed
        ? settle()
        : create(site, syntax, nonNull(to), args),
    settle,
  };
}

export function bindWith(site: Site, syntax: Syntax.With): Expression {
  const value = valueOf(site, syntax.value);
  const type = nonNull(value.type);
  if (isFailed(type)) return failAfter(site, syntax, type);
  const symbol = site.catalog.symbolOf(type);
  if (symbol?.form === "class" && !symbol.isRecord)
    return fail(
      site,
      syntax,
      "invalid",
      `${describe(type)} is no record, so \`with\` cannot copy it.`,
    );
  const subject = placeholder(syntax, type);
  const initializers = syntax.initializer.elements.flatMap((element): Expression[] => {
    const target =
      type.kind === "anonymous" &&
      element.kind === "memberInitializer" &&
      memberOf(site, element, subject, element.name);
    if (!target) return initialize(site, subject, element);
    return [
      {
        kind: "assign",
        syntax: element,
        type: target.type,
        target,
        value: convert(site, operandOf(site, element.value), target.type),
      },
    ];
  });
  return { kind: "with", syntax, type, value, subject, initializers };
}

export function bindAnonymous(site: Site, syntax: Syntax.AnonymousObject): Expression {
  const members = syntax.members.map(
    (member) =>
      ({
        kind: "anonymousInitializer",
        syntax: member,
        name: member.name,
        value: valueOf(site, member.value),
      }) as const,
  );
  const repeated = members.find(
    ({ name }, index) => members.findIndex((other) => other.name === name) < index,
  );
  if (repeated)
    return fail(
      site,
      repeated.syntax,
      "invalid",
      `There are two members called ${repeated.name}. Give one another name, as in \`Other = …\`.`,
    );
  const properties = members.map(({ name, value }) => ({
    name,
    type: value.type.kind === "null" ? UNKNOWN : value.type,
  }));
  return { kind: "anonymous", syntax, type: { kind: "anonymous", properties }, members };
}
