import type { Located } from "../../diagnostics.js";
import { atom } from "../../output/code.js";
import type * as Syntax from "../../syntax/nodes.js";
import { substitute } from "../../types/algebra.js";
import type { Candidate } from "../../types/catalog.js";
import { type Operand, typed } from "../../types/operand.js";
import { describe, FAILED, is, nonNull, type Type, UNKNOWN } from "../../types/type.js";
import { camelCase, variableName } from "../state/names.js";
import type { Local } from "../state/scope.js";
import type { Site } from "../state/site.js";
import { emit } from "../values/templates.js";
import { findType, reportIfPlatform, resolveType } from "../values/type-syntax.js";

/** The members that a name may mean, and the instance that they would be used on. */
export interface Group {
  readonly candidates: readonly Candidate[];
  readonly receiver?: Operand;
  /** The type that the members were looked for in. */
  readonly type?: Type;
}

const NAMESPACES =
  /^(?:System|Collections|Generic|Linq|Text|RegularExpressions|Globalization|Numerics|IO|Threading|Tasks|Diagnostics|Immutable|Concurrent|Reflection|ObjectModel)$/;

export function selfOf(site: Site): Operand {
  const { owner, self } = site.around;
  return {
    ...typed(atom(self), owner && !owner.isFlattened ? owner.type : UNKNOWN),
    isStable: true,
  };
}

export function staticMembersOf(site: Site, type: Type, name: string): Candidate[] {
  return site.catalog.membersOf(type, name).filter(({ signature }) => signature.isStatic);
}

/** What a bare name means, if it is a local function or a member that is in scope. */
export function groupNamed(site: Site, name: string): Group | undefined {
  const functions = site.scope.find((scope) => scope.functions.get(name));
  if (functions) return { candidates: functions.map((signature) => ({ signature, bindings: {} })) };
  for (let owner = site.around.owner; owner; owner = owner.outer) {
    const candidates = site.catalog.membersOf(owner.type, name);
    const isOwn = candidates.some(({ signature }) => signature.node);
    if (
      isOwn ||
      (owner === site.around.owner &&
        candidates.some(({ signature }) => signature.isStatic || !owner.isFlattened))
    ) {
      return { candidates, receiver: selfOf(site), type: owner.type };
    }
  }
  for (const using of site.pass.source.program.usings) {
    if (!using.static || using.target.kind !== "namedType") continue;
    const type = findType(site, using, using.target.name, []);
    const candidates = type ? staticMembersOf(site, type, name) : [];
    if (candidates.length > 0) return { candidates, type };
  }
  return undefined;
}

/** A nullable that a test has shown not to be null needs no `!`. */
export function refined(site: Site, value: Operand): Operand {
  if (value.type.kind !== "nullable" || !site.isPresent(value)) return value;
  // A function may have set the variable to null since the test, and a null string must print as nothing.
  const mayBeCleared =
    is(value.type.inner, "string") &&
    value.variable !== undefined &&
    !site.isStable(value.variable);
  const staysNullable =
    mayBeCleared || site.catalog.isValueType(value.type) || isNullableStruct(value.type);
  return staysNullable ? { ...value, isPresent: true } : { ...value, type: value.type.inner };
}

export function isNullableStruct(type: Type): boolean {
  return (
    type.kind === "nullable" && type.inner.kind === "parameter" && type.inner.isStruct === true
  );
}

export function readLocal(site: Site, local: Local, name: string): Operand {
  local.isUsed = true;
  if (local.frame !== site.around.frame) local.isCaptured = true;
  const { text, precedence, type, constant, magnitude, elements } = local.value;
  const widen = (): void => void (local.isCompared = true);
  const isPresent = local.value.isPresent;
  return refined(site, {
    text,
    precedence,
    type,
    constant,
    magnitude,
    elements,
    isPresent,
    widen,
    variable: name,
  });
}

export function readProperty(
  site: Site,
  at: Located,
  { candidates, receiver, type }: Group,
): Operand {
  const { signature, bindings } = candidates[0];
  const returns = substitute(signature.returns, bindings);
  const value = emit(site, at, signature.emit, { receiver, types: bindings, returns });
  const isLibraryStatic = signature.isStatic && !signature.node && type !== undefined;
  return isLibraryStatic
    ? { ...value, member: `${describe(nonNull(type))}.${signature.name}` }
    : refined(site, value);
}

/** Something that the source uses and does not declare. */
export function undeclared(site: Site, name: string, keepsCase = false): Operand {
  const text = variableName(keepsCase || site.pass.keepNames ? name : camelCase(name));
  site.pass.busyNames.add(text);
  return typed(atom(text), UNKNOWN);
}

function isNamespace(site: Site, node: Syntax.Expression): boolean {
  if (node.kind === "member") {
    return (
      isNamespace(site, node.target) &&
      (NAMESPACES.test(node.name) || site.pass.source.namespaces.has(node.name)) &&
      !site.pass.declarations.has(node.name)
    );
  }
  if (
    node.kind !== "name" ||
    (node.name !== "System" && !site.pass.source.namespaces.has(node.name))
  )
    return false;
  return (
    !site.lookUp(node.name) &&
    !groupNamed(site, node.name) &&
    !site.pass.declarations.has(node.name)
  );
}

/** The type that the left of `left.member` names, if it names one. */
export function typeNamedBy(site: Site, node: Syntax.Expression, member: string): Type | undefined {
  if (node.kind !== "name" && node.kind !== "member") return undefined;
  const find = (qualifier?: string): Type | undefined =>
    findType(
      site,
      node,
      node.name,
      node.typeArguments.map((type) => resolveType(site, type)),
      qualifier,
    );
  if (node.kind === "member") {
    if (isNamespace(site, node.target)) {
      return find("") ?? (reportIfPlatform(site, node, node.name, true) ? FAILED : undefined);
    }
    if (!site.pass.declarations.has(node.name)) return undefined;
    const outer = typeNamedBy(site, node.target, node.name);
    const isNested =
      outer?.kind === "named" && site.catalog.membersOf(outer, node.name).length === 0;
    return isNested ? find(outer.name) : undefined;
  }
  const isValue = site.lookUp(node.name) !== undefined || groupNamed(site, node.name) !== undefined;
  if (isValue && !/^\p{Lu}/u.test(node.name)) return undefined;
  const type = find();
  // In `Color.Red`, Color may be both a property and its type.
  if (isValue)
    return type &&
      staticMembersOf(site, type, member).length > 0 &&
      type.kind === "named" &&
      isOfType(site, node.name, type)
      ? type
      : undefined;
  return (
    type ??
    (/^\p{Lu}/u.test(node.name) && reportIfPlatform(site, node, node.name, false)
      ? FAILED
      : undefined)
  );
}

function isOfType(site: Site, name: string, type: Type): boolean {
  const held =
    site.lookUp(name)?.value.type ?? groupNamed(site, name)!.candidates[0].signature.returns;
  return describe(nonNull(held)) === describe(type);
}
