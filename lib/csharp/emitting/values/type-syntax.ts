import type { Located } from "../../diagnostics.js";
import type * as Syntax from "../../syntax/nodes.js";
import { bind, functionOf, mapParts, structuralType, substitute } from "../../types/algebra.js";
import type { Declaration } from "../../types/declaration.js";
import {
  arrayOf,
  FAILED,
  is,
  named,
  nullable,
  OBJECT,
  originOf,
  type Type,
  UNKNOWN,
  VOID,
} from "../../types/type.js";
import type { Site } from "../state/site.js";
import { ALIASES, outOfScope, PLATFORM_TYPES } from "./platform.js";

const NON_GENERIC_SEQUENCES = ["ICollection", "IEnumerable", "IEnumerator", "IList"];
const MAX_ALIAS_DEPTH = 8;

/** Ties a reference type to the place that wrote it. It is nullable if a null was seen to get there. */
export function writtenAt(site: Site, type: Type, origin: object | string): Type {
  if (
    type.kind === "nullable" ||
    type.kind === "null" ||
    type.kind === "unknown" ||
    type.kind === "tuple"
  )
    return type;
  if (is(type, "object", "void") || site.catalog.isValueType(type)) return type;
  const tied = { ...type, origin };
  return site.pass.findings.has(origin) ? nullable(tied) : tied;
}

/** The type of a `var`, every part of which can turn nullable. */
export function inferredAt(site: Site, type: Type, place: string): Type {
  const tie = (whole: Type, path: string): Type => {
    let index = 0;
    return mapParts(whole, (part) => {
      const key = `${path}.${index++}`;
      const inner = tie(part, key);
      return originOf(inner) !== undefined || whole.kind === "nullable"
        ? inner
        : writtenAt(site, inner, key);
    });
  };
  const isContainer = type.kind !== "anonymous" && !site.catalog.argumentsAs(type, "Enumerable");
  return writtenAt(site, isContainer ? tie(type, place) : type, place);
}

export function isVar(node: Syntax.TypeNode | undefined): boolean {
  return node?.kind === "namedType" && node.name === "var" && !node.qualifier;
}

function findDeclaration(
  site: Site,
  name: string,
  arity: number,
  qualifier?: string,
): Declaration | undefined {
  const fitting = (site.pass.declarations.get(name) ?? []).filter(
    ({ typeParameters, outer }) =>
      typeParameters.length - (outer?.typeParameters.length ?? 0) === arity,
  );
  if (fitting.length <= 1) return fitting[0];
  if (qualifier !== undefined)
    return fitting.find(({ outer }) => outer?.node.name === qualifier) ?? fitting[0];
  for (let owner = site.around.owner; owner; owner = owner.outer) {
    const nested = fitting.find(({ outer }) => outer === owner);
    if (nested) return nested;
  }
  return fitting.find(({ outer }) => !outer) ?? fitting[0];
}

function delegateType(
  site: Site,
  node: Syntax.DelegateDeclaration,
  args: readonly Type[],
  depth: number,
): Type {
  const inner = site.nested(node);
  const names = node.typeParameters.map(({ name }) => name);
  for (const name of names) inner.scope.types.set(name, { kind: "parameter", name });
  if (node.parameters.some(({ modifier }) => modifier === "ref" || modifier === "out")) {
    return site.fail(
      node,
      "A delegate with ref or out parameters is not translated. Return a tuple instead.",
    ).type;
  }
  const parameters = node.parameters.map(({ type }) => resolveType(inner, type!, depth));
  return substitute(
    functionOf(parameters, resolveType(inner, node.returnType, depth)),
    bind(names, args),
  );
}

/** The type of that name, if the program or the library has one. */
export function findType(
  site: Site,
  at: Located,
  name: string,
  args: readonly Type[],
  qualifier?: string,
  depth = 0,
): Type | undefined {
  const { pass, catalog } = site;
  const parameter = site.scope.find((scope) => scope.types.get(name));
  if (parameter && qualifier === undefined) return parameter;
  const declaration = findDeclaration(site, name, args.length, qualifier);
  if (declaration) {
    const own = declaration.typeParameters.slice(declaration.typeParameters.length - args.length);
    args.forEach((type, index) =>
      pass.erasures.push({ start: at.start, slot: slotOf(declaration.node, own[index]), type }),
    );
    return { ...declaration.type, args: [...(declaration.outer?.type.args ?? []), ...args] };
  }
  if (depth < MAX_ALIAS_DEPTH) {
    const delegate = pass.delegates.get(name);
    if (delegate) return delegateType(site, delegate, args, depth + MAX_ALIAS_DEPTH / 2);
    const alias =
      qualifier === undefined && pass.source.program.usings.find((using) => using.alias === name);
    if (alias) return resolveType(site, alias.target, depth + MAX_ALIAS_DEPTH / 2);
  }
  if (name === "void") return VOID;
  const usual = ALIASES.get(name) ?? name;
  if (args.length === 0 && NON_GENERIC_SEQUENCES.includes(usual)) return named(usual, OBJECT);
  return (
    structuralType(usual, args) ??
    (catalog.has(usual, args.length) ? named(usual, ...args) : undefined)
  );
}

/** A key for one of the program's type parameters. */
export function slotOf(owner: object, name: string): string {
  return `${(owner as Located).start} ${name}`;
}

/** Reports a type that is .NET's but is not in the tables, and gives whether it did. */
export function reportIfPlatform(
  site: Site,
  at: Located,
  name: string,
  isQualified: boolean,
): boolean {
  const area = PLATFORM_TYPES.get(name) ?? (isQualified ? "this part of .NET" : undefined);
  if (area !== undefined) site.fail(at, outOfScope(name, area));
  else if (site.pass.source.hasMain) {
    site.warn(
      at,
      `${name} is not declared here, and is not among the parts of .NET that are translated. Paste its declaration, or supply it in TypeScript.`,
    );
  }
  return area !== undefined;
}

function rootOf(node: Syntax.NamedType): string {
  return node.qualifier ? rootOf(node.qualifier) : node.name;
}

function resolveNamed(site: Site, node: Syntax.NamedType, depth: number): Type {
  const { name, qualifier } = node;
  const args = node.typeArguments.map((argument) => resolveType(site, argument, depth));
  const found = findType(site, node, name, args, qualifier?.name, depth);
  if (found) return found;
  if (isVar(node)) return UNKNOWN;
  if (name === "dynamic") {
    return site.fail(node, "dynamic is not translated. Give the value its real type.").type;
  }
  // Programs often have a Type or a File of their own, and only a whole program shows that it has not.
  const isSure =
    site.pass.source.hasMain ||
    site.pass.source.program.usings.length > 0 ||
    !/^(?:Attribute|Collection|Directory|File|Path|Process|Version)$/.test(name);
  const isPlatform = isSure && reportIfPlatform(site, node, name, rootOf(node) === "System");
  return isPlatform ? FAILED : { kind: "unknown", name, args };
}

export function resolveType(site: Site, node: Syntax.TypeNode, depth = 0): Type {
  switch (node.kind) {
    case "nullableType":
      return nullable(resolveType(site, node.element, depth));
    case "tupleType":
      return {
        kind: "tuple",
        elements: node.elements.map(({ name, type }) => ({
          name,
          type: resolveType(site, type, depth),
        })),
      };
    case "arrayType":
      return writtenAt(site, arrayOf(resolveType(site, node.element, depth), node.rank), node);
    case "namedType":
      return writtenAt(site, resolveNamed(site, node, depth), node);
  }
}

const SPECIAL_CONSTRAINTS = ["class", "struct", "notnull", "new", "unmanaged", "default"];

/** Brings type parameters into the site's scope. */
export function declareTypeParameters(
  site: Site,
  owner: object,
  nodes: readonly Syntax.TypeParameter[],
): void {
  const constraints = nodes.map((): Type[] => []);
  nodes.forEach(({ name, constraints: written }, index) => {
    const isStruct = written.some((type) => type.kind === "namedType" && type.name === "struct");
    site.scope.types.set(name, {
      kind: "parameter",
      name,
      owner,
      constraints: constraints[index],
      isStruct,
    });
  });
  nodes.forEach((node, index) => {
    for (const written of node.constraints) {
      const constraint = written.kind === "nullableType" ? written.element : written;
      if (constraint.kind === "namedType" && SPECIAL_CONSTRAINTS.includes(constraint.name))
        continue;
      const type = resolveType(site, constraint);
      if (type.kind === "named") constraints[index].push(type);
    }
  });
}
