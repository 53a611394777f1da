// C#'s types as TypeScript's.
import { camelCase } from "../../analysis/member-names.js";
import type {
  MemberSymbol,
  MemberUse,
  NamedType,
  Type,
  TypeParameterSymbol,
  VariableSymbol,
} from "../../bound/symbols.js";
import {
  admitsNull,
  areSame,
  contains,
  is,
  mapParts,
  nonNull,
  NULL,
  partsOf,
} from "../../bound/types.js";
import type { Value } from "../../library/contract.js";
import { isLong, orUndefined, typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { bare, type Code } from "../../tree/build.js";
import { importedName } from "../../tree/imports.js";
import type * as Tree from "../../tree/nodes.js";
import { fillTypeTemplate } from "../../tree/template.js";
import { mapChildren } from "../../tree/walk.js";
import { freeName, mappedName, typeNameOf } from "../names.js";
import type { Site } from "../site.js";

const UNKNOWN_NODE = make.typeName("unknown");

export function isBigint(site: Site, type: Type): boolean {
  return site.isExact && isLong(type);
}

export function isByReference({ modifier }: { readonly modifier?: string }): boolean {
  return modifier === "ref" || modifier === "out";
}

/** The type of a variable, a field, a property or a result, with a `?` if a null reaches it. */
export function heldType(
  { world }: Site,
  holder: VariableSymbol | MemberSymbol,
  use?: MemberUse,
): Type {
  const declared = holder.kind === "method" ? holder.returns : holder.type;
  const type = use ? world.catalog.substitute(declared, use) : declared;
  if (!world.nulls.isNullable(holder)) return type;
  // The null that an async method returns is its task's result.
  const isOfResult = holder.kind === "method" && is(declared, "Task") && !admitsNull(declared);
  // TypeScript takes a `T?` to be possibly undefined even where `T` is a value type.
  return isOfResult ? mapParts(type, orUndefined) : orUndefined(type);
}

export function referenceType(type: Tree.TypeNode): Tree.TypeNode {
  return make.typeName(importedName("Reference"), [type]);
}

export function functionType(site: Site, type: Type): Tree.TypeNode {
  const { parameters, types, returns } = site.catalog.delegateOf(type)!;
  return {
    kind: "functionType",
    parameters: parameters.map((each, index) => {
      const own = annotation(site, types[index]);
      const name = types.length === 1 && !each.syntax ? "value" : each.name;
      return make.parameter(make.temporary(name), isByReference(each) ? referenceType(own) : own);
    }),
    returns: annotation(site, returns),
  };
}

function namedNode(
  site: Site,
  type: NamedType,
  parts: readonly Tree.TypeNode[],
): Tree.TypeNode | undefined {
  const { catalog } = site;
  // An enum within a generic class has that class's type arguments in C# only.
  if (type.declared)
    return make.typeName(typeNameOf(site, type.declared), catalog.isEnum(type) ? [] : parts);
  if (is(type, "void")) return make.typeName("void");
  if (isBigint(site, type)) return make.typeName("bigint");
  const template = catalog.tableOf(type)?.typescript;
  if (template === undefined) return catalog.delegateOf(type) && functionType(site, type);
  const { typeParameters } = catalog.symbolOf(type)!;
  return fillTypeTemplate(
    template,
    (hole) => parts[typeParameters.findIndex(({ name }) => name === hole)],
  );
}

function presentNode(
  site: Site,
  type: Type,
  parts: readonly Tree.TypeNode[],
): Tree.TypeNode | undefined {
  const { keys } = site.world;
  switch (type.kind) {
    case "named":
      return namedNode(site, type, parts);
    case "array":
      return Array.from({ length: type.rank }).reduce<Tree.TypeNode>(
        (element) => ({ kind: "arrayType", element }),
        parts[0],
      );
    case "nullable":
      return parts[0];
    case "tuple": {
      const labels = type.elements.map(
        ({ name }) => name && freeName(site, camelCase(name)).wanted,
      );
      const isLabelled = !labels.includes(undefined);
      return {
        kind: "tupleType",
        parts: parts.map((part, index) => ({
          kind: "labelled",
          label: isLabelled ? labels[index] : undefined,
          type: part,
        })),
      };
    }
    case "anonymous":
      return {
        kind: "objectType",
        parts: type.properties.map(({ name }, index) => ({
          kind: "labelled",
          label: keys.plain(name),
          type: parts[index],
        })),
      };
    case "parameter":
      return make.typeName(site.around.isErased ? "never" : typeNameOf(site, type.symbol));
    case "null":
      return make.typeName("undefined");
    case "unknown":
      if (type.mapped) return make.typeName(mappedName(site, "types", type.mapped), parts);
      return type.name === undefined || type.isFailed
        ? undefined
        : make.typeName(freeName(site, type.name), parts);
  }
}

/** The type as TypeScript has it, or `undefined` if a part is not known and there is no `fallback`. */
export function typeNode(
  site: Site,
  type: Type,
  fallback?: Tree.TypeNode,
): Tree.TypeNode | undefined {
  const given = type.kind === "unknown" ? (type.args ?? []) : partsOf(type);
  const parts = given.map((part) => typeNode(site, part, fallback));
  const node = parts.includes(undefined)
    ? undefined
    : presentNode(site, type, parts as Tree.TypeNode[]);
  if (!node) return fallback;
  const isWhole = !admitsNull(type) || type.kind === "null" || isUnknownNode(node);
  return isWhole ? node : make.union([node, make.typeName("undefined")]);
}

function isUnknownNode(node: Tree.TypeNode): boolean {
  return node.kind === "typeName" && node.name === make.globalName("unknown");
}

/** The type, with `unknown` for what is not known. */
export function annotation(site: Site, type: Type): Tree.TypeNode {
  return typeNode(site, type, UNKNOWN_NODE)!;
}

/** Type arguments, which are all left out if one is not known. */
export function typeArgumentNodes(site: Site, types: readonly Type[]): Tree.TypeNode[] {
  const nodes = types.map((type) => typeNode(site, type));
  return nodes.every((node) => node !== undefined) ? nodes : [];
}

export function typeParameterNodes(
  site: Site,
  symbols: readonly TypeParameterSymbol[],
): Tree.TypeParameter[] {
  return symbols.map((symbol) => {
    const bounds = symbol.constraints
      .map((each) => annotation(site, nonNull(each)))
      .filter((node) => !isUnknownNode(node));
    return {
      kind: "typeParameter",
      name: typeNameOf(site, symbol),
      bound: bounds.length > 0 ? make.union(bounds, "&") : undefined,
    };
  });
}

/** Code whose type TypeScript would get wrong, as for `[]`, unless it goes where one is declared. */
export function hinted(site: Site, code: Code, type: Type): Value {
  const node = typeNode(site, type);
  const operand = unhinted(bare(code));
  if (node) return typed({ kind: "as", operand, type: node, isHint: true }, type);
  return typed(
    type.kind === "tuple" && operand.kind === "array"
      ? { kind: "as", operand, type: make.typeName("const"), isHint: true }
      : code,
    type,
  );
}

/** The hint that was taken off each literal. */
const HINTS = new WeakMap<Tree.Expression, Tree.Expression>();

/** The code with its hint again, since it goes elsewhere than was planned. */
export function rehinted(code: Tree.Expression): Tree.Expression {
  return HINTS.get(code) ?? code;
}

/** The code for a place whose type is declared. */
export function unhinted(code: Tree.Expression): Tree.Expression {
  if (code.kind === "as" && code.isHint) {
    const operand = make.noted(code.operand, code.notes);
    if (operand.kind === "array" || operand.kind === "object") HINTS.set(operand, code);
    return operand;
  }
  if (code.kind === "conditional" || code.kind === "array") {
    return mapChildren(code, (part) =>
      part === (code as { test?: unknown }).test ? part : unhinted(part as Tree.Expression),
    );
  }
  return code;
}

/** `value as T`, by way of `unknown` if TypeScript may see no overlap. */
export function reinterpreted(site: Site, value: Value, type: Type): Value {
  const [from, to] = [nonNull(value.type), nonNull(type)];
  const isRelated =
    is(from, "object") ||
    from.kind === "unknown" ||
    from.kind === "null" ||
    is(to, "object") ||
    (to.kind !== "parameter" && isAlways(site, to, from));
  const operand = isRelated ? value : make.asserted(value, UNKNOWN_NODE);
  return typed(make.asserted(operand, typeNode(site, type)), type);
}

/** Whether every value of one type that is not null is of the other. */
export function isAlways({ catalog }: Site, from: Type, to: Type): boolean {
  if (from.kind === "unknown" || to.kind === "unknown") return false;
  return (
    areSame(nonNull(from), to) ||
    catalog.ancestorsOf(nonNull(from)).some((each) => areSame(each, to))
  );
}

/** Whether a part of `from` may be null where `to` says that it is not. */
function hasLooserParts(site: Site, from: Type, to: Type): boolean {
  const wanted = partsOf(to);
  if (
    from === to ||
    wanted.length === 0 ||
    !partsOf(from).some((part) => contains(part, admitsNull))
  )
    return false;
  const view = to.kind === "named" ? site.catalog.viewsAs(from, to).at(0) : from;
  const isTaken = (index: number): boolean =>
    /^(?:Action|Predicate|Comparison|I\w*Comparer)$/.test((to as NamedType).name) ||
    (is(to, "Func") && index < wanted.length - 1);
  return partsOf(view ?? NULL).some((part, index) => {
    const goal = wanted[index] as Type | undefined;
    if (!goal || is(goal, "object") || goal.kind === "unknown" || isTaken(index)) return false;
    return (
      (admitsNull(part) && !admitsNull(goal)) || hasLooserParts(site, nonNull(part), nonNull(goal))
    );
  });
}

/** The value, where it must not be null. If it is, using it throws. */
export function present(value: Value): Value {
  return admitsNull(value.type)
    ? { ...value, code: make.definite(value), type: nonNull(value.type) }
    : value;
}

/** A value that has just been tested for null. */
export function tested(value: Value): Value {
  const isPath = (code: Tree.Expression): boolean =>
    code.kind === "name" || (code.kind === "access" && isPath(code.object));
  return isPath(value.code) ? { ...value, type: nonNull(value.type) } : present(value);
}

/** Makes a value that C# accepts as a `type` one that TypeScript accepts too. */
export function accepted(site: Site, value: Value, type: Type): Value {
  if (type.kind === "unknown" || is(type, "object")) return value;
  if (hasLooserParts(site, nonNull(value.type), nonNull(type)))
    return { ...value, code: make.asserted(value, typeNode(site, type)), type };
  return admitsNull(type) ? value : present(value);
}

/** As `accepted`, for a place whose type TypeScript knows. */
export function fitted(site: Site, value: Value, type: Type): Value {
  const isDeclared = !contains(type, (part) => part.kind === "unknown" && !part.name);
  const code = isDeclared ? unhinted(value.code) : value.code;
  return accepted(site, code === value.code ? value : { ...value, code }, type);
}
