import type { Located } from "../../diagnostics.js";
import { atom, type Code, list, Precedence } from "../../output/code.js";
import { js } from "../../output/template.js";
import type * as Syntax from "../../syntax/nodes.js";
import { substitute, tupleOf } from "../../types/algebra.js";
import { declarationIn } from "../../types/declaration.js";
import { type Operand, typed } from "../../types/operand.js";
import { describe, FAILED, nonNull, partsOf, type Type, UNKNOWN } from "../../types/type.js";
import type { Site } from "../state/site.js";
import { convert, isFree } from "../values/conversion.js";
import { objectLiteral } from "../values/defaults.js";
import { mentionsOf } from "../state/mentions.js";
import { held, once, present } from "../values/temporaries.js";
import { inferredAt, isVar, resolveType } from "../values/type-syntax.js";
import { callMethod } from "./calls.js";
import { memberOf } from "./members.js";
import { fieldNamed, withPlace } from "./places.js";
import { hoist, isDiscard, outVariable } from "./variables.js";

/** The left of a deconstruction, in one form whether `var` is outside its brackets or inside. */
export type Target =
  | { readonly kind: "discard" }
  | { readonly kind: "variable"; readonly node: Syntax.Variable; readonly type?: Syntax.TypeNode }
  | { readonly kind: "place"; readonly node: Syntax.Expression }
  | { readonly kind: "parts"; readonly parts: readonly Target[] };

function designated(node: Syntax.Designation, type?: Syntax.TypeNode): Target {
  if (node.kind === "variableList")
    return { kind: "parts", parts: node.elements.map((part) => designated(part)) };
  return node.kind === "discard"
    ? node
    : { kind: "variable", node, type: isVar(type) ? undefined : type };
}

export function targetOf(site: Site, node: Syntax.Expression): Target {
  if (node.kind === "declaration") return designated(node.designation, node.type);
  if (node.kind === "tuple")
    return { kind: "parts", parts: node.elements.map(({ value }) => targetOf(site, value)) };
  return isDiscard(site, node) ? { kind: "discard" } : { kind: "place", node };
}

function isArray(site: Site, type: Type): boolean {
  return (
    type.kind === "tuple" ||
    type.kind === "unknown" ||
    site.catalog.tableOf(type)?.positions !== undefined
  );
}

/** The properties that a positional record gives, unless it has a `Deconstruct` of that size. */
function positionalNames(site: Site, type: Type, count: number): string[] | undefined {
  const declaration = declarationIn(type);
  const names = declaration?.isRecord
    ? declaration.primaryParameters?.map(({ name }) => name)
    : undefined;
  const isOwn = site.catalog
    .membersOf(type, "Deconstruct")
    .some(({ signature }) => signature.parameters.length === count);
  return names?.length === count && !isOwn ? names : undefined;
}

/** The parts of a value that may be mentioned more than once, after any call that fills them in. */
export function takeApart(
  site: Site,
  at: Located,
  given: Operand,
  count: number,
): { parts: Operand[]; call?: Code } {
  const value = present(given);
  const { type } = value;
  const positions = Array.from({ length: count }, (_, index) => index);
  if (isArray(site, type)) {
    if (type.kind === "unknown" && type !== FAILED) warnOfUnknown(site, at);
    const partAt = (index: number): Operand =>
      value.elements?.[index] ??
      typed(js`${value}[${String(index)}]`, partsOf(type)[index] ?? UNKNOWN);
    return {
      parts: positions.map((index) => ({
        ...partAt(index),
        isStable: value.isStable && !value.elements,
      })),
    };
  }
  const names = positionalNames(site, type, count);
  if (names)
    return {
      parts: names.map((name) => ({
        ...memberOf(site, at, value, name),
        isStable: value.isStable,
      })),
    };
  const outs = positions.map(() =>
    outVariable(site, { kind: "null", start: at.start, end: at.start }),
  );
  const call = callMethod(site, value, {
    at,
    name: "Deconstruct",
    arguments: outs.map((out) => ({ modifier: "out", value: out })),
    typeArguments: [],
  });
  return { parts: outs.map((out) => out.pending!.settle()), call };
}

function warnOfUnknown(site: Site, at: Located): void {
  site.warn(
    at,
    "The type that is taken apart here is not known. It is taken for a tuple or a pair. Paste its declaration to be sure.",
  );
}

/** The types of the parts, and their keys unless they are an array's. */
function shapeOf(
  site: Site,
  type: Type,
  count: number,
): { types: readonly Type[]; keys?: string[] } | undefined {
  if (isArray(site, type))
    return { types: Array.from({ length: count }, (_, index) => partsOf(type)[index] ?? UNKNOWN) };
  const names = positionalNames(site, type, count);
  if (!names) return undefined;
  const types = names.map((name) => {
    const [{ signature, bindings }] = site.catalog.membersOf(type, name);
    return substitute(signature.returns, bindings);
  });
  return { types, keys: names.map((name) => fieldNamed(type, name)!.outputName) };
}

function declaredType(site: Site, target: Target & { kind: "variable" }, given: Type): Type {
  return target.type
    ? resolveType(site, target.type)
    : inferredAt(site, given, `part ${target.node.start}`);
}

/** Whether JavaScript's own destructuring can declare all the variables. */
export function canBind(site: Site, at: Located, target: Target, type: Type): boolean {
  if (target.kind === "discard") return true;
  if (target.kind === "place") return false;
  if (target.kind === "variable") {
    const declared = declaredType(site, target, type);
    return (
      (declared.kind !== "nullable" || type.kind === "nullable") &&
      isFree(site, type, (value) => convert(site, at, value, declared))
    );
  }
  const shape = type.kind === "nullable" ? undefined : shapeOf(site, type, target.parts.length);
  return (
    shape !== undefined &&
    target.parts.every((part, index) => canBind(site, at, part, shape.types[index]))
  );
}

/** Declares the variables, and gives the pattern that binds them. */
export function bindingOf(site: Site, at: Located, target: Target, type: Type): string {
  if (target.kind === "variable")
    return site.declare(target.node.name, declaredType(site, target, type)).value.text;
  if (target.kind !== "parts") return "";
  if (type.kind === "unknown" && type !== FAILED) warnOfUnknown(site, at);
  const { types, keys } = shapeOf(site, type, target.parts.length)!;
  const bindings = target.parts.map((part, index) => bindingOf(site, at, part, types[index]));
  if (!keys) return `[${bindings.join(", ").replace(/[, ]+$/, "")}]`;
  return objectLiteral(
    bindings.flatMap((binding, i) =>
      binding === "" ? [] : [binding === keys[i] ? binding : `${keys[i]}: ${binding}`],
    ),
  ).text;
}

export function namesIn(target: Target): string[] {
  return target.kind === "parts"
    ? target.parts.flatMap(namesIn)
    : target.kind === "variable"
      ? [target.node.name]
      : [];
}

export function inSequence(codes: readonly Code[]): Code {
  return codes.length === 1
    ? codes[0]
    : { text: list(codes).text || "undefined", precedence: Precedence.comma };
}

/** Assigns the parts one by one. */
function assignEach(site: Site, at: Located, target: Target, value: Operand): Code[] {
  switch (target.kind) {
    case "discard":
      return [];
    case "variable": {
      const variable = hoist(site, target.node.name, declaredType(site, target, value.type));
      return [js`${variable} = ${convert(site, at, value, variable.type)}`];
    }
    case "place":
      return [
        withPlace(site, target.node, false, (place) =>
          place.set(convert(site, at, value, place.type)),
        ),
      ];
    case "parts": {
      const { parts, call } = takeApart(site, at, value, target.parts.length);
      return [
        ...(call ? [call] : []),
        ...target.parts.flatMap((part, index) => assignEach(site, at, part, parts[index])),
      ];
    }
  }
}

/** `[a, b]`, if JavaScript can assign to each of the places itself. */
function nativeTargets(site: Site, target: Target): Operand | undefined {
  if (target.kind === "discard") return typed(atom(""), UNKNOWN);
  if (target.kind === "variable") return undefined;
  if (target.kind === "parts") {
    const parts = target.parts.map((part) => nativeTargets(site, part));
    return parts.every((part) => part !== undefined)
      ? typed(js`[${list(parts)}]`, tupleOf(parts.map(({ type }) => type)))
      : undefined;
  }
  let found: Operand | undefined;
  withPlace(site, target.node, false, (place) => {
    if (place.target) site.forget(place.target);
    found = place.target && typed(place.target, place.type);
    return atom("");
  });
  return found;
}

/** Whether a place's index or receiver is itself assigned, so that JavaScript's order would differ. */
function isEntangled(target: Target): boolean {
  const places =
    target.kind === "parts"
      ? target.parts.flatMap((part) => (part.kind === "place" ? [part.node] : []))
      : [];
  return places.some(
    (place, index) =>
      place.kind !== "name" &&
      places
        .slice(0, index)
        .some((earlier) => earlier.kind === "name" && mentionsOf(place).names.has(earlier.name)),
  );
}

export function deconstruct(site: Site, at: Located, target: Target, value: Operand): Code {
  if (isEntangled(target)) {
    site.warn(
      at,
      "C# finds all these places before it assigns to any, and JavaScript does not. Assign them one by one.",
    );
  }
  const native = nonNull(value.type).kind === "tuple" ? nativeTargets(site, target) : undefined;
  if (native) return js`${native} = ${convert(site, at, value, native.type)}`;
  const whole = typed(convert(site, at, value, UNKNOWN), value.type);
  if (
    whole.type.kind === "named" &&
    !whole.type.declared &&
    !isArray(site, whole.type) &&
    !site.pass.extensions.has("Deconstruct")
  ) {
    return site.fail(
      at,
      `Taking a ${describe(whole.type)} apart is not translated. Read its members.`,
    );
  }
  const hold = target.kind === "parts" && namesIn(target).length === 0 ? held : once;
  return hold(site, whole, (subject) => inSequence(assignEach(site, at, target, subject)));
}
