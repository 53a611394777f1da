// Arrays, collection expressions, tuples and anonymous objects.
import type { ArrayType, Type } from "../../bound/symbols.js";
import type * as Bound from "../../bound/tree.js";
import {
  admitsNull,
  areSame,
  arrayOf,
  declarationOf,
  INT,
  is,
  nonNull,
  partsOf,
} from "../../bound/types.js";
import type { Located } from "../../diagnostics.js";
import type { Value } from "../../library/contract.js";
import { helper, run, typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { bare, type Code } from "../../tree/build.js";
import { js } from "../../tree/template.js";
import { commentsOf } from "../notes.js";
import type { Site } from "../site.js";
import { defaultOf } from "../values/defaults.js";
import { inOrder } from "../values/holding.js";
import { callOf, invoke, positional } from "../values/invocation.js";
import { asNumber } from "../values/numbers.js";
import { iterableOf } from "../values/sequences.js";
import {
  accepted,
  fitted,
  hinted,
  typeArgumentNodes,
  typeNode,
  unhinted,
} from "../values/types.js";
import { construct } from "./construction.js";

function itemOf(site: Site, node: Bound.Expression, type: Type): Value {
  const value = accepted(site, site.value(node), type);
  return {
    ...value,
    code: make.noted(
      value.code,
      node.kind === "member" || node.kind === "call" ? undefined : commentsOf(node.syntax),
    ),
  };
}

/** An array, with its type unless TypeScript would infer the same. */
export function arrayOfItems(
  site: Site,
  items: readonly Value[],
  element: Type,
  type: Type,
): Value {
  const isInferred = (item: Value): boolean =>
    areSame(item.type, element) && !admitsNull(item.type) && unhinted(item.code) === item.code;
  const isOwnType =
    !declarationOf(element) ||
    (declarationOf(element)!.form !== "interface" &&
      !site.catalog.isEnum(element) &&
      site.world.hierarchy.heirsOf(declarationOf(element)!).length === 0);
  const isPlain =
    items.length > 0 &&
    isOwnType &&
    !admitsNull(element) &&
    !is(element, "object", "bool", "IEnumerable") &&
    items.every(isInferred);
  const code = make.array(items);
  return isPlain || (items.length > 0 && !typeNode(site, element))
    ? typed(code, type)
    : { ...hinted(site, code, type.kind === "array" ? type : arrayOf(element)), type };
}

/** `new T[a, b]`, full of defaults. */
function filled(site: Site, { syntax, type }: Bound.NewArray, sizes: readonly Code[]): Code {
  const { element } = type as ArrayType;
  const fallback = fitted(site, defaultOf(site, syntax, element), element);
  const row = make.method(
    make.construct(js`Array`, [sizes.at(-1)], typeArgumentNodes(site, [element])),
    "fill",
    fallback,
  );
  return sizes
    .slice(0, -1)
    .reduceRight<Code>((inner, size) => js`Array.from({ length: ${size} }, () => ${inner})`, row);
}

export function newArray(site: Site, node: Bound.NewArray): Value {
  const type = node.type as ArrayType;
  if (!node.elements) {
    const sizes = node.sizes.map((size) => typed(asNumber(site, site.value(size)), INT));
    return typed(
      inOrder(sizes, (all) => filled(site, node, all)),
      type,
    );
  }
  const element = type.rank > 1 ? arrayOf(type.element, type.rank - 1) : type.element;
  const elements = node.elements.map((each) => itemOf(site, each, element));
  return {
    ...arrayOfItems(site, elements, element, type),
    elements: type.rank === 1 ? elements : undefined,
  };
}

function spreadOf(site: Site, { syntax, value, subject, each }: Bound.Spread): Value {
  const items = iterableOf(site, syntax, site.value(value));
  const name = make.temporary("item");
  const item = typed(make.reference(name), subject.type);
  const converted = site.step({ subject, value: each }, item);
  const code =
    converted.code === item.code
      ? items
      : js`Array.from(${items}, ${make.arrow([name], converted)})`;
  return typed(make.spread(code), each.type);
}

/** One of the library's collections, made from an array of its elements. */
export function fromArray(site: Site, at: Located, items: Value, type: Type): Value {
  const entry = site.catalog.tableOf(type)?.fromArray;
  if (!entry || entry === "$0") return { ...items, type };
  const { typeParameters } = site.catalog.symbolOf(type)!;
  const types = Object.fromEntries(
    typeParameters.map(({ name }, index) => [name, partsOf(type)[index]]),
  );
  const code = bare(
    run(entry, callOf(site, at, { receiver: items, args: [items], types, returns: type })),
  );
  const isTyped = code.kind === "new" && code.typeArguments.length > 0;
  return typed(isTyped ? { ...code, args: code.args.map(unhinted) } : code, type);
}

export function collection(site: Site, node: Bound.Collection): Value {
  const { syntax, element, method, add } = node;
  const type = nonNull(node.type);
  const items = arrayOfItems(
    site,
    node.elements.map((each) =>
      each.kind === "spread" ? spreadOf(site, each) : itemOf(site, each, element),
    ),
    element,
    arrayOf(element),
  );
  if (!method || site.catalog.tableOf(type)?.fromArray) return fromArray(site, syntax, items, type);
  const created = construct(site, syntax, method, []);
  if (!add) return created;
  const [target, item] = ["collection", "item"].map(make.temporary);
  const [receiver, value] = [
    typed(make.reference(target), type),
    typed(make.reference(item), element),
  ];
  const added = invoke(
    site,
    syntax,
    add,
    add.symbol.isStatic
      ? { args: positional([receiver, value]) }
      : { receiver, args: positional([value]) },
  );
  return typed(
    helper(
      "build",
      created,
      make.arrow([target], make.method(items, "forEach", make.arrow([item], added))),
    ),
    type,
  );
}

export function tuple(site: Site, { elements: nodes, type }: Bound.Tuple): Value {
  const elements = nodes.map((each, index) => itemOf(site, each, partsOf(type)[index]));
  return { ...hinted(site, make.array(elements), type), elements };
}

export function anonymous(site: Site, { members, type, syntax }: Bound.Anonymous): Value {
  const keys = members.map(({ name }) => site.world.keys.plain(name));
  const repeated = members.find((_, index) => keys.indexOf(keys[index]) < index);
  if (repeated)
    return site.fail(
      syntax,
      `${repeated.name} and another member differ only in their capitals. Rename one, or use the option keepNames.`,
    );
  return typed(
    make.object(
      members.map((each, index) =>
        make.property(
          keys[index],
          itemOf(site, each.value, partsOf(type)[index]),
          commentsOf(each.syntax),
        ),
      ),
    ),
    type,
  );
}
