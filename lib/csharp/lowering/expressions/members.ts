// Reading fields, properties and elements.
import { type DataSymbol, isStored } from "../../analysis/hierarchy.js";
import { unconverted } from "../../analysis/trees.js";
import type { MemberSymbol, MemberUse, Origin, PropertySymbol } from "../../bound/symbols.js";
import type * as Bound from "../../bound/tree.js";
import type { MethodUse } from "../../bound/tree.js";
import { contains, INT, nonNull } from "../../bound/types.js";
import type { Located } from "../../diagnostics.js";
import type { Value } from "../../library/contract.js";
import { helper, typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { type Code, SUPER, THIS } from "../../tree/build.js";
import type * as Tree from "../../tree/nodes.js";
import { js } from "../../tree/template.js";
import { standsAlone } from "../names.js";
import type { Site } from "../site.js";
import { kept } from "../values/holding.js";
import { invoke, isOverridable, memberReference, positional } from "../values/invocation.js";
import { heldType, present, reinterpreted } from "../values/types.js";

/** A struct's own `this` is copied where it is passed on, but not where it is used. */
export function receiverValue(site: Site, node: Bound.Expression): Value {
  return node.kind === "this" || node.kind === "base"
    ? typed(site.around.self, node.type)
    : site.value(node);
}

/** `super` where that differs from `this`, and any other receiver as it is. */
export function receiverFor(
  site: Site,
  node: Bound.Expression | undefined,
  member: MemberSymbol,
): Value | undefined {
  if (node?.kind !== "base" || !isOverridable(member)) return node && receiverValue(site, node);
  if (site.around.self === THIS) return typed(SUPER, node.type);
  return site.fail(
    node.syntax,
    "base is not translated in a local function, an iterator or one of several constructors. Move its use to a method.",
  );
}

/** The accessor, which an override may leave to its base. */
export function accessorUse(
  use: MemberUse<PropertySymbol>,
  kind: "getter" | "setter",
): MethodUse | undefined {
  let property: MemberSymbol | undefined = use.symbol;
  while (property?.kind === "property" && !property[kind]) property = property.overrides?.symbol;
  return property?.kind === "property" ? { ...use, symbol: property[kind]! } : undefined;
}

export function readProperty(
  site: Site,
  at: Located,
  use: MemberUse<DataSymbol>,
  receiver: Value | undefined,
): Value {
  const { symbol, owner } = use;
  if (!symbol.file) {
    const getter = accessorUse(use as MemberUse<PropertySymbol>, "getter");
    if (!getter)
      return site.fail(at, `Reading ${symbol.name} is not translated.`, "untranslated-member");
    const value = invoke(site, at, getter, { receiver });
    return symbol.isStatic ? { ...value, member: `${owner!.name}.${symbol.name}` } : value;
  }
  const type = heldType(site, symbol, use);
  const code = memberReference(site, symbol, receiver && present(receiver));
  if (standsAlone(site, symbol) && !isStored(symbol)) return typed(make.call(code), type);
  const isErased = symbol.isStatic && contains(symbol.type, ({ kind }) => kind === "parameter");
  return isErased ? reinterpreted(site, typed(code, type), type) : typed(code, type);
}

/** Where a property's value is kept. */
export function storageOf(
  site: Site,
  symbol: DataSymbol,
  receiver: Code = site.around.self,
): Tree.Expression {
  return memberReference(
    site,
    symbol,
    symbol.isStatic ? undefined : receiver,
    site.world.keys.innerKeyOf(symbol),
  );
}

/** The name of a part of a variable that was taken apart where it was declared. */
function partName(site: Site, node: Bound.Member | Bound.TupleElement): Tree.Name | undefined {
  const whole = node.receiver && unconverted(node.receiver);
  const names = whole?.kind === "variable" ? site.world.parts.get(whole.symbol) : undefined;
  return names?.[
    node.kind === "member"
      ? site.catalog.tableOf(node.receiver!.type)!.positions!.indexOf(node.member.symbol.name)
      : node.index
  ];
}

export function readMember(
  site: Site,
  node: Bound.Member | Bound.BackingField | Bound.TupleElement | Bound.AnonymousMember,
): Value {
  const { syntax, type } = node;
  if (node.kind === "backingField")
    return typed(storageOf(site, node.property), heldType(site, node.property));
  if (node.kind === "anonymousMember")
    return typed(
      make.access(present(site.value(node.receiver)), site.world.keys.plain(node.name), "constant"),
      type,
    );
  const name = partName(site, node);
  if (name) return typed(make.reference(name), type);
  if (node.kind === "tupleElement")
    return typed(make.index(present(site.value(node.receiver)), node.index), type);
  const { symbol } = node.member;
  return commented(
    readProperty(site, syntax, node.member, receiverFor(site, node.receiver, symbol)),
    syntax,
  );
}

/** Keeps the comments before a dot, and if a `line` is given, the break there. */
export function commented(value: Value, origin: Origin, line?: number): Value {
  const { code } = value;
  const { leadingComments: above, trailingComments: beside } = origin;
  const link = code.kind === "call" ? code.callee : code;
  if (!above && !beside && (!line || link.kind !== "access" || link.notes)) return value;
  const noted = make.noted(link, { above, beside, line });
  return { ...value, code: code.kind === "call" ? { ...code, callee: noted } : noted };
}

export function slice(site: Site, node: Bound.Slice): Value {
  const { syntax, length, method, type } = node;
  const [receiver, range] = [present(site.value(node.receiver)), site.value(node.range)];
  if (!method) return typed(helper("slice", receiver, range), nonNull(type));
  const code = kept(receiver, (items) => {
    const [start, end] = ["start", "end"].map(make.temporary);
    const count = js`${make.reference(end)} - ${make.reference(start)}`;
    const part = invoke(site, syntax, method, {
      receiver: items,
      args: positional([typed(make.reference(start), INT), typed(count, INT)]),
    });
    const arrow: Tree.Lambda = {
      ...make.arrow([], part),
      parameters: [start, end].map((name) => make.parameter(name, make.typeName("number"))),
    };
    return js`@slice({ length: ${readProperty(site, syntax, length!, items)}, slice: ${arrow} }, ${range})`;
  });
  return typed(code, type);
}
