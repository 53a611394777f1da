import type { Located } from "../../diagnostics.js";
import { atom, list, stringLiteral } from "../../output/code.js";
import { commentsAbove, commentsBeside, lineMark } from "../../output/marks.js";
import { js } from "../../output/template.js";
import type * as Syntax from "../../syntax/nodes.js";
import { type Operand, settle, typed } from "../../types/operand.js";
import { type Argument } from "../../types/overloads.js";
import {
  BOOL,
  describe,
  FAILED,
  is,
  nonNull,
  OBJECT,
  STRING,
  type Type,
  UNKNOWN,
} from "../../types/type.js";
import type { Site } from "../state/site.js";
import { convert } from "../values/conversion.js";
import { explicitTypeArguments, invoke } from "../values/invocation.js";
import { integer } from "../values/numbers.js";
import { outOfScope, PLATFORM_METHODS } from "../values/platform.js";
import type { Use } from "../values/templates.js";
import { present } from "../values/temporaries.js";
import { resolveType } from "../values/type-syntax.js";
import { noOverload, resolveExtension, resolveInGroup, unbound } from "./dispatch.js";
import { guessCall, guessContains, passedAsTheyAre } from "./guesses.js";
import { isGrid, sizeOf } from "./indexing.js";
import {
  type Group,
  groupNamed,
  readProperty,
  staticMembersOf,
  typeNamedBy,
  undeclared,
} from "./lookup.js";
import {
  instanceGroup,
  isUndeclaredType,
  missingMember,
  nameAt,
  receiverOf,
  structuralMember,
} from "./members.js";
import { withPlace } from "./places.js";
import { warnOfSkippedCalls } from "./skipped-calls.js";
import { isDiscard, outVariable } from "./variables.js";

/** A call, apart from what is called. */
export interface Request extends Use {
  readonly at: Located;
  readonly name: string;
  readonly arguments: readonly Argument[];
  readonly typeArguments: readonly Type[];
}

function byReference(site: Site, node: Syntax.Expression): Operand {
  if (node.kind === "declaration" || isDiscard(site, node)) return outVariable(site, node);
  let type: Type = UNKNOWN;
  const code = withPlace(site, node, false, (place) => {
    type = place.type;
    if (place.target) site.forget(place.target);
    return (
      place.target ??
      site.fail(node, "Passing this by reference is not translated. Pass a variable.")
    );
  });
  return typed(code, type);
}

export function argumentsOf(site: Site, nodes: readonly Syntax.Argument[]): Argument[] {
  return nodes.map(({ name, modifier, value }) => ({
    name,
    modifier,
    value:
      modifier === "out" || modifier === "ref" ? byReference(site, value) : site.operand(value),
  }));
}

function callValue(site: Site, callee: Operand, { at, arguments: args }: Request): Operand {
  const type = nonNull(callee.type);
  if (type.kind === "unknown")
    return typed(
      js`${callee}(${passedAsTheyAre(site, at, args)})`,
      type === FAILED ? FAILED : UNKNOWN,
    );
  if (type.kind !== "function" || type.parameters.length !== args.length)
    return noOverload(site, at, describe(type), args);
  const values = args.map(({ value }, index) => convert(site, at, value, type.parameters[index]));
  return typed(js`${present(callee)}(${list(values)})`, type.returns);
}

function callGroup(site: Site, group: Group, request: Request): Operand | undefined {
  if (group.candidates.length === 0) return undefined;
  if (!group.candidates[0].signature.isMethod) {
    const { signature } = group.candidates[0];
    const isCallable = ["function", "unknown", "parameter"].includes(
      nonNull(signature.returns).kind,
    );
    const callee = isCallable ? readProperty(site, request.at, group) : undefined;
    if (callee && ["function", "unknown"].includes(nonNull(callee.type).kind))
      return callValue(site, callee, request);
  }
  const match = resolveInGroup(site, group, request.arguments, request.typeArguments);
  return match && invoke(site, request.at, match, { receiver: group.receiver, ...request });
}

function callExtension(site: Site, receiver: Operand, request: Request): Operand | undefined {
  const match = resolveExtension(
    site,
    request.name,
    receiver,
    request.arguments,
    request.typeArguments,
  );
  return match && invoke(site, request.at, match, request);
}

function passThrough(site: Site, receiver: Operand, request: Request): Operand {
  const { at, name, typeArguments } = request;
  const callee = js`${receiver}.${site.memberName(name)}${explicitTypeArguments(site, typeArguments)}`;
  return typed(
    js`${callee}(${passedAsTheyAre(site, at, request.arguments)})`,
    receiver.type === FAILED ? FAILED : UNKNOWN,
  );
}

function callOnUnknown(site: Site, receiver: Operand, request: Request): Operand {
  const { at, name, arguments: args } = request;
  const isText = args.some(({ value }) => is(value.type, "StringComparison"));
  // LINQ's method of this name would do nothing as a statement, so it is a list's.
  const isInPlace = name === "Reverse" && request.isStatement;
  const asObject = {
    candidates: isText
      ? []
      : site.catalog.membersOf(OBJECT, name).filter(({ signature }) => !signature.isStatic),
    receiver,
  };
  if (name === "ToString" && args.length > 0 && receiver.type !== FAILED) {
    const format = args[0].value.constant;
    if (typeof format === "string")
      return typed(site.catalog.library.text(site.context(at), receiver, format), STRING);
  }
  return (
    (name === "Contains" ? guessContains(site, at, receiver, args) : undefined) ??
    callGroup(site, asObject, request) ??
    (isText || isInPlace ? undefined : callExtension(site, receiver, request)) ??
    guessCall(site, at, name, args, { ...request, receiver }) ??
    passThrough(site, receiver, request)
  );
}

/** `base.Equals(…)` and its like, where no base class of the program's has written the method. */
function baseCall(site: Site, { at, name, arguments: args }: Request): Operand {
  const { owner } = site.around;
  const isByReference =
    owner?.form === "class" &&
    owner.lineage[0].bases.every((base) => !site.catalog.argumentsAs(base, "Exception"));
  if (isByReference && name === "GetHashCode") return integer(0);
  if (isByReference && name === "Equals" && args.length === 1)
    return typed(js`this === ${settle(args[0].value)}`, BOOL);
  if (
    isByReference &&
    name === "ToString" &&
    site.pass.source.namespaces.size === 0 &&
    !owner.outer
  ) {
    return typed(atom("this.constructor.name"), STRING);
  }
  return site.fail(
    at,
    `base.${name} is not translated where the method is .NET's own. Write out what it gives.`,
  );
}

export function callMethod(site: Site, receiver: Operand, request: Request): Operand {
  const { at, name } = request;
  const type = nonNull(receiver.type);
  if (isGrid(type) && name === "GetLength")
    return sizeOf(site, at, present(receiver), request.arguments);
  if (type.kind === "function" && name === "Invoke") return callValue(site, receiver, request);
  const part = structuralMember(site, receiver, name);
  if (part && nonNull(part.type).kind === "function") return callValue(site, part, request);
  const area = site.pass.extensions.has(name) ? undefined : PLATFORM_METHODS.get(name);
  const outside = (): Operand | undefined =>
    area === undefined ? undefined : site.fail(at, outOfScope(name, area));
  if (type.kind === "unknown") return outside() ?? callOnUnknown(site, receiver, request);
  const group = instanceGroup(site, receiver, name);
  if (
    receiver.text === "super" &&
    group.candidates.every(({ signature }) => !signature.node) &&
    !site.catalog.hasUnknownBase(type)
  ) {
    return baseCall(site, request);
  }
  const result =
    callGroup(site, group, request) ?? callExtension(site, receiver, request) ?? outside();
  if (result) return result;
  if (site.catalog.hasUnknownBase(type)) return passThrough(site, present(receiver), request);
  const isKnown =
    group.candidates.length > 0 ||
    site.pass.extensions.has(name) ||
    site.catalog.extensions(name).length > 0;
  if (isKnown) return noOverload(site, at, `${describe(type)}.${name}`, request.arguments);
  // Every method that .NET gives a sequence is in the tables, so any other is someone's extension.
  const isSequence = !is(type, "string") && site.catalog.elementOf(type) !== undefined;
  if (!isSequence || site.pass.source.hasMain || /Immutable|Frozen|Span|Memory|Async/.test(name))
    return missingMember(site, at, type, name);
  site.warn(
    at,
    `${name} is not a method of ${describe(type)} that is translated. It is taken for your own extension method, and called as a function. Paste its declaration.`,
  );
  return callValue(site, undeclared(site, name), {
    ...request,
    arguments: [{ value: receiver }, ...request.arguments],
  });
}

function callStatic(site: Site, type: Type, request: Request): Operand {
  const { at, name } = request;
  const own = staticMembersOf(site, type, name);
  const candidates = is(type, "Enumerable")
    ? [...own, ...unbound(site.catalog.extensions(name))]
    : own;
  if (candidates.length === 0) return missingMember(site, at, type, name);
  return (
    callGroup(site, { candidates, type }, request) ??
    noOverload(site, at, `${describe(type)}.${name}`, request.arguments)
  );
}

function callName(site: Site, request: Request): Operand {
  const { at, name, arguments: args, typeArguments } = request;
  const group = groupNamed(site, name);
  if (group) return callGroup(site, group, request) ?? noOverload(site, at, name, args);
  return callValue(
    site,
    typed(atom(undeclared(site, name).text + explicitTypeArguments(site, typeArguments)), UNKNOWN),
    request,
  );
}

function callMember(
  site: Site,
  target: Syntax.MemberAccess,
  requestFor: (notes: string) => Request,
): Operand {
  const { name } = target;
  const type = typeNamedBy(site, target.target, name);
  const isOnType =
    !type &&
    !target.conditional &&
    isUndeclaredType(site, target.target) &&
    site.catalog.extensions(name).length === 0 &&
    !site.pass.extensions.has(name) &&
    !/^(?:Add|ContainsKey|Equals|ToString|TryGetValue)$/.test(name);
  const receiver = type
    ? undefined
    : isOnType
      ? undeclared(site, target.target.name, true)
      : receiverOf(site, target);
  const comments = commentsAbove(target.leadingComments);
  const request = requestFor(lineMark(site.pass.source.lineOf(target.nameStart)) + comments);
  const result = !receiver
    ? callStatic(site, type!, request)
    : isOnType
      ? passThrough(site, receiver, request)
      : callMethod(site, receiver, request);
  const notes =
    (comments !== "" && result.text.includes(comments) ? "" : comments) +
    commentsBeside(target.trailingComments);
  return notes === "" ? result : { ...result, text: result.text + notes };
}

function nameOf(node: Syntax.Expression): Operand {
  const name = node.kind === "name" || node.kind === "member" ? node.name : "";
  return typed(stringLiteral(name), STRING, name);
}

export function call(site: Site, node: Syntax.Call, isStatement: boolean): Operand {
  const { target } = node;
  const isNamed = target.kind === "name" || target.kind === "member";
  const name = isNamed ? target.name : "";
  // A product that is folded over a sequence, or that has its own function in it, soon overflows.
  const inner =
    name === "Aggregate" ? site.with({ overflow: site.around.overflow ?? "likely" }) : site;
  const requestFor = (notes?: string): Request => ({
    at: target.kind === "member" ? nameAt(target) : node,
    name,
    arguments: argumentsOf(inner, node.arguments),
    typeArguments: isNamed ? target.typeArguments.map((type) => resolveType(site, type)) : [],
    isStatement,
    notes,
  });
  if (target.kind === "member") {
    warnOfSkippedCalls(site, nameAt(target), node);
    return callMember(site, target, requestFor);
  }
  if (target.kind !== "name" || site.lookUp(name))
    return callValue(site, site.value(target), requestFor());
  if (name === "nameof" && node.arguments.length === 1) return nameOf(node.arguments[0].value);
  return callName(site, requestFor());
}
