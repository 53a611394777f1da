// What the C# compiler asks of a type's members as a whole.
import { lineageOf } from "../../bound/members.js";
import type { MemberSymbol, TypeSymbol } from "../../bound/symbols.js";
import { describe } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { words } from "../../tokens/token.js";
import { error, type Site } from "../state/site.js";

const has = ({ modifiers }: MemberSymbol | TypeSymbol, ...wanted: string[]): boolean =>
  wanted.some((word) => modifiers.includes(word));

/** Another part may be generated, or not have been pasted. */
export function mayHaveMore(type: TypeSymbol): boolean {
  return has(type, "partial") || hasUnreadMembers(type);
}

/** Whether the parser could not read some member, which may be any. */
export function hasUnreadMembers({ parts }: TypeSymbol): boolean {
  return parts.some(
    ({ syntax }) =>
      syntax.kind === "class" && syntax.members.some(({ kind }) => kind === "unsupported"),
  );
}

/** The tables join some of .NET's types in one, so parameters are told apart by how they are written. */
function signatureOf(member: MemberSymbol): string {
  if (member.kind === "field" || (member.kind === "property" && member.parameters.length === 0))
    return "";
  const types = member.parameters.map(({ syntax, modifier, type }) => {
    const { start, end } = (syntax as Syntax.Parameter).type!;
    return `${modifier} ${describe(type)} ${member.file!.text.slice(start, end)}`;
  });
  return `${member.kind === "method" ? member.typeParameters.length : 0}(${types.join()})`;
}

/** The virtual members that the compiler gives a record. */
const OF_RECORDS = words("EqualityContract Equals PrintMembers");

function faultOf(member: MemberSymbol, type: TypeSymbol, isLineKnown: boolean): string | undefined {
  const { name, overrides } = member;
  if (has(type, "static") && !member.isStatic)
    return `${type.name} is static, so ${name} must be too.`;
  if (has(member, "abstract") && type.form !== "interface" && !has(type, "abstract"))
    return `${name} is abstract, so ${type.name} must be too.`;
  if (
    member.access === "private" &&
    has(member, "abstract", "virtual", "override") &&
    !member.explicitInterface
  )
    return `${name} is private, so it cannot be abstract, virtual or an override. Make it public.`;
  if (!has(member, "override")) return undefined;
  if (!overrides)
    return isLineKnown && !(type.isRecord && OF_RECORDS.has(name))
      ? `${name} has nothing to override: no base class has it with these parameters.`
      : undefined;
  const { symbol } = overrides;
  const isOpen = has(symbol, "virtual", "abstract", "override") && !has(symbol, "sealed");
  return isOpen || !symbol.file
    ? undefined
    : `${symbol.owner!.name}.${name} is not virtual, so it cannot be overridden.`;
}

function checkAbstracts(site: Site, type: TypeSymbol, line: readonly TypeSymbol[]): void {
  if (has(type, "abstract") || !line.some((each) => has(each, "abstract"))) return;
  const members = line.flatMap((each) => each.members);
  const overrides = members.filter((member) => has(member, "override"));
  const overridden = new Set(overrides.map((member) => member.overrides?.symbol));
  // An override that matches nothing has an error of its own, or a type that is not known.
  const doubtful = new Set(overrides.filter((member) => !member.overrides).map(({ name }) => name));
  for (const member of members) {
    const isLacking =
      has(member, "abstract") && !overridden.has(member) && !doubtful.has(member.name);
    if (isLacking && member.owner !== type && !(type.isRecord && has(member, "override")))
      error(
        site,
        type.syntax!,
        "invalid",
        `${type.name} does not override the abstract ${member.owner!.name}.${member.name}.`,
      );
  }
}

/** `siteOf` gives the site of the part that declares a member. */
export function checkMembers(
  type: TypeSymbol,
  siteOf: (member: MemberSymbol | TypeSymbol) => Site,
): void {
  const line = lineageOf(type).reverse();
  const isLineKnown = !line.at(-1)!.base && !line.some(mayHaveMore);
  const seen = new Set<string>();
  for (const member of type.members) {
    const key = `${member.name}${signatureOf(member)}`;
    const mayRepeat =
      member.explicitInterface ||
      has(member, "partial") ||
      (member.kind === "method" && member.form === "operator");
    const isRepeated = !mayRepeat && seen.has(key);
    if (!mayRepeat) seen.add(key);
    const fault = isRepeated
      ? `${type.name} already has ${member.name === "new" ? "this constructor" : member.name}.`
      : faultOf(member, type, isLineKnown);
    if (fault) error(siteOf(member), member.syntax!, "invalid", fault);
  }
  if (isLineKnown) checkAbstracts(siteOf(type), type, line);
  if (line.length > 1 && has(line[1], "sealed", "static"))
    error(
      siteOf(type),
      type.syntax!,
      "invalid",
      `${line[1].name} is sealed, so ${type.name} cannot derive from it.`,
    );
}

const requiredNames = new WeakMap<TypeSymbol, readonly string[]>();

export function checkRequired(
  site: Site,
  syntax: Syntax.New,
  type: TypeSymbol,
  constructor?: MemberSymbol,
): void {
  if (!requiredNames.has(type)) {
    const members = lineageOf(type).flatMap((each) =>
      each.members.filter((member) => has(member, "required")),
    );
    requiredNames.set(
      type,
      members.map(({ name }) => name),
    );
  }
  const isSet = (name: string): boolean =>
    syntax.initializer?.elements.some(
      (each) => each.kind === "memberInitializer" && each.name === name,
    ) ?? false;
  const lacking = requiredNames.get(type)!.find((name) => !isSet(name));
  if (lacking && !constructor?.attributes.some(({ name }) => name === "SetsRequiredMembers"))
    error(
      site,
      syntax,
      "invalid",
      `${type.name}.${lacking} is required. Set it in braces: { ${lacking} = … }.`,
    );
}
