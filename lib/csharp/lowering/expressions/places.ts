// What is assigned to. A struct or a tuple is never changed where others may share it: the place
// that holds it is given a changed copy.
import { has, isStored } from "../../analysis/hierarchy.js";
import { holds, memberOf, symbolOf } from "../../analysis/trees.js";
import { isInitOnly } from "../../analysis/usage.js";
import type { MemberSymbol, MemberUse, PropertySymbol } from "../../bound/symbols.js";
import type * as Bound from "../../bound/tree.js";
import { declarationOf, partsOf } from "../../bound/types.js";
import { childrenOf } from "../../bound/walk.js";
import type { Value } from "../../library/contract.js";
import { helper } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { bare, type Code } from "../../tree/build.js";
import { Effect, effectOf, isRepeatable } from "../../tree/effects.js";
import type * as Tree from "../../tree/nodes.js";
import { isAssignment } from "../../tree/operators.js";
import { js } from "../../tree/template.js";
import { someNode } from "../../tree/walk.js";
import { variableName } from "../names.js";
import type { Site } from "../site.js";
import { copyOf } from "../values/defaults.js";
import { held, holdAll, kept } from "../values/holding.js";
import { invoke, isOverridable, memberReference, positional } from "../values/invocation.js";
import { fitted, heldType, hinted, isByReference, present } from "../values/types.js";
import { accessElement } from "./elements.js";
import { accessorUse, receiverFor, storageOf } from "./members.js";

/** The struct or the tuple that a place is a part of, unless that is the running code's own. */
function wholeOf({ catalog }: Site, node: Bound.Expression): Bound.Expression | undefined {
  const whole =
    node.kind === "member" || node.kind === "tupleElement" || node.kind === "indexer"
      ? node.receiver
      : undefined;
  const isOwn = whole?.kind === "this" || whole?.kind === "placeholder";
  return whole &&
    !isOwn &&
    (declarationOf(whole.type) || whole.type.kind === "tuple") &&
    catalog.isValueType(whole.type)
    ? whole
    : undefined;
}

/** What is evaluated to find a place. */
export function operandsOf(site: Site, node: Bound.Expression): Bound.Expression[] {
  if (node.kind === "unknownMember" && node.receiver.kind === "unknownName") return [];
  const whole = wholeOf(site, node);
  return (childrenOf(node) as Bound.Expression[]).flatMap((part) => {
    if (part.kind === "this" || part.kind === "base") return [];
    return part === whole ? operandsOf(site, part) : [part.kind === "fromEnd" ? part.value : part];
  });
}

/** Lets `build` use a place several times, although it is found once. */
export function withPlace(
  site: Site,
  node: Bound.Expression,
  build: () => Code,
  mayChange: (part: Bound.Expression) => boolean = () => false,
): Tree.Expression {
  const operands = operandsOf(site, node);
  const values = operands.map((part) => site.value(part));
  const lastChange = values.map(effectOf).lastIndexOf(Effect.changes);
  const hold = (part: Bound.Expression, next: (value: Value) => Code, index: number): Code => {
    const value = values[index];
    const isSteady = effectOf(value) === Effect.none || (index > lastChange && !mayChange(part));
    const use = (own: Value): Code => site.knowing(part, own, () => next(own));
    return isSteady && (isRepeatable(value) || isSimpleSum(value.code))
      ? use(value)
      : held(value, use);
  };
  return holdAll(operands, hold, build);
}

function isSimpleSum(code: Tree.Expression): boolean {
  return (
    code.kind === "binary" &&
    "+-".includes(code.operator) &&
    isRepeatable(code.left) &&
    isRepeatable(code.right)
  );
}

/** An override of the getter would hide a private setter, so that is left out. */
export function isSetDirectly({ world }: Site, property: PropertySymbol): boolean {
  const { setter } = property;
  return (
    setter?.access === "private" && isOverridable(property) && !world.hierarchy.hasCode(setter)
  );
}

function storeInMember(site: Site, node: Bound.Member, value: Value): Code {
  const { syntax, member } = node;
  const { symbol } = member;
  const { shapes, keys } = site.world;
  const receiver = receiverFor(site, node.receiver, symbol);
  if (!symbol.file) {
    const setter = accessorUse(member as MemberUse<PropertySymbol>, "setter")!;
    return invoke(site, syntax, setter, {
      receiver,
      args: positional([fitted(site, value, node.type)]),
      isStatement: true,
    });
  }
  const stored = fitted(site, value, heldType(site, symbol, member));
  const isBacked = symbol.kind === "property" && shapes.isBacked(symbol);
  if (
    isInitOnly(symbol) &&
    !isBacked &&
    isStored(symbol) &&
    node.receiver?.kind === "placeholder"
  ) {
    return helper("initialize", receiver, make.object([make.property(keys.keyOf(symbol), stored)]));
  }
  const isDirect = symbol.kind === "property" && isSetDirectly(site, symbol);
  const owner = receiver && present(receiver);
  return make.assign(
    isDirect ? storageOf(site, symbol, owner) : memberReference(site, symbol, owner),
    stored,
  );
}

/** Stores in a place without regard for what it is a part of. */
function storeDirectly(site: Site, node: Bound.Expression, value: Value): Code {
  switch (node.kind) {
    case "discard":
      return value;
    case "this":
      return js`Object.assign(${site.around.self}, ${value})`;
    case "member":
      return storeInMember(site, node, value);
    case "element":
    case "indexer":
      return accessElement(site, node, value);
    case "failed":
      return site.value(node);
    default: {
      const symbol = symbolOf(node);
      const target = site.value(node).code;
      return make.assign(
        target.kind === "postfix" ? target.operand : target,
        fitted(site, value, symbol ? heldType(site, symbol) : node.type),
      );
    }
  }
}

/** Whether a changed copy can be put back. Of anything else, C# too changes only a copy. */
function isWritable(site: Site, node: Bound.Expression): boolean {
  const whole = wholeOf(site, node);
  if (whole && !isWritable(site, whole)) return false;
  if (node.kind === "variable") return node.symbol.modifier !== "in";
  if (node.kind !== "member")
    return ["element", "tupleElement", "backingField"].includes(node.kind);
  const { symbol } = node.member;
  return (
    symbol.kind === "field" &&
    (!has(symbol, "readonly") || (site.around.member?.name === "new" && !symbol.isStatic))
  );
}

/** Lets `build` change a struct in place, after giving it a copy of its own. */
function withOwnCopy(site: Site, whole: Bound.Expression, build: () => Code): Tree.Expression {
  const use = (copy: Value): Code => site.knowing(whole, copy, build);
  if (!isWritable(site, whole)) return bare(use(copyOf(site, site.value(whole))));
  return withPlace(site, whole, () => {
    const copy = copyOf(site, site.value(whole));
    if (whole.kind === "variable") return make.sequence([store(site, whole, copy), build()]);
    return held(
      copy,
      (own) => make.sequence([store(site, whole, own), use(own)]),
      make.temporary("copy"),
    );
  });
}

/** Lowers a call or a read, on a copy of its receiver if it changes that. */
export function onOwnCopy(
  site: Site,
  node: Bound.Call | Bound.Member | Bound.Element | Bound.Indexer,
  lower: () => Value,
): Value {
  const { receiver } = node;
  if (!receiver || receiver.kind === "this" || receiver.kind === "placeholder") return lower();
  const mutates = site.world.usage.mutates(node);
  const isInPlace = declarationOf(receiver.type)?.form === "struct" && isWritable(site, receiver);
  // C# passes the struct's place, so the method sees what its arguments did to it.
  const args =
    isInPlace && "arguments" in node ? node.arguments.filter((each) => !isByReference(each)) : [];
  const early = args.some(({ value }) => mayChange(site, receiver, value))
    ? args.map(({ value }) => value)
    : [];
  if (!mutates && early.length === 0) return lower();
  let result!: Value;
  const call = (): Code => (result = lower());
  const hold = (part: Bound.Expression, next: (done: undefined) => Code): Code =>
    kept(site.value(part), (own) => site.knowing(part, own, () => next(undefined)));
  const afterArguments = (): Code =>
    holdAll(early, hold, mutates ? () => withOwnCopy(site, receiver, call) : call);
  const code =
    early.length > 0
      ? withPlace(site, receiver, afterArguments, () => true)
      : bare(afterArguments());
  return { ...result, code };
}

/** Whether it is a variable that only its own function's statements can assign to. */
function isPrivate({ world }: Site, place: Bound.Expression): place is Bound.Variable {
  if (place.kind !== "variable") return false;
  const { symbol } = place;
  return (
    !isByReference(symbol) && !symbol.isCaptured && !world.usage.of(symbol).isAssignedInClosure
  );
}

/** Whether running `code` may give a place another value. */
function mayChange(site: Site, place: Bound.Expression, code: Bound.Expression): boolean {
  const { usage } = site.world;
  return holds(code, (node) => {
    const changed = usage.changedBy(node);
    if (isPrivate(site, place)) return changed.some((each) => symbolOf(each) === place.symbol);
    const member = memberOf(node);
    return (
      changed.length > 0 ||
      node.kind === "invoke" ||
      (member?.file !== undefined && site.world.purity.memberActs(member))
    );
  });
}

/** Whether a place is a private variable that some code does not assign to. */
function isOutOfReach(site: Site, place: Bound.Expression, { code }: Value): boolean {
  if (!isPrivate(site, place)) return false;
  const name = variableName(site, place.symbol);
  return !someNode(
    code,
    (node) =>
      node.kind === "binary" &&
      isAssignment(node.operator) &&
      someNode(node.left, (each) => each.kind === "name" && each.name === name),
  );
}

/** Code that stores a value. It may give anything. */
export function store(site: Site, node: Bound.Expression, value: Value): Code {
  const whole = wholeOf(site, node);
  if (!whole) return storeDirectly(site, node, value);
  // The value may change the rest of the struct, so that is read after it.
  if (effectOf(value) === Effect.changes && !isOutOfReach(site, whole, value))
    return withPlace(
      site,
      node,
      () => held(value, (own) => store(site, node, own)),
      () => true,
    );
  const replace = (change: (old: Value) => Value): Code =>
    withPlace(site, whole, () => store(site, whole, change(site.value(whole))));
  if (node.kind === "tupleElement") {
    const parts = (old: Value): Code[] =>
      partsOf(whole.type).map((_, index) =>
        index === node.index ? fitted(site, value, node.type) : make.index(old, index),
      );
    return replace((old) => hinted(site, make.array(parts(old)), whole.type));
  }
  const symbol = memberOf(node)!;
  if (!isPlainData(site, symbol))
    return withOwnCopy(site, whole, () => storeDirectly(site, node, value));
  return replace((old) =>
    copyOf(site, old, [
      make.property(site.world.keys.keyOf(symbol), fitted(site, value, node.type)),
    ]),
  );
}

/** Whether it is a public property of the output's, which runs no code when it is set. */
export function isPlainData({ world }: Site, symbol: MemberSymbol): boolean {
  const isOpen =
    symbol.file !== undefined && (symbol.access === "public" || symbol.access === "internal");
  return isOpen && isStored(symbol) && (symbol.kind === "field" || !world.shapes.isBacked(symbol));
}
