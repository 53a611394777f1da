// Elements, indexers and slices.
import type { MemberUse, Origin, PropertySymbol, Type } from "../../bound/symbols.js";
import type { Expression } from "../../bound/tree.js";
import { describe, INT, is, isFailed, isInteger, LONG, named, UNKNOWN } from "../../bound/types.js";
import { hasUnreadMembers } from "../checks/members.js";
import { visibleMembers } from "../names/access.js";
import { canConvert } from "../rules/conversions.js";
import { convert } from "../rules/convert.js";
import { resolve } from "../rules/overloads.js";
import { type Given, type Operand, placeholder, positional, settle } from "../state/operand.js";
import { fail, failAfter, type Site } from "../state/site.js";
import { argumentsFor, noOverload } from "./arguments.js";
import { methodsOf, resolveGroup } from "./groups.js";
import { guessIndexed } from "./guesses.js";
import { isOpen } from "./names.js";

export const INDEX = named("Index");
export const RANGE = named("Range");

type Property = MemberUse<PropertySymbol>;

/** An array's index or size, which may be of any integer type. */
export function asPosition(site: Site, operand: Operand): Expression {
  const { type } = operand;
  if (type && isInteger(type) && !canConvert(site.catalog, operand, INT)) return settle(operand);
  return convert(
    site,
    operand,
    canConvert(site.catalog, operand, INT) || !canConvert(site.catalog, operand, LONG) ? INT : LONG,
  );
}

export function lengthOf({ catalog }: Site, type: Type): Property | undefined {
  return (catalog.propertyOf(type, "Length") ?? catalog.propertyOf(type, "Count")) as
    Property | undefined;
}

export function sliceOf(
  site: Site,
  syntax: Origin,
  receiver: Expression,
  range: Expression,
): Expression {
  const { type } = receiver;
  if (type.kind === "array" || is(type, "string", "List"))
    return { kind: "slice", syntax, type, receiver, range };
  const length = lengthOf(site, type);
  const position = placeholder(syntax, INT);
  const group = { ...methodsOf(site, syntax, receiver, "Slice"), isExtensible: false };
  const match = resolveGroup(site, group, positional([position, position]))?.match;
  if (length && match)
    return {
      kind: "slice",
      syntax,
      type: match.returns,
      receiver,
      range,
      length,
      method: match.use,
    };
  return fail(
    site,
    syntax,
    "no-overload",
    `A range of ${describe(type)} cannot be taken. Use Take with the range.`,
  );
}

function ofUnknown(
  site: Site,
  syntax: Origin,
  receiver: Expression,
  args: readonly Given[],
): Expression {
  if (isFailed(receiver.type)) return failAfter(site, syntax, receiver.type);
  const indices = args.map(({ value }) => settle(value));
  const assumed = indices.length === 1 && guessIndexed(site, syntax, receiver, indices[0]);
  if (assumed) return bindElement(site, syntax, assumed, positional(indices));
  return { kind: "unknownElement", syntax, type: UNKNOWN, receiver, indices };
}

export function bindElement(
  site: Site,
  syntax: Origin,
  receiver: Expression,
  args: readonly Given[],
): Expression {
  const { type } = receiver;
  if (type.kind === "unknown") return ofUnknown(site, syntax, receiver, args);
  const only = args.length === 1 && args[0].value.kind !== "pending" ? args[0].value : undefined;
  const isFromEnd = only !== undefined && is(only.type, "Index");
  const isRange = only !== undefined && is(only.type, "Range");
  if (type.kind === "array") {
    if (args.length !== type.rank)
      return fail(
        site,
        syntax,
        "invalid",
        `${describe(type)} takes ${type.rank} in its brackets, not ${args.length}.`,
      );
    if (isRange) return sliceOf(site, syntax, receiver, only);
    const indices = isFromEnd ? [only] : args.map(({ value }) => asPosition(site, value));
    return { kind: "element", syntax, type: type.element, receiver, indices };
  }
  const candidates = visibleMembers(site, type, "this[]") as Property[];
  const match = resolve(site.catalog, candidates, { args });
  if (match)
    return {
      kind: "indexer",
      syntax,
      type: match.returns,
      receiver,
      member: match.use,
      arguments: argumentsFor(site, syntax, match, args),
    };
  if (isRange) return sliceOf(site, syntax, receiver, only);
  const length = isFromEnd ? lengthOf(site, type) : undefined;
  const counted =
    length && resolve(site.catalog, candidates, { args: positional([placeholder(syntax, INT)]) });
  if (counted) {
    const argument = { index: 0, value: only!, form: "written" } as const;
    return {
      kind: "indexer",
      syntax,
      type: counted.returns,
      receiver,
      member: counted.use,
      arguments: [argument],
      length,
    };
  }
  if (candidates.length > 0)
    return noOverload(site, syntax, `The indexer of ${describe(type)}`, candidates, args);
  if (isOpen(site, type)) return ofUnknown(site, syntax, receiver, args);
  if (site.catalog.ancestorsOf(type).some(({ declared }) => declared && hasUnreadMembers(declared)))
    return failAfter(site, syntax, UNKNOWN);
  const advice = site.catalog.elementOf(type)
    ? " Use ElementAt, or make it a list with ToList."
    : "";
  return fail(site, syntax, "unknown-member", `${describe(type)} has no indexer.${advice}`);
}
