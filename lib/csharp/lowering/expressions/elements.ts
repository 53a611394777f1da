// The elements of arrays, and indexers. An index is checked unless its function shows it to be in range.
import type * as Bound from "../../bound/tree.js";
import { INT, is } from "../../bound/types.js";
import type { Value } from "../../library/contract.js";
import { helper, typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import type { Code } from "../../tree/build.js";
import { js } from "../../tree/template.js";
import type { Site } from "../site.js";
import { once } from "../values/holding.js";
import { invoke, type Passed, positional } from "../values/invocation.js";
import { asNumber } from "../values/numbers.js";
import { fitted, present } from "../values/types.js";
import { passed } from "./arguments.js";
import { accessorUse, readProperty, receiverFor } from "./members.js";

/** An index, which may count from the end. */
function positionOf(site: Site, node: Bound.Expression, length: () => Code): Value {
  if (node.kind === "fromEnd" && !site.world.known.has(node))
    return typed(js`${length()} - ${site.value(node.value)}`, INT);
  const value = site.value(node);
  return typed(
    is(node.type, "Index") ? helper("offsetOf", value, length()) : asNumber(site, value),
    INT,
  );
}

function ofArray(
  site: Site,
  { receiver, indices, type }: Bound.Element,
  stored: Value | undefined,
): Value {
  const select = (array: Value): Code =>
    indices.reduce<Code>((items, index, dimension) => {
      const position = positionOf(site, index, () => js`${items}.length`);
      const isSafe = site.world.ranges.inRange.has(index);
      if (!stored || dimension < indices.length - 1)
        return isSafe ? make.index(items, position) : helper("at", items, position);
      const value = fitted(site, stored, type);
      return isSafe
        ? make.assign(make.index(items, position), value)
        : helper("setAt", items, position, value);
    }, array);
  const array = present(site.value(receiver));
  return typed(is(indices[0].type, "Index") ? once(array, select) : select(array), type);
}

function ofIndexer(site: Site, node: Bound.Indexer, stored: Value | undefined): Value {
  const { syntax, member, length } = node;
  const use = accessorUse(member, stored ? "setter" : "getter");
  if (!use)
    return site.fail(
      syntax,
      `This indexer cannot be ${stored ? "assigned to" : "read"}.`,
      "invalid",
    );
  const [{ value: first }] = node.arguments;
  const call = (receiver: Value, args: Passed[]): Value => {
    const all = stored
      ? [
          ...args,
          {
            index: member.symbol.parameters.length,
            value: member.symbol.file ? stored : fitted(site, stored, node.type),
          },
        ]
      : args;
    return invoke(site, syntax, use, {
      receiver,
      args: all,
      isStatement: stored !== undefined,
      isInRange: site.world.ranges.inRange.has(first),
    });
  };
  const receiver = receiverFor(site, node.receiver, member.symbol)!;
  if (!length)
    return call(
      receiver,
      node.arguments.map((each) => passed(site, use, each)),
    );
  return typed(
    once(receiver, (items) =>
      call(
        items,
        positional([positionOf(site, first, () => readProperty(site, syntax, length, items))]),
      ),
    ),
    node.type,
  );
}

/** Reads an element, or stores a value in it. */
export function accessElement(
  site: Site,
  node: Bound.Element | Bound.Indexer,
  stored?: Value,
): Value {
  return node.kind === "element" ? ofArray(site, node, stored) : ofIndexer(site, node, stored);
}
