// Assignment, compound assignment and deconstruction.
import { holds, symbolOf } from "../../analysis/trees.js";
import type * as Bound from "../../bound/tree.js";
import { admitsNull, areSame, is, nonNull, NULL, UNKNOWN } from "../../bound/types.js";
import type { BoundNode } from "../../bound/walk.js";
import type { Located } from "../../diagnostics.js";
import type { Value } from "../../library/contract.js";
import { orUndefined, typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { bare, type Code, OMITTED, UNDEFINED } from "../../tree/build.js";
import { Effect, effectOf } from "../../tree/effects.js";
import type * as Tree from "../../tree/nodes.js";
import { js } from "../../tree/template.js";
import { variableName } from "../names.js";
import type { Site } from "../site.js";
import { held, holdAll, kept, once } from "../values/holding.js";
import { invoke, positional } from "../values/invocation.js";
import { accepted, heldType, unhinted } from "../values/types.js";
import { operandsOf, store, withPlace } from "./places.js";
import { spareVariable } from "./variables.js";

const SHORT_FORMS = ["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", ">>>", "??", "&&", "||"];

function isAssignmentOf(code: Tree.Expression): code is Tree.Binary {
  return code.kind === "binary" && code.operator === "=";
}

/** Stores a value, and gives it. */
function storeAndGive(site: Site, target: Bound.Expression, value: Value): Tree.Expression {
  const isPlain = [
    "variable",
    "declare",
    "discard",
    "backingField",
    "unknownName",
    "unknownMember",
    "element",
  ].includes(target.kind);
  const isField =
    target.kind === "member" &&
    target.member.symbol.file &&
    !(target.receiver && site.catalog.isValueType(target.receiver.type));
  if (isPlain || isField) return bare(store(site, target, value));
  return withPlace(site, target, () =>
    kept(value, (own) => make.sequence([store(site, target, own), own])),
  );
}

export function assignment(
  site: Site,
  { target, value: node }: Bound.Assign,
  isStatement: boolean,
): Value {
  const value = site.value(node);
  const code = isStatement ? store(site, target, value) : storeAndGive(site, target, value);
  return typed(code, admitsNull(value.type) ? orUndefined(target.type) : nonNull(target.type));
}

/** `x = x + 1` as `x++`, and `x = x + y` as `x += y`. */
function shortened(
  code: Tree.Expression,
  old: Value,
  { operator, isPostfix }: Bound.Compound,
  isStatement: boolean,
): Tree.Expression | undefined {
  if (!isAssignmentOf(code) || code.right.kind !== "binary" || code.right.left !== old.code)
    return undefined;
  const { left: operand, right } = code;
  if (operator === "++" || operator === "--")
    return isPostfix || isStatement
      ? { kind: "postfix", operand, operator }
      : make.prefix(operator, operand);
  return SHORT_FORMS.includes(right.operator)
    ? make.binary(operand, `${right.operator}=`, right.right)
    : undefined;
}

export function compoundAssignment(site: Site, node: Bound.Compound, isStatement: boolean): Value {
  const { target, operator, isPostfix } = node;
  let { type } = node;
  const mayChange = (part: Bound.Expression): boolean => isChangedBy(site, part, node.value);
  const build = (): Code => {
    const old = site.value(target);
    const isPostponed = isPostfix && !isStatement;
    if (
      operator === "??=" &&
      node.value.kind === "coalesce" &&
      !["variable", "member", "backingField"].includes(target.kind)
    ) {
      return js`${old} ?? ${storeAndGive(site, target, site.value(node.value.right))}`;
    }
    const value = site.step(node, old);
    type = admitsNull(value.type) ? orUndefined(type) : nonNull(type);
    const code =
      isStatement || isPostponed
        ? bare(store(site, target, value))
        : storeAndGive(site, target, value);
    const short = shortened(code, old, node, isStatement);
    if (short || !isPostponed) return short ?? code;
    return held(
      old,
      (before) => make.sequence([store(site, target, site.step(node, before)), before]),
      make.temporary("before"),
    );
  };
  return typed(withPlace(site, target, build, mayChange), type);
}

/** Whether running `code` may change what `part` reads. */
function isChangedBy({ world }: Site, part: Bound.Expression, code: BoundNode): boolean {
  // Any two elements may be one, as in the swap `(a[i], a[a[i]]) = …`.
  const isElement = ({ kind }: BoundNode): boolean => kind === "element" || kind === "indexer";
  const reads = (place: Bound.Expression): boolean =>
    holds(part, (each) =>
      isElement(place)
        ? isElement(each) && "type" in each && areSame(each.type, place.type)
        : "type" in each && symbolOf(each) !== undefined && symbolOf(each) === symbolOf(place),
    );
  return holds(code, (node) => world.usage.changedBy(node).some(reads));
}

/** Lets `build` read the parts of a value. */
export function withParts(
  site: Site,
  splitter: Bound.Splitter,
  whole: Value,
  build: (parts: Value[]) => Code,
  at: Located,
): Tree.Expression {
  const { subject, reads, method, types } = splitter;
  if (reads?.length === 0)
    return bare(
      build(types.map((type) => typed(js`@untranslated("This cannot be taken apart.")`, type))),
    );
  if (reads)
    return once(whole, (own) => build(reads.map((value) => site.step({ subject, value }, own))));
  const { parameters } = method!.symbol;
  const isExtension = parameters[0].modifier === "this";
  const outs = parameters.slice(Number(isExtension));
  const parts = outs.map((each) => spareVariable(site, each.name, heldType(site, each, method)));
  const references = parts.map((part) =>
    typed(js`@reference(() => ${part}, (value) => ${part} = value)`, part.type),
  );
  const call = invoke(
    site,
    at,
    method!,
    isExtension
      ? { args: positional([whole, ...references]) }
      : { receiver: whole, args: positional(references) },
  );
  return make.sequence([
    call,
    build(parts.map((part, index) => accepted(site, part, types[index]))),
  ]);
}

function placesIn(target: Bound.Target): Bound.Place[] {
  return target.kind === "place" ? [target] : target.parts.flatMap(placesIn);
}

/** `[a, [b, c]]`, if the value is made of arrays, needs no conversion, and each place gives a `leaf`. */
export function patternFor(
  site: Site,
  target: Bound.Target,
  leaf: (place: Bound.Expression) => Tree.Expression | undefined,
): Tree.Expression | undefined {
  if (target.kind === "place") {
    if (target.place.kind === "discard") return OMITTED;
    const isLooser = admitsNull(target.subject.type) && !admitsNull(target.place.type);
    return target.value === target.subject && !isLooser ? leaf(target.place) : undefined;
  }
  const { subject, reads } = target.splitter;
  const isArray =
    reads &&
    !admitsNull(subject.type) &&
    (subject.type.kind === "tuple" ||
      subject.type.kind === "unknown" ||
      is(subject.type, "KeyValuePair"));
  const parts = isArray ? target.parts.map((part) => patternFor(site, part, leaf)) : [undefined];
  while (parts.at(-1) === OMITTED) parts.pop();
  return parts.every((part) => part !== undefined) ? make.array(parts) : undefined;
}

/** Takes a value apart, and gives `build` the value for each place. Nothing is stored before that. */
function withLeaves(
  site: Site,
  target: Bound.Target,
  value: Value,
  build: (leaves: Value[]) => Code,
): Code {
  if (target.kind === "place") {
    const { place } = target;
    const leaf = site.step(target, value);
    if (place.kind === "discard" && effectOf(leaf) < Effect.changes)
      return build([typed(UNDEFINED, NULL)]);
    if (place.kind !== "declare" || !site.world.usage.isStable(place.symbol))
      return kept(leaf, (own) => build([own]));
    return held(
      accepted(site, leaf, heldType(site, place.symbol)),
      () => build([typed(UNDEFINED, NULL)]),
      variableName(site, place.symbol),
    );
  }
  const all = (parts: readonly Value[]): Code =>
    holdAll<Bound.Target, Value[]>(
      target.parts,
      (part, next, index) => withLeaves(site, part, parts[index], next),
      (leaves) => build(leaves.flat()),
    );
  return value.type.kind === "tuple" && value.elements?.length === target.parts.length
    ? all(value.elements)
    : withParts(site, target.splitter, value, all, target.syntax);
}

/** Gives each place its part of the value. The places are found first, as in C#. */
export function unpack(
  site: Site,
  target: Bound.Target,
  source: () => Value,
  isGiven = false,
): Tree.Expression {
  const places = placesIn(target).map(({ place }) => place);
  const isSettled = (place: Bound.Expression): boolean =>
    place.kind === "discard" ||
    (place.kind === "declare" && site.world.usage.isStable(place.symbol));
  const find = (place: Bound.Expression, next: (found: undefined) => Code): Code =>
    withPlace(
      site,
      place,
      () => next(undefined),
      (part) => isChangedBy(site, part, target),
    );
  const storeAll = (leaves: Value[]): Code[] =>
    places.flatMap((place, index) => (isSettled(place) ? [] : [store(site, place, leaves[index])]));
  return holdAll(places, find, () => {
    if (!isGiven)
      return withLeaves(site, target, source(), (leaves) => make.sequence(storeAll(leaves)));
    return held(source(), (whole) =>
      withLeaves(site, target, whole, (leaves) => make.sequence([...storeAll(leaves), whole])),
    );
  });
}

export function deconstruction(
  site: Site,
  { target, value, type }: Bound.Deconstruct,
  isStatement: boolean,
): Value {
  const assignable = (place: Bound.Expression): Tree.Expression | undefined => {
    const isSimple =
      place.kind === "variable" ||
      (place.kind === "element" &&
        operandsOf(site, place).every((part) => !isChangedBy(site, part, target)));
    const code = isSimple ? bare(store(site, place, typed(UNDEFINED, UNKNOWN))) : undefined;
    return code && isAssignmentOf(code) ? code.left : undefined;
  };
  const pattern = patternFor(site, target, assignable);
  return typed(
    pattern
      ? make.assign(pattern, unhinted(site.value(value).code))
      : unpack(site, target, () => site.value(value), !isStatement),
    type,
  );
}
