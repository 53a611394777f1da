// Local variables, and the resources of `using`.
import type { Type, VariableSymbol } from "../../bound/symbols.js";
import type * as Bound from "../../bound/tree.js";
import {
  admitsNull,
  declarationOf,
  is,
  isFailed,
  isNumber,
  nonNull,
  partsOf,
  VOID,
} from "../../bound/types.js";
import type { Value } from "../../library/contract.js";
import { typed } from "../../library/entries.js";
import type * as Syntax from "../../syntax/nodes.js";
import * as make from "../../tree/build.js";
import { isUndefined } from "../../tree/effects.js";
import type * as Tree from "../../tree/nodes.js";
import { patternFor } from "../expressions/assignment.js";
import { asStatements, statementsOf, withDeclared } from "../expressions/bodies.js";
import { variableName } from "../names.js";
import type { Site } from "../site.js";
import { defaultOf } from "../values/defaults.js";
import { unlessNull } from "../values/holding.js";
import { accepted, fitted, heldType, typeNode, unhinted } from "../values/types.js";

/** Whether TypeScript may infer another type from the value than the variable has. */
function needsType(
  site: Site,
  { symbol, value: node }: Bound.Declarator,
  value: Value,
  type: Type,
): boolean {
  const { isCompared, isAssigned } = site.world.usage.of(symbol);
  const isPrimitive = isNumber(type) || is(type, "string", "char", "bool");
  if (
    admitsNull(type) ||
    isUndefined(value) ||
    unhinted(value.code) !== value.code ||
    isFailed(value.type)
  )
    return true;
  if (isPrimitive)
    return (
      (isCompared && !isAssigned && ["literal", "conditional", "let"].includes(value.code.kind)) ||
      (value.code.kind === "access" && !symbol.isInferred) ||
      (node!.kind === "convert" && node!.conversion === "unknown")
    );
  // In `next = node.next; node = next`, each type would depend on the other.
  if (symbol.isInferred)
    return (
      node!.kind === "lambda" ||
      node!.kind === "methodGroup" ||
      (declarationOf(type) !== undefined &&
        (node!.kind === "member" || (isAssigned && node!.kind !== "new")))
    );
  return node!.kind !== "new" || value.code.kind !== "new";
}

export function declaration(site: Site, node: Bound.Declarator, isField = false): Tree.Variable {
  const { symbol, syntax } = node;
  const { isAssigned, isCompared, isAssignedInClosure, isReadFirst } = site.world.usage.of(symbol);
  const type = heldType(site, symbol);
  const target = make.reference(variableName(site, symbol));
  const written = typeNode(site, type);
  const hasParts = type.kind === "tuple" || declarationOf(type)?.form === "struct";
  const given = node.value
    ? site.value(node.value)
    : isField || hasParts
      ? defaultOf(site, syntax, type)
      : undefined;
  if (!given)
    return {
      kind: "variable",
      keyword: "let",
      target,
      type: written,
      isDefinite: !admitsNull(type),
    };
  const keyword = isAssigned ? "let" : "const";
  const isTyped = written && (!node.value || needsType(site, node, given, type));
  const value = (isTyped ? fitted : accepted)(site, given, type);
  // TypeScript would hold on to what it knows of the first value, and refuse a test for another.
  const isNarrowed = isUndefined(value)
    ? !isAssigned || isAssignedInClosure || isReadFirst
    : isCompared &&
      value.constant !== undefined &&
      (is(nonNull(type), "bool") || site.catalog.isEnum(nonNull(type)));
  if (isNarrowed && written)
    return { kind: "variable", keyword, target, value: make.asserted(value, written) };
  return {
    kind: "variable",
    keyword,
    target,
    type: isTyped ? written : undefined,
    value: value.code,
  };
}

export function variables(site: Site, { declarators, syntax }: Bound.Variables): Tree.Statement[] {
  const isField = (syntax as Syntax.Variables).modifiers.some(
    (word) => word !== "const" && word !== "using",
  );
  return declarators.flatMap((node) =>
    withDeclared(site, (inner) => [declaration(inner, node, isField)]),
  );
}

/** `const [a, b] = pair`, if the statement is no more than that. */
export function destructuring(site: Site, node: Bound.Expression): Tree.Statement | undefined {
  if (node.kind !== "deconstruct") return undefined;
  const symbols: VariableSymbol[] = [];
  const target = patternFor(site, node.target, (place) => {
    if (place.kind !== "declare") return undefined;
    symbols.push(place.symbol);
    return make.reference(variableName(site, place.symbol));
  });
  if (!target) return undefined;
  const { code } = site.value(node.value);
  const isPrimitive = partsOf(node.value.type).every(
    (type) => isNumber(type) || is(type, "string", "char"),
  );
  return {
    kind: "variable",
    keyword: symbols.every((each) => site.world.usage.isStable(each)) ? "const" : "let",
    target,
    value: isPrimitive ? unhinted(code) : code,
  };
}

/** Runs the statements, and then disposes of the resources, the last first. */
export function disposing(
  site: Site,
  disposal: Bound.Disposal,
  resources: readonly Value[],
  statements: Tree.Statement[],
): Tree.Statement[] {
  return resources.reduceRight((inner, resource): Tree.Statement[] => {
    const dispose = (value: Value): Value =>
      site.knowing(disposal.subject, value, () => typed(site.effect(disposal.value), VOID));
    return [
      {
        kind: "try",
        body: make.block(inner),
        finalizer: make.block(asStatements(unlessNull(resource, dispose).code)),
      },
    ];
  }, statements);
}

export function resourcesOf(site: Site, { declarators }: Bound.Variables): Value[] {
  return declarators.map(({ symbol }) =>
    typed(make.reference(variableName(site, symbol)), heldType(site, symbol)),
  );
}

export function usingStatement(
  site: Site,
  { resource, disposal, body }: Bound.Using,
): Tree.Statement[] {
  if (resource.kind === "variables")
    return [
      ...variables(site, resource),
      ...disposing(site, disposal, resourcesOf(site, resource), statementsOf(site, body)),
    ];
  const name = make.temporary("resource");
  const value = site.value(resource);
  return [
    make.constant(name, value),
    ...disposing(
      site,
      disposal,
      [typed(make.reference(name), value.type)],
      statementsOf(site, body),
    ),
  ];
}
