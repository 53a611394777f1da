// Arrays, collection expressions and tuples.
import type { ArrayType, Origin, Type } from "../../bound/symbols.js";
import type { Collection, Expression, MethodUse, Spread } from "../../bound/tree.js";
import { arrayOf, describe, isFailed, nonNull, UNKNOWN } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { resolveType } from "../names/type-syntax.js";
import { canConvert } from "../rules/conversions.js";
import { convert, step } from "../rules/convert.js";
import { bestType } from "../rules/inference.js";
import { resolve } from "../rules/overloads.js";
import { type Operand, placeholder, positional, settle } from "../state/operand.js";
import { fail, failAfter, operandOf, type Site, valueOf } from "../state/site.js";
import { methodsOf, resolveGroup } from "./groups.js";
import { asPosition } from "./indexing.js";

/** What a sequence gives, or an error. */
export function elementTypeOf(site: Site, source: Expression, what: string): Type {
  const { type, syntax } = source;
  if (isFailed(type)) return failAfter(site, syntax, type).type;
  const element = site.catalog.elementOf(type);
  if (element) return element;
  if (type.kind === "unknown" || site.catalog.hasUnknownBase(type)) return UNKNOWN;
  return fail(
    site,
    syntax,
    "no-conversion",
    `${what} needs a sequence, and this is ${describe(type)}.`,
  ).type;
}

/** The braces of an array, with the values at their deepest level. */
interface Rows {
  readonly syntax: Origin;
  readonly items: readonly (Rows | Operand)[];
}

function rowsOf(site: Site, syntax: Syntax.Initializer, rank: number): Rows {
  const items = syntax.elements.map((node) => {
    const isNamed = node.kind === "memberInitializer" || node.kind === "indexInitializer";
    if (isNamed || (node.kind === "initializer") !== rank > 1)
      return fail(
        site,
        node,
        "invalid",
        "An array's braces can only list its elements, or its rows.",
      );
    return node.kind === "initializer" ? rowsOf(site, node, rank - 1) : operandOf(site, node);
  });
  return { syntax, items };
}

function valuesIn({ items }: Rows): Operand[] {
  return items.flatMap((item) => ("items" in item ? valuesIn(item) : [item]));
}

function filled(site: Site, syntax: Origin, type: ArrayType, { items }: Rows): Expression {
  const row = arrayOf(type.element, type.rank - 1);
  const elements = items.map((item) =>
    "items" in item ? filled(site, item.syntax, row, item) : convert(site, item, type.element),
  );
  return { kind: "array", syntax, type, sizes: [], elements };
}

export function bindNewArray(site: Site, syntax: Syntax.NewArray): Expression {
  const written = syntax.element && resolveType(site, syntax.element);
  const sizes = syntax.sizes.map((size) => asPosition(site, operandOf(site, size)));
  if (!syntax.initializer)
    return { kind: "array", syntax, type: arrayOf(written!, syntax.rank), sizes };
  const rows = rowsOf(site, syntax.initializer, syntax.rank);
  const element = written ?? bestType(site.catalog, valuesIn(rows));
  if (!element)
    return fail(
      site,
      syntax,
      "no-conversion",
      "These elements have no type in common. Name one, as in `new object[]`.",
    );
  return filled(site, syntax, arrayOf(element, syntax.rank), rows);
}

/** `int[] a = { 1, 2 }`. */
export function bindBraces(site: Site, syntax: Syntax.Initializer): Operand {
  const settle = (): Expression =>
    fail(site, syntax, "invalid", "Braces alone can only fill an array whose type is written.");
  return {
    kind: "pending",
    syntax,
    description: "braces",
    converts: () => true,
    convert: (to) =>
      to.kind === "array" ? filled(site, syntax, to, rowsOf(site, syntax, to.rank)) : settle(),
    settle,
  };
}

/** How a collection expression makes a type. */
function recipeFor(
  site: Site,
  syntax: Origin,
  type: Type,
): Pick<Collection, "element" | "method" | "add"> | undefined {
  const { catalog } = site;
  if (type.kind === "array") return type.rank === 1 ? { element: type.element } : undefined;
  if (type.kind !== "named") return undefined;
  const element = catalog.elementOf(type);
  if (catalog.tableOf(type)?.fromArray !== undefined) return { element: element ?? type.args[0] };
  const method =
    element && resolve(catalog, catalog.membersOf(type, "new") as MethodUse[], { args: [] })?.use;
  if (!method) return undefined;
  const group = methodsOf(site, syntax, placeholder(syntax, type), "Add");
  return {
    element,
    method,
    add: resolveGroup(site, group, positional([placeholder(syntax, element)]))?.match.use,
  };
}

export function bindCollection(site: Site, syntax: Syntax.Collection): Operand {
  const { catalog } = site;
  const items = syntax.elements.map((node) => {
    if (node.kind !== "spread") return { node, operand: operandOf(site, node) };
    const spread = valueOf(site, node.value);
    return { node, spread, operand: placeholder(node, elementTypeOf(site, spread, "A spread")) };
  });
  const operands = items.map(({ operand }) => operand);
  const convertTo = (type: Type): Expression => {
    const recipe = recipeFor(site, syntax, type)!;
    const elements = items.map(({ node, spread, operand }): Expression | Spread => {
      if (!spread) return convert(site, operand, recipe.element);
      const { subject, value: each } = step(site, node, operand.type, recipe.element);
      return { kind: "spread", syntax: node, value: spread, subject, each };
    });
    return { kind: "collection", syntax, type, ...recipe, elements };
  };
  return {
    kind: "pending",
    syntax,
    description: "a collection expression",
    elements: operands,
    converts: (to) => {
      const recipe = recipeFor(site, syntax, to);
      const canFill = recipe && (!recipe.method || recipe.add || items.length === 0);
      return (
        Boolean(canFill) &&
        operands.every((operand) => canConvert(catalog, operand, recipe!.element))
      );
    },
    convert: (to) => convertTo(nonNull(to)),
    // C# gives it no type, but a snippet may pass it to what is not declared.
    settle: () => convertTo(arrayOf(bestType(catalog, operands) ?? UNKNOWN)),
  };
}

/** The name that C# gives an element that is written without one. */
function inferredName(node: Syntax.Expression): string | undefined {
  const name = node.kind === "name" || node.kind === "member" ? node.name : undefined;
  return name && !/^(?:Item\d+|Rest|ToString)$/.test(name) ? name : undefined;
}

export function bindTuple(site: Site, syntax: Syntax.Tuple): Operand {
  const parts = syntax.elements.map(({ value }) => operandOf(site, value));
  const all = syntax.elements.map(({ name, value }) => name ?? inferredName(value));
  const names = all.map(
    (name, index) =>
      syntax.elements[index].name ??
      (all.indexOf(name) === all.lastIndexOf(name) ? name : undefined),
  );
  const repeated = names.find((name, index) => name && names.indexOf(name) < index);
  if (repeated)
    return fail(site, syntax, "invalid", `This tuple has two elements called ${repeated}.`);
  const typed = (types: readonly Type[]): Type => ({
    kind: "tuple",
    elements: types.map((type, index) => ({ name: names[index], type })),
  });
  const hasType = parts.every(({ type }) => type && type.kind !== "null");
  return {
    kind: "pending",
    syntax,
    description: "a tuple",
    type: hasType ? typed(parts.map(({ type }) => type!)) : undefined,
    parts,
    converts: (to) =>
      to.kind === "tuple" &&
      to.elements.length === parts.length &&
      parts.every((part, index) => canConvert(site.catalog, part, to.elements[index].type)),
    convert: (type) => {
      const elements = parts.map((part, index) =>
        convert(site, part, (type as Extract<Type, { kind: "tuple" }>).elements[index].type),
      );
      return { kind: "tuple", syntax, type, elements };
    },
    settle: () => {
      const elements = parts.map(settle);
      return {
        kind: "tuple",
        syntax,
        type: typed(elements.map(({ type }) => (type.kind === "null" ? UNKNOWN : type))),
        elements,
      };
    },
  };
}
