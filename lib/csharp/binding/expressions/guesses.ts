// What is done with a member of a value whose type the program does not declare.
import type { Origin, Type } from "../../bound/symbols.js";
import type { Expression, MethodUse, UnknownMember } from "../../bound/tree.js";
import {
  describe,
  DOUBLE,
  is,
  isFailed,
  isInteger,
  named,
  OBJECT,
  STRING,
  tupleOf,
  UNKNOWN,
} from "../../bound/types.js";
import { descendants } from "../../syntax/walk.js";
import { outOfScope, PLATFORM_METHODS } from "../names/platform.js";
import { assume } from "../rules/convert.js";
import type { Given } from "../state/operand.js";
import { fail, failAfter, type Site, warn } from "../state/site.js";
import { asTheyAre } from "./arguments.js";
import { callOf, type Group, methodsOf, resolveGroup } from "./groups.js";
import { readPart, tryRead } from "./reads.js";

const LIST = named("List", UNKNOWN);
const DICTIONARY = named("Dictionary", UNKNOWN, UNKNOWN);
const PAIR = named("KeyValuePair", UNKNOWN, UNKNOWN);
const NULLABLE: Type = { kind: "nullable", inner: UNKNOWN };
const DATE = named("DateTime");
/** The types that a method is looked for in. The first that has it is taken. */
const LIKELY_TYPES = [LIST, STRING, DICTIONARY, DATE, named("HashSet", UNKNOWN), NULLABLE];
/** On any other type than the one guessed, the translation of these throws, and so is never wrong in silence. */
const TELLING =
  /^(?:ContainsKey|EndsWith|Pad(?:Left|Right)|Split|StartsWith|Substring|To(?:Lower|Upper|CharArray)\w*|Trim\w*|TryGetValue)$/;
const DATE_NAME =
  /(?:date|time|day|utc|created|modified|updated|birth|dob|timestamp)$|[a-z](?:At|On)$/i;

const DOUBTS: ReadonlyMap<string, string> = new Map([
  ["Count", "It is taken for a list. A set or a dictionary needs size in place of length."],
  ["Key", "If it is a KeyValuePair, it is an array here, and its key is [0]."],
  ["Value", "If it is a nullable, leave .value out. If it is a KeyValuePair, write [1]."],
]);

function doubt(site: Site, at: Origin, name: string, reason: string): void {
  warn(
    site,
    at,
    "guessed-type",
    `The type that has ${name} is not known. ${reason} Paste its declaration to be sure.`,
  );
}

function takenFor(type: Type): string {
  return `It is taken for a ${type.kind === "named" ? type.name : type.kind}.`;
}

/** Nothing is guessed of a type that the user supplies. */
function isMapped({ type }: Expression): boolean {
  return type.kind !== "unknown" || type.mapped !== undefined;
}

function nameOf(value: Expression): string {
  if (value.kind === "variable") return value.symbol.name;
  if (value.kind === "member") return value.member.symbol.name;
  return value.kind === "unknownName" ||
    value.kind === "unknownMember" ||
    value.kind === "anonymousMember"
    ? value.name
    : "";
}

/** Whether the same member of the program reads `member` of something with the receiver's name. */
function alsoReads({ unit }: Site, receiver: Expression, member: string): boolean {
  unit.reads ??= new Set(
    unit.nodes
      .flatMap((node) => [node, ...descendants(node)])
      .flatMap((node) =>
        node.kind === "member" && "name" in node.target ? [`${node.target.name}.${node.name}`] : [],
      ),
  );
  return unit.reads.has(`${nameOf(receiver)}.${member}`);
}

/** The type that has such a property, and whether a wrong guess could do no silent harm. */
function ownerOf(
  site: Site,
  receiver: Expression,
  name: string,
): [type: Type, isSure?: boolean] | undefined {
  const reads = (member: string): boolean => alsoReads(site, receiver, member);
  if (name === "Length") return [STRING, true];
  // The doubt is voiced once, of `HasValue`.
  if (name === "HasValue" || (name === "Value" && reads("HasValue")))
    return [NULLABLE, name === "Value"];
  if (/^Item[1-7]$/.test(name))
    return [tupleOf(Array<Type>(Math.max(Number(name[4]), 2)).fill(UNKNOWN))];
  if (name === "Count") return [LIST];
  if (name === "Key" || name === "Value")
    return reads("Key") && reads("Value") ? [PAIR] : undefined;
  if (name === "Keys" || name === "Values") return [DICTIONARY];
  if (/^Total(?:Days|Hours|Minutes|Seconds|Milliseconds)$/.test(name)) return [named("TimeSpan")];
  return DATE_NAME.test(nameOf(receiver)) ? [DATE] : undefined;
}

export function unknownMember(syntax: Origin, receiver: Expression, name: string): UnknownMember {
  return { kind: "unknownMember", syntax, type: UNKNOWN, receiver, name };
}

export function guessMember(
  site: Site,
  syntax: Origin,
  at: Origin,
  receiver: Expression,
  name: string,
): Expression {
  if (isFailed(receiver.type)) return failAfter(site, at, receiver.type);
  if (isMapped(receiver)) return unknownMember(syntax, receiver, name);
  const [type, isSure] = ownerOf(site, receiver, name) ?? [];
  const assumed = type && assume(site, receiver, type);
  const read = assumed && (readPart(syntax, assumed, name) ?? tryRead(site, syntax, assumed, name));
  const reason = read && type !== LIST ? takenFor(type) : DOUBTS.get(name);
  if (reason && !isSure) doubt(site, at, name, reason);
  return read ?? unknownMember(syntax, receiver, name);
}

/** The dictionary that an indexer is taken to be of, if its argument is no position. */
export function guessIndexed(
  site: Site,
  at: Origin,
  receiver: Expression,
  index: Expression,
): Expression | undefined {
  if (isMapped(receiver)) return undefined;
  if (is(index.type, "Index", "Range")) return assume(site, receiver, LIST);
  if (!isInteger(index.type) && index.type.kind !== "unknown") {
    doubt(site, at, "this indexer", takenFor(DICTIONARY));
    return assume(site, receiver, DICTIONARY);
  }
  if (index.constant === undefined)
    doubt(site, at, "this indexer", "It is taken for a list. A dictionary needs getOrThrow.");
  return undefined;
}

function callAs(
  site: Site,
  syntax: Origin,
  group: Group,
  type: Type,
  args: readonly Given[],
): Expression | undefined {
  const { at, name, typeArguments } = group;
  const methods = {
    ...methodsOf(site, syntax, assume(site, group.receiver!, type), name),
    at,
    typeArguments,
    isExtensible: false,
  };
  const resolved = resolveGroup(site, methods, args);
  return resolved && callOf(site, syntax, methods, resolved);
}

/** `ToString` with a format needs no guess: every type shares one entry, which looks at the value. */
function callFormatted(
  site: Site,
  syntax: Origin,
  group: Group,
  args: readonly Given[],
): Expression | undefined {
  if (group.name !== "ToString") return undefined;
  const methods = {
    ...group,
    candidates: site.catalog.membersOf(DOUBLE, group.name) as MethodUse[],
  };
  const resolved = resolveGroup(site, methods, args);
  return resolved && callOf(site, syntax, methods, resolved);
}

function guessLibraryCall(
  site: Site,
  syntax: Origin,
  group: Group,
  args: readonly Given[],
): Expression | undefined {
  const { at, name } = group;
  const first = args[0]?.value;
  const hasText = first?.kind !== "pending" && typeof first?.constant === "string";
  const isText =
    args.some(({ value }) => value.type && is(value.type, "StringComparison")) ||
    (hasText && /^(?:(?:Last)?IndexOf|Contains)$/.test(name));
  if (name === "Contains" && args.length === 1 && !isText) {
    doubt(
      site,
      at,
      name,
      "It is taken for a string, or a list of strings or numbers. A set needs has.",
    );
    return callAs(site, syntax, group, named("List", STRING), [
      { value: assume(site, first.kind === "pending" ? first.settle() : first, STRING) },
    ]);
  }
  const resolved = !isText && resolveGroup(site, group, args);
  if (resolved) return callOf(site, syntax, group, resolved);
  const common =
    callAs(site, syntax, group, OBJECT, args) ?? callFormatted(site, syntax, group, args);
  if (common) return common;
  for (const type of isText ? [STRING] : LIKELY_TYPES) {
    const call = callAs(site, syntax, group, type, args);
    if (call && !isText && !TELLING.test(name)) doubt(site, at, name, takenFor(type));
    if (call) return call;
  }
  return undefined;
}

/** A call of an extension method that the user supplies, or that a snippet does not declare. */
export function callUndeclaredExtension(
  site: Site,
  syntax: Origin,
  group: Group,
  args: readonly Given[],
): Expression {
  const { name, at, typeArguments, receiver } = group;
  const mapped = site.world.mappedExtensions.has(name) ? name : undefined;
  if (!mapped) {
    const message = `${describe(receiver!.type)} has no ${name}, so it is taken for your own extension method. Paste its declaration to be sure.`;
    warn(site, at, "unknown-member", message, name);
  }
  const target: Expression = { kind: "unknownName", syntax: at, type: UNKNOWN, name, mapped };
  return {
    kind: "unknownCall",
    syntax,
    type: UNKNOWN,
    target,
    typeArguments,
    arguments: asTheyAre(site, at, [{ value: receiver! }, ...args]),
  };
}

/** `isStatement` tells `list.Reverse();` from LINQ's `Reverse`. */
export function guessCall(
  site: Site,
  syntax: Origin,
  group: Group,
  args: readonly Given[],
  isStatement = false,
): Expression {
  const { at, name, typeArguments } = group;
  const receiver = group.receiver!;
  if (isFailed(receiver.type)) return failAfter(site, at, receiver.type);
  if (site.world.mappedExtensions.has(name))
    return callUndeclaredExtension(site, syntax, group, args);
  // On a task and on a sequence alike, it means nothing with one thread.
  if (name === "ConfigureAwait") return receiver;
  if (!isMapped(receiver)) {
    const area = PLATFORM_METHODS.get(name);
    if (area) return fail(site, at, "untranslated-member", outOfScope(name, area), name);
    const isInPlace = isStatement && name === "Reverse";
    const call = guessLibraryCall(
      site,
      syntax,
      { ...group, candidates: [], isExtensible: !isInPlace },
      args,
    );
    if (call) return call;
  }
  const target = unknownMember(group.syntax, receiver, name);
  return {
    kind: "unknownCall",
    syntax,
    type: UNKNOWN,
    target,
    typeArguments,
    arguments: asTheyAre(site, at, args),
  };
}
