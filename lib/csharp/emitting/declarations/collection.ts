import type * as Syntax from "../../syntax/nodes.js";
import { contains } from "../../types/algebra.js";
import { Declaration, declarationIn } from "../../types/declaration.js";
import { is, nonNull, type Type } from "../../types/type.js";
import type { Site } from "../state/site.js";
import { needsClass } from "../values/erasure.js";
import { declareTypeParameters, resolveType } from "../values/type-syntax.js";
import { addMembers, isAutomatic } from "./members.js";

const MAX_INHERITANCE = 50;

/** The site of a type's members. */
export function siteOf(module: Site, declaration: Declaration): Site {
  const outer = declaration.outer ? siteOf(module, declaration.outer) : module;
  const site = outer.nested(declaration.node).with({ owner: declaration });
  if (declaration.node.kind === "class")
    declareTypeParameters(site, declaration.node, declaration.node.typeParameters);
  return site;
}

function isStaticMember(member: Syntax.Member): boolean {
  if (
    member.kind === "class" ||
    member.kind === "enum" ||
    member.kind === "delegate" ||
    member.kind === "unsupported"
  )
    return true;
  if (
    member.kind === "property" &&
    member.accessors.some(({ keyword, body }) => body && keyword !== "get")
  )
    return false;
  return (
    member.kind !== "operator" &&
    (member.modifiers.includes("static") || member.modifiers.includes("const"))
  );
}

/** A class that is only a home for functions needs no class in TypeScript. */
function canFlatten({ node }: Declaration): boolean {
  if (
    node.kind !== "class" ||
    node.keyword !== "class" ||
    node.record ||
    node.typeParameters.length > 0
  )
    return false;
  const isHome =
    node.modifiers.includes("static") ||
    node.members.some((member) => member.kind === "function" && member.name === "Main");
  return isHome && node.bases.length === 0 && node.members.every(isStaticMember);
}

/** Finds the types among some items, and those nested in them. */
export function collectTypes(
  module: Site,
  items: readonly (Syntax.Item | Syntax.Member)[],
  isAmbient: boolean,
  outer?: Declaration,
): Declaration[] {
  const { declarations, delegates } = module.pass;
  return items.flatMap((node) => {
    if (node.kind === "delegate") delegates.set(node.name, node);
    if (node.kind !== "class" && node.kind !== "enum") return [];
    const declaration = new Declaration(node, outer, isAmbient);
    const namesakes = declarations.get(node.name) ?? [];
    const arity = declaration.typeParameters.length;
    if (
      !isAmbient &&
      namesakes.some(
        (other) =>
          !other.isAmbient && other.outer === outer && other.typeParameters.length === arity,
      )
    ) {
      module.fail(
        node,
        `There are two types called ${node.name}, and namespaces are not translated. Rename one.`,
      );
    }
    declarations.set(node.name, [...namesakes, declaration]);
    declaration.isFlattened =
      canFlatten(declaration) && !isAmbient && !module.pass.source.created.has(node.name);
    if (!declaration.isFlattened) declaration.outputName = module.scope.take(node.name);
    return [
      declaration,
      ...collectTypes(module, declaration.syntaxMembers, isAmbient, declaration),
    ];
  });
}

function depthOf(declaration: Declaration, heir: Declaration): number {
  if (declaration === heir) return Infinity;
  return 1 + Math.max(0, ...(declaration.parent ? [depthOf(declaration.parent, heir)] : []));
}

function resolveBases(site: Site, declaration: Declaration): void {
  const { node } = declaration;
  if (node.kind !== "class") return;
  const bases: Type[] = [];
  for (const written of node.bases) {
    const base = nonNull(resolveType(site, written));
    const parent = declarationIn(base);
    const isCircular =
      parent &&
      (depthOf(parent, declaration) > MAX_INHERITANCE ||
        site.catalog.findAncestors(parent.type).some(({ declared }) => declared === declaration));
    if (isCircular || (base.kind !== "named" && base.kind !== "unknown")) {
      site.fail(written, `${node.name} cannot derive from this type.`);
      continue;
    }
    bases.push(base);
    parent?.derived.push(declaration);
  }
  declaration.bases = bases;
}

/** Whether truelinq compares a plain object with such a member as .NET compares the record. */
function isComparedAlike(site: Site, type: Type): boolean {
  const isByReference = (part: Type): boolean =>
    part.kind === "array" ||
    is(part, "object") ||
    (!is(part, "string") && !declarationIn(part) && site.catalog.elementOf(part) !== undefined);
  return !contains(type, isByReference);
}

function canBePlain(site: Site, declaration: Declaration): boolean {
  const { node, isRecord, isStruct } = declaration;
  if (node.kind !== "class" || !(isRecord || isStruct) || (!isRecord && node.parameters))
    return false;
  const isData = (member: Syntax.Member): boolean =>
    member.kind === "variables" || (member.kind === "property" && isAutomatic(member, declaration));
  const hasOnlyData =
    node.members.every(isData) &&
    declaration.fields.every(({ isStatic, initializer }) => !isStatic && !initializer);
  const isAlone = node.bases.length === 0 && declaration.derived.length === 0;
  const hasOwnParameters = (node.parameters ?? []).every((parameter) =>
    declaration.fields.some((field) => field.node === parameter),
  );
  if (!hasOnlyData || !isAlone || !hasOwnParameters) return false;
  return (
    declaration.isAmbient ||
    (declaration.fields.every(({ type }) => isComparedAlike(site, type)) &&
      !needsClass(site, declaration))
  );
}

/** Works out the bases and the members of every type. */
export function describeTypes(module: Site, declarations: readonly Declaration[]): void {
  for (const declaration of declarations) resolveBases(siteOf(module, declaration), declaration);
  const done = new Set<Declaration>();
  const describe = (declaration: Declaration): void => {
    if (done.has(declaration)) return;
    done.add(declaration);
    for (const base of declaration.bases.flatMap((type) => declarationIn(type) ?? []))
      describe(base);
    const site = siteOf(module, declaration);
    addMembers(site, declaration);
    declaration.isPlain = canBePlain(site, declaration);
  };
  declarations.forEach(describe);
}
