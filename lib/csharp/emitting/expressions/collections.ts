import type { Located } from "../../diagnostics.js";
import { atom, type Code, list } from "../../output/code.js";
import { js } from "../../output/template.js";
import type * as Syntax from "../../syntax/nodes.js";
import { areSame } from "../../types/algebra.js";
import { Cost, sumOfCosts } from "../../types/conversions.js";
import { bestType, costOf, type Operand, pending, typed } from "../../types/operand.js";
import {
  arrayOf,
  type ArrayType,
  describe,
  INT,
  is,
  nonNull,
  type Type,
  UNKNOWN,
} from "../../types/type.js";
import type { Site } from "../state/site.js";
import { convert, isFree, iterableOf } from "../values/conversion.js";
import { defaultOf, storedDefault } from "../values/defaults.js";
import { sample } from "../values/invocation.js";
import { noteStored } from "../values/numbers.js";
import { emit } from "../values/templates.js";
import { arrow } from "../values/temporaries.js";
import { resolveType } from "../values/type-syntax.js";
import { typeText } from "../values/type-text.js";
import { commented, needingType } from "./literals.js";

/** An element of a collection that is written out. A spread's value is the whole sequence. */
export interface Item {
  readonly node: Syntax.Span & Syntax.Trivia & { readonly kind: string };
  readonly value: Operand;
}

function itemCode(site: Site, { node, value }: Item, element: Type): Code {
  noteStored(site, value);
  if (node.kind !== "spread") return convert(site, node, value, element);
  const sequence = iterableOf(site, value);
  const own = site.catalog.elementOf(sequence.type) ?? UNKNOWN;
  const change = (item: Operand): Code => convert(site, node, item, element);
  return atom(
    js`...${isFree(site, own, change) ? sequence : js`Array.from(${sequence}, ${arrow(site, [["item", own]], change)})`}`
      .text,
  );
}

/** An array, a list, a set or a dictionary that holds these items. */
export function collectionOf(
  site: Site,
  at: Located,
  type: Type,
  element: Type,
  items: readonly Item[],
): Operand {
  const codes = items.map((item) => itemCode(site, item, element));
  const array = js`[${list(codes.map((code, index) => commented(items[index].node, code)))}]`;
  const template = site.catalog.tableOf(type)?.fromArray ?? "$0";
  if (template !== "$0" && type.kind === "named") {
    return typed(
      emit(site, at, template, {
        args: [typed(array, arrayOf(element))],
        types: site.catalog.bindingsOf(type),
      }),
      type,
    );
  }
  const elements = items.some(({ node }) => node.kind === "spread")
    ? undefined
    : (codes as Operand[]);
  const isEvident = ({ node, value }: Item): boolean =>
    !value.pending &&
    (node.kind === "spread" ||
      areSame(value.type, element) ||
      (value.constant !== undefined && !is(element, "object") && element.kind === "named"));
  const isPlain =
    items.length > 0 &&
    items.every(isEvident) &&
    !site.catalog.isEnum(element) &&
    !is(element, "bool") &&
    element.kind !== "nullable";
  return isPlain
    ? { ...typed(array, type), elements }
    : needingType(site, at, array, type, elements);
}

/** Whether `[a, b]` can make one. The interfaces of lists are made as arrays. */
function isConstructible(site: Site, type: Type): boolean {
  const table = site.catalog.tableOf(type);
  return (
    type.kind === "array" ||
    table?.fromArray !== undefined ||
    is(
      type,
      "IEnumerable",
      "IList",
      "ICollection",
      "IReadOnlyList",
      "IReadOnlyCollection",
      "Enumerable",
    )
  );
}

export function collection(site: Site, node: Syntax.Collection): Operand {
  const items = node.elements.map((item) => ({
    node: item,
    value: item.kind === "spread" ? site.value(item.value) : site.operand(item),
  }));
  const elements = items.map(({ node: item, value }) =>
    item.kind === "spread" ? sample(site.catalog.elementOf(value.type) ?? UNKNOWN) : value,
  );
  const natural = (): Operand => {
    const element = bestType(site.catalog, elements) ?? UNKNOWN;
    return convert(site, node, collectionOf(site, node, arrayOf(element), element, items), UNKNOWN);
  };
  const meaning = {
    hasType: false,
    cost(target: Type): number | undefined {
      const type = nonNull(target);
      if (!isConstructible(site, type)) return undefined;
      const element = site.catalog.elementOf(type) ?? UNKNOWN;
      const sum = sumOfCosts(elements.map((value) => costOf(site.catalog, value, element)));
      return sum === undefined ? undefined : Cost.slight + sum / (elements.length || 1);
    },
    adapt(target: Type, isInferred: boolean): Operand {
      const type = nonNull(target);
      if (type.kind === "unknown") return natural();
      if (!isConstructible(site, type))
        return site.fail(
          node,
          `A collection expression for ${describe(type)} is not translated. Use new.`,
        );
      const element = site.catalog.elementOf(type) ?? UNKNOWN;
      const made =
        type.kind === "array" || site.catalog.tableOf(type)?.fromArray ? type : arrayOf(element);
      return convert(
        site,
        node,
        collectionOf(site, node, made, element, items),
        target,
        isInferred,
      );
    },
    settle: natural,
  };
  return { ...pending(meaning), elements };
}

interface Row {
  readonly node: Syntax.Initializer;
  readonly cells: readonly (Item | Row)[];
}

function readRow(site: Site, node: Syntax.Initializer, rank: number): Row {
  const cells = node.elements.map((cell): Item | Row => {
    if (cell.kind === "initializer" && rank > 1) return readRow(site, cell, rank - 1);
    const isExpression = cell.kind !== "memberInitializer" && cell.kind !== "indexInitializer";
    return {
      node: cell,
      value: isExpression
        ? site.operand(cell)
        : site.fail(cell, "An array's initializer can only list its elements."),
    };
  });
  return { node, cells };
}

function leavesOf(row: Row): Operand[] {
  return row.cells.flatMap((cell) => ("cells" in cell ? leavesOf(cell) : [cell.value]));
}

function writeRow(site: Site, row: Row, type: ArrayType): Operand {
  if (type.rank === 1) return collectionOf(site, row.node, type, type.element, row.cells as Item[]);
  const inner = arrayOf(type.element, type.rank - 1);
  const items = row.cells.map((cell) =>
    "cells" in cell ? { node: cell.node, value: writeRow(site, cell, inner) } : cell,
  );
  return collectionOf(site, row.node, type, inner, items);
}

/** The braces of `int[] a = { 1, 2 }`. */
export function arrayInitializer(site: Site, node: Syntax.Initializer): Operand {
  const adapt = (target: Type): Operand => {
    const type = nonNull(target);
    if (type.kind !== "array")
      return site.fail(node, "Braces alone can only fill an array. Use new.");
    return convert(site, node, writeRow(site, readRow(site, node, type.rank), type), target);
  };
  return pending({ hasType: false, cost: () => Cost.none, adapt, settle: () => adapt(UNKNOWN) });
}

function sized(site: Site, node: Syntax.NewArray, element: Type): Code {
  const sizes = node.sizes.map((size) => convert(site, size, site.operand(size), INT));
  // The rows of a jagged array are nearly always filled in at once, and `rows[i]![j]` reads badly.
  const isUnset =
    nonNull(element).kind === "array" && defaultOf(site, node, element).type.kind === "null";
  const empty = js`new Array<${typeText(site, element)}>(${sizes[sizes.length - 1]})`;
  const row = isUnset
    ? js`${empty}.fill(undefined!)`
    : js`${empty}.fill(${storedDefault(site, node, element)})`;
  return sizes
    .slice(0, -1)
    .reduceRight((inner: Code, size) => js`Array.from({ length: ${size} }, () => ${inner})`, row);
}

export function newArray(site: Site, node: Syntax.NewArray): Operand {
  const written = node.element && resolveType(site, node.element);
  if (!node.initializer)
    return typed(sized(site, node, written ?? UNKNOWN), arrayOf(written ?? UNKNOWN, node.rank));
  const row = readRow(site, node.initializer, node.rank);
  return writeRow(
    site,
    row,
    arrayOf(written ?? bestType(site.catalog, leavesOf(row)) ?? UNKNOWN, node.rank),
  );
}
