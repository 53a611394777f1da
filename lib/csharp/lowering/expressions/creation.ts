// `new` and `with`, with their initializers.
import { constructorsOf } from "../../analysis/hierarchy.js";
import { camelCase } from "../../analysis/member-names.js";
import { holds } from "../../analysis/trees.js";
import type * as Bound from "../../bound/tree.js";
import { arrayOf, declarationOf, is, isFailed, partsOf } from "../../bound/types.js";
import type { BoundNode } from "../../bound/walk.js";
import type { Value } from "../../library/contract.js";
import { helper, typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { awaits, Effect, effectOf, isUndefined } from "../../tree/effects.js";
import type * as Tree from "../../tree/nodes.js";
import { js } from "../../tree/template.js";
import { classReference } from "../names.js";
import { commentsOf } from "../notes.js";
import type { Site } from "../site.js";
import { undeclaredClass } from "../values/casts.js";
import { copyOf, defaultOf } from "../values/defaults.js";
import { answerAbout } from "../values/reified.js";
import {
  accepted,
  fitted,
  heldType,
  hinted,
  present,
  typeArgumentNodes,
  typeNode,
  unhinted,
} from "../values/types.js";
import { asStatements } from "./bodies.js";
import { plainArguments } from "./calls.js";
import { arrayOfItems, fromArray } from "./collections.js";
import { construct } from "./construction.js";
import { isPlainData } from "./places.js";

/** The initializers as properties, if each only sets one that runs no code. */
function asProperties(
  site: Site,
  { subject, initializers }: Bound.New | Bound.With,
): Tree.Property[] | undefined {
  const { keys } = site.world;
  const keyOf = (target: Bound.Expression): string | undefined => {
    if (!("receiver" in target) || target.receiver !== subject) return undefined;
    if (target.kind === "unknownMember" || target.kind === "anonymousMember")
      return keys.plain(target.name);
    return target.kind === "member" && isPlainData(site, target.member.symbol)
      ? keys.keyOf(target.member.symbol)
      : undefined;
  };
  if (!initializers.every((each) => each.kind === "assign" && keyOf(each.target) !== undefined))
    return undefined;
  return (initializers as Bound.Assign[]).map(({ target, value, syntax }) => {
    const type =
      target.kind === "member" ? heldType(site, target.member.symbol, target.member) : target.type;
    return make.property(keyOf(target)!, fitted(site, site.value(value), type), commentsOf(syntax));
  });
}

/** Runs the initializers on an object, one after another. */
function built(
  site: Site,
  { subject, initializers, type }: Bound.New | Bound.With,
  created: Value,
): Value {
  const name = make.temporary(
    type.kind === "named" ? camelCase(type.name.split(".").at(-1)!) : "created",
  );
  const steps = site.knowing(subject, typed(make.reference(name), type), () =>
    initializers.map((each) => make.noted(site.effect(each), commentsOf(each.syntax))),
  );
  // TypeScript would forget, inside a function, what tests have shown.
  const { ranges, known } = site.world;
  const isNarrowed = (node: BoundNode): boolean =>
    ("type" in node && ranges.present.has(node)) ||
    (node.kind === "variable" && known.has(node.symbol));
  if (steps.some(awaits) || initializers.some((each) => holds(each, isNarrowed)))
    return typed(make.letIn(name, created, make.sequence([...steps, make.reference(name)])), type);
  return typed(
    helper("build", created, make.arrow([name], make.block(steps.flatMap(asStatements)))),
    type,
  );
}

/** The initializers of one of the library's collections as its elements, if that comes to the same. */
function asElements(
  site: Site,
  { subject, initializers, type, arguments: args }: Bound.New,
): Value | undefined {
  const rows = initializers.map((each) => {
    if (each.kind === "call")
      return each.receiver === subject && !each.method.symbol.file
        ? each.arguments.map(({ value }) => value)
        : [];
    return each.kind === "assign" &&
      each.target.kind === "indexer" &&
      each.target.receiver === subject
      ? [each.target.arguments[0].value, each.value]
      : [];
  });
  const element = site.catalog.elementOf(type)!;
  const width =
    is(element, "KeyValuePair") && site.catalog.argumentsAs(type, "IDictionary") ? 2 : 1;
  // `Add` throws for a key that is there already, and the constructor does not.
  const keys = new Set(rows.map(([key]) => key?.constant));
  const mayRepeat =
    width === 2 &&
    initializers[0].kind === "call" &&
    (args.length > 0 || keys.has(undefined) || keys.size < rows.length);
  if (mayRepeat || rows.some((row) => row.length !== width)) return undefined;
  const items = rows.map((row, index) => {
    const values = row.map((each, part) =>
      accepted(site, site.value(each), width === 1 ? element : partsOf(element)[part]),
    );
    const item = width === 1 ? values[0] : hinted(site, make.array(values), element);
    return {
      ...item,
      code: make.noted(
        item.code,
        row[0].kind === "member" && width === 1
          ? undefined
          : commentsOf(initializers[index].syntax),
      ),
    };
  });
  return arrayOfItems(site, items, element, arrayOf(element));
}

function filledCollection(site: Site, node: Bound.New, created: Value): Value | undefined {
  const { type, syntax } = node;
  const code = unhinted(created.code);
  const isEmpty =
    code.kind === "array"
      ? code.items.length === 0
      : code.kind === "new" && (code.args.length === 0 || isUndefined(code.args[0]));
  const items =
    isEmpty && site.catalog.tableOf(type)?.fromArray ? asElements(site, node) : undefined;
  if (!items) return undefined;
  const hasComparer = code.kind === "new" && code.args.length > 1;
  return hasComparer
    ? typed({ ...code, args: [unhinted(items.code), ...code.args.slice(1)] }, type)
    : fromArray(site, syntax, items, type);
}

function bareObject(site: Site, { method, arguments: args, syntax, type }: Bound.New): Value {
  if (method && type.kind !== "tuple") return construct(site, syntax, method, args);
  if (type.kind === "unknown")
    return typed(
      make.construct(
        undeclaredClass(site, type),
        plainArguments(site, args),
        typeArgumentNodes(site, type.args ?? []),
      ),
      type,
    );
  const declared = declarationOf(type);
  if (declared && !site.world.shapes.isPlain(declared) && constructorsOf(declared).length === 0) {
    return typed(
      make.construct(classReference(site, declared), [], typeArgumentNodes(site, partsOf(type))),
      type,
    );
  }
  if (type.kind !== "parameter") return defaultOf(site, syntax, type);
  const create = answerAbout(site, type, "create");
  if (create) return typed(make.call(create), type);
  return site.fail(
    syntax,
    `new ${type.name}() is not translated, since a type parameter does not exist at run time. Pass a function that makes one.`,
    "erased-type",
  );
}

export function creation(site: Site, node: Bound.New): Value {
  const created = bareObject(site, node);
  if (node.initializers.length === 0 || isFailed(created.type)) return created;
  const properties = asProperties(site, node);
  if (!properties) return filledCollection(site, node, created) ?? built(site, node, created);
  const code = unhinted(created.code);
  if (code.kind !== "object")
    return typed(helper("initialize", created, make.object(properties)), node.type);
  const isReplaced = (item: Tree.Node): boolean =>
    item.kind === "property" && properties.some(({ key }) => key === item.key);
  const dropped = code.items.filter(
    (item) =>
      isReplaced(item) &&
      node.arguments.length > 0 &&
      effectOf((item as Tree.Property).value) === Effect.changes,
  );
  if (dropped.length > 0) return copyOf(site, created, properties);
  return hinted(
    site,
    make.object([...code.items.filter((item) => !isReplaced(item)), ...properties]),
    node.type,
  );
}

export function copyWithChanges(site: Site, node: Bound.With): Value {
  const { type } = node;
  const original = present(site.value(node.value));
  if (type.kind === "tuple")
    return built(
      site,
      node,
      typed(make.asserted(js`[...${original}]`, typeNode(site, type)), type),
    );
  const properties = asProperties(site, node);
  return properties
    ? copyOf(site, original, properties)
    : built(site, node, copyOf(site, original));
}
