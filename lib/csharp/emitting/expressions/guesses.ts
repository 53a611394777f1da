// What is done with a member of a value whose type the source does not declare.
import type { Located } from "../../diagnostics.js";
import { type Code, list } from "../../output/code.js";
import { js } from "../../output/template.js";
import { type Operand, settle, typed } from "../../types/operand.js";
import { type Argument, resolve } from "../../types/overloads.js";
import {
  BOOL,
  describe,
  FAILED,
  INT,
  is,
  isInteger,
  named,
  STRING,
  type Type,
  UNKNOWN,
} from "../../types/type.js";
import type { Site } from "../state/site.js";
import { invoke, positional, referenceTo } from "../values/invocation.js";
import type { Use } from "../values/templates.js";
import { readProperty } from "./lookup.js";

const DICTIONARY = named("Dictionary", UNKNOWN, UNKNOWN);
const DATE = named("DateTime");
const SPAN = named("TimeSpan");
/** The types that a method is looked for in. The first that has it is taken. */
const LIKELY_TYPES = [
  named("List", UNKNOWN),
  STRING,
  DICTIONARY,
  DATE,
  named("HashSet", UNKNOWN),
  named("Nullable", UNKNOWN),
];
/** Methods that leave no real doubt about their receiver's type. */
const TELLING =
  /^(?:ContainsKey|EndsWith|Pad(?:Left|Right)|Split|StartsWith|Substring|To(?:Lower|Upper|CharArray)\w*|Trim\w*|TryGetValue)$/;
const DATE_NAME =
  /(?:date|time|day|[a-z]At|[a-z]On|utc|created|modified|updated|birth|dob|timestamp)!?$/i;

const DOUBTS: Readonly<Record<string, string>> = {
  Count: "It is taken for a list. A set or a dictionary needs size in place of length.",
  Key: "If it is a KeyValuePair, it is an array here, and its key is [0].",
  Value: "If it is a nullable, leave .value out. If it is a KeyValuePair, write [1].",
};

function warn(site: Site, at: Located, name: string, doubt: string): void {
  site.warn(
    at,
    `The type that has ${name} is not known. ${doubt} Paste its declaration to be sure.`,
  );
}

function takenFor(type: Type): string {
  return `It is taken for a ${describe(type).replace(/<.*/, "")}.`;
}

/** `Key` or `Value`, where the other members that the source reads of it tell the receiver's type. */
function keyOrValue(site: Site, at: Located, receiver: Operand, name: string): Code | undefined {
  const holder = /[\w$]+$/.exec(receiver.text)?.[0];
  if (holder === undefined || !["HasValue", "Key", "Value"].includes(name)) return undefined;
  const { findings } = site.pass;
  findings.add(`reads ${holder}.${name}`);
  const reads = (member: string): boolean => findings.has(`reads ${holder}.${member}`);
  if (name === "HasValue") return undefined;
  if (name === "Value" && reads("HasValue")) return js`${receiver}!`;
  if (!reads("Key") || !reads("Value")) return undefined;
  warn(site, at, name, "It is taken for a KeyValuePair, which is an array here.");
  return js`${receiver}[${name === "Key" ? "0" : "1"}]`;
}

function plainMember(site: Site, at: Located, receiver: Operand, name: string): Operand {
  const member = js`${receiver}.${site.memberName(name)}`;
  return {
    ...typed(member, UNKNOWN),
    asMethod: (args) =>
      (name === "Contains" ? guessContains(site, at, receiver, positional(args)) : undefined) ??
      guessCall(site, at, name, positional(args), { receiver }) ??
      js`${member}(${list(args)})`,
  };
}

export function guessMember(site: Site, at: Located, receiver: Operand, name: string): Operand {
  if (receiver.type === FAILED) return typed(js`${receiver}.${site.memberName(name)}`, FAILED);
  const part = keyOrValue(site, at, receiver, name);
  if (part) return typed(part, UNKNOWN);
  if (Object.hasOwn(DOUBTS, name)) warn(site, at, name, DOUBTS[name]);
  if (name === "Length" || name === "Count") return typed(js`${receiver}.length`, INT);
  if (name === "HasValue") return typed(js`${receiver} != null`, BOOL);
  if (/^Item[1-7]$/.test(name))
    return typed(js`${receiver}[${String(Number(name[4]) - 1)}]`, UNKNOWN);
  const isSpanPart = /^Total(?:Days|Hours|Minutes|Seconds|Milliseconds)$/.test(name);
  const type =
    name === "Keys" || name === "Values"
      ? DICTIONARY
      : isSpanPart
        ? SPAN
        : DATE_NAME.test(receiver.text)
          ? DATE
          : undefined;
  const candidates = type
    ? site.catalog
        .membersOf(type, name)
        .filter(({ signature }) => !signature.isStatic && !signature.isMethod)
    : [];
  if (!type || candidates.length === 0) return plainMember(site, at, receiver, name);
  warn(site, at, name, takenFor(type));
  return readProperty(site, at, { candidates, receiver: typed(receiver, type) });
}

export function guessElement(site: Site, at: Located, receiver: Operand, index: Operand): Operand {
  if (receiver.type === FAILED) return typed(js`${receiver}[${index}]`, FAILED);
  const isPosition = isInteger(index.type) || index.type.kind === "unknown";
  if (!isPosition) {
    warn(site, at, "this indexer", takenFor(DICTIONARY));
    return typed(js`${receiver}.getOrThrow(${index})`, UNKNOWN);
  }
  if (index.constant === undefined)
    warn(site, at, "this indexer", "It is taken for a list. A dictionary needs getOrThrow.");
  return typed(js`${receiver}[${index}]`, UNKNOWN);
}

/** The arguments of a function that the source does not declare. */
export function passedAsTheyAre(site: Site, at: Located, args: readonly Argument[]): string {
  if (args.some(({ name }) => name !== undefined)) {
    site.warn(
      at,
      "Named arguments are passed in the order written. Check that against the declaration, or paste it.",
    );
  }
  const values = args.map(({ modifier, value }) =>
    modifier === "out" || modifier === "ref" ? referenceTo(site, settle(value)) : settle(value),
  );
  return list(values).text;
}

/** `Contains` is a string's, a list's, a set's and LINQ's. */
export function guessContains(
  site: Site,
  at: Located,
  receiver: Operand,
  args: readonly Argument[],
): Operand | undefined {
  if (args.length !== 1 || args[0].value.pending) return undefined;
  const [{ value }] = args;
  if (typeof value.constant !== "string" && receiver.type !== FAILED) {
    warn(
      site,
      at,
      "Contains",
      "It is taken for a string, or a list of strings or numbers. A set needs has.",
    );
  }
  return typed(js`${receiver}.includes(${value})`, BOOL);
}

/** A method of one of the library's common types, if one has it. */
export function guessCall(
  site: Site,
  at: Located,
  name: string,
  args: readonly Argument[],
  use: Use,
): Operand | undefined {
  const receiver = use.receiver!;
  const isText =
    args.some(({ value }) => is(value.type, "StringComparison")) ||
    (/^(?:Last)?IndexOf$/.test(name) && typeof args[0]?.value.constant === "string");
  for (const type of isText ? [STRING] : LIKELY_TYPES) {
    const own = site.catalog
      .membersOf(type, name)
      .filter(({ signature }) => !signature.isStatic && signature.isMethod);
    const match = resolve(site.catalog, own, args);
    if (!match) continue;
    if (!isText && !TELLING.test(name) && receiver.type !== FAILED)
      warn(site, at, name, takenFor(type));
    return invoke(site, at, match, { ...use, receiver: typed(receiver, type) });
  }
  return undefined;
}
