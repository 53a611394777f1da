// What a snippet uses and does not declare, and the members of mapped types.
import type * as Bound from "../../bound/tree.js";
import { UNKNOWN } from "../../bound/types.js";
import type { Value } from "../../library/contract.js";
import { typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { type Code, SUPER } from "../../tree/build.js";
import type * as Tree from "../../tree/nodes.js";
import { freeName, mappedName } from "../names.js";
import type { Site } from "../site.js";
import { present, typeArgumentNodes } from "../values/types.js";
import { plainArguments } from "./calls.js";
import { commented, receiverValue } from "./members.js";

type Undeclared =
  Bound.UnknownName | Bound.UnknownMember | Bound.UnknownElement | Bound.UnknownCall;

/** A name with a capital, before a dot, is taken for a type, and keeps its capital. */
function isTypeName(node: Bound.Expression): node is Bound.UnknownName {
  return node.kind === "unknownName" && /^\p{Lu}/u.test(node.name);
}

function nameOf(site: Site, { name, mapped }: Bound.UnknownName, isType: boolean): Tree.Expression {
  const section =
    mapped !== undefined && site.world.options.map!.types.has(mapped) ? "types" : "extensions";
  return make.reference(
    mapped === undefined
      ? freeName(site, isType ? name : site.world.keys.plain(name))
      : mappedName(site, section, mapped),
  );
}

function memberOfUnknown(
  site: Site,
  { receiver, name, syntax }: Bound.UnknownMember,
  isCalled: boolean,
): Value {
  const isType = isTypeName(receiver);
  const owner = isType
    ? nameOf(site, receiver, true)
    : receiver.kind === "base" && isCalled
      ? SUPER
      : present(receiverValue(site, receiver));
  const mayBeOfEnum = isType && !isCalled && !receiver.mapped;
  return commented(
    typed(make.access(owner, mayBeOfEnum ? name : site.world.keys.plain(name)), UNKNOWN),
    syntax,
  );
}

export function undeclared(site: Site, node: Undeclared): Value {
  switch (node.kind) {
    case "unknownName":
      return typed(nameOf(site, node, false), node.type);
    case "unknownMember":
      return memberOfUnknown(site, node, false);
    case "unknownElement":
      return typed(
        node.indices.reduce<Code>(
          (items, index) => make.index(items, site.value(index)),
          present(site.value(node.receiver)),
        ),
        node.type,
      );
    case "unknownCall": {
      const { target } = node;
      const callee =
        target.kind === "unknownMember" ? memberOfUnknown(site, target, true) : site.value(target);
      return typed(
        make.call(
          callee,
          plainArguments(site, node.arguments),
          typeArgumentNodes(site, node.typeArguments),
        ),
        node.type,
      );
    }
  }
}
