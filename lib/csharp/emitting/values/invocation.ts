import type { Located } from "../../diagnostics.js";
import { atom, type Code, list } from "../../output/code.js";
import { js } from "../../output/template.js";
import { mentionsParameter, substitute } from "../../types/algebra.js";
import { type Operand, settle, typed } from "../../types/operand.js";
import type { Argument, Match } from "../../types/overloads.js";
import type { Parameter } from "../../types/signatures.js";
import { arrayOf, is, nonNull, nullable, type Type, UNKNOWN } from "../../types/type.js";
import type { Site } from "../state/site.js";
import { convert } from "./conversion.js";
import { defaultOf, NULL_VALUE } from "./defaults.js";
import { noteStored } from "./numbers.js";
import { emit, type Use } from "./templates.js";
import { arrow, mayBeNull, present } from "./temporaries.js";
import { asserted, typeArguments, typeCode } from "./type-text.js";
import { slotOf } from "./type-syntax.js";

/** A variable that the program's own function may assign to. */
export function referenceTo(site: Site, variable: Operand): Operand {
  const setter = arrow(site, [["value", variable.type]], (value) => js`(${variable} = ${value})`);
  return typed(js`${site.use("reference")}(() => ${variable}, ${setter})`, variable.type);
}

function passOne(
  site: Site,
  at: Located,
  match: Match,
  parameter: Parameter,
  declared: Type,
  { value }: Argument,
): Operand {
  const { signature, bindings } = match;
  const type = substitute(declared, bindings);
  const isOwn = signature.node !== undefined;
  if (parameter.modifier === "out" || parameter.modifier === "ref") {
    // The library leaves a null there when it fails, and a null string must not be printed as one.
    const held = !isOwn && is(type, "string") ? nullable(type) : type;
    const variable = value.pending ? value.pending.adapt(held, false) : value;
    return isOwn ? referenceTo(site, variable) : variable;
  }
  if (
    isOwn &&
    parameter.isOptional &&
    (mayBeNull(value) || value.type.kind === "null") &&
    parameter.hasOtherDefault
  ) {
    site.warn(
      at,
      `A null passed for ${parameter.name} will be taken as left out, and give its default. Make the default null, and apply it inside.`,
    );
  }
  // The library's entries look at the real type of what goes to an `object`, or comes from a lambda.
  const target = nonNull(type);
  const isUndeclared =
    value.type.kind === "unknown" && !value.pending && target.kind !== "function";
  const isOpen = is(target, "object") || (match.isGuess === true && isUndeclared);
  if (!isOwn && isOpen) return settle(value);
  const goal =
    !isOwn && match.isGuess && target.kind === "function" ? { ...target, returns: UNKNOWN } : type;
  const isTold =
    isOwn ||
    (declared.kind === "parameter" &&
      /^(?:Add|Enqueue|Insert|Push|set this\[\])$/.test(signature.name));
  if (isOwn) noteStored(site, value);
  return convert(
    site,
    at,
    value,
    goal,
    !isTold || mentionsParameter(declared, signature.typeParameters),
  );
}

function argumentsOf(site: Site, at: Located, match: Match): Operand[] {
  const { signature, slots, bindings, isExpanded } = match;
  let count = slots.length;
  while (!isExpanded && count > 0 && slots[count - 1].length === 0) count--;
  return slots.slice(0, count).map((slot, index) => {
    const parameter = signature.parameters[index];
    if (isExpanded && index === count - 1) {
      const each = site.catalog.elementOf(parameter.type) ?? UNKNOWN;
      const elements = slot.map((argument) => passOne(site, at, match, parameter, each, argument));
      return { ...typed(js`[${list(elements)}]`, arrayOf(substitute(each, bindings))), elements };
    }
    if (slot.length > 0) return passOne(site, at, match, parameter, parameter.type, slot[0]);
    return signature.node ? NULL_VALUE : defaultOf(site, at, substitute(parameter.type, bindings));
  });
}

/** For a type that is not constrained to structs, C# reads `T?` as plain `T` where `T` is one. */
function unwrapIfUnconstrained(
  site: Site,
  { signature, bindings }: Match,
  result: Operand,
): Operand {
  const declared = signature.returns;
  if (!signature.node || declared.kind !== "nullable" || declared.inner.kind !== "parameter")
    return result;
  const argument = substitute(declared.inner, bindings);
  const isPlain = argument.kind !== "nullable" && site.catalog.isValueType(argument);
  return isPlain && !declared.inner.isStruct ? present(result) : result;
}

/** Writes the call that overload resolution has chosen. An extension's receiver is its first argument. */
export function invoke(site: Site, at: Located, match: Match, use: Use = {}): Operand {
  const { signature, bindings, returns } = match;
  const all = argumentsOf(site, at, match);
  if (match.isReordered && all.filter(({ text }) => /^[^(]*\w\(|\+\+|--/.test(text)).length > 1) {
    site.warn(
      at,
      "These arguments are evaluated in the order of the parameters, not as written. If that matters, put them in variables first.",
    );
  }
  const takesReceiver = !signature.node && signature.parameters[0]?.modifier === "this";
  if (signature.node) {
    for (const name of signature.typeParameters) {
      site.pass.erasures.push({
        start: at.start,
        slot: slotOf(signature.node, name),
        type: bindings[name],
      });
    }
  }
  const result = emit(site, at, signature.emit, {
    isStatement: use.isStatement,
    notes: use.notes,
    receiver: takesReceiver ? all[0] : use.receiver,
    args: takesReceiver ? all.slice(1) : all,
    hasRest: signature.parameters[all.length - 1]?.modifier === "params",
    types: bindings,
    returns,
  });
  if (match.isGuess && returns.kind === "unknown") return typed(result, returns);
  if (result.text === "[]") return typed(asserted(site, result, result.type), result.type);
  return unwrapIfUnconstrained(site, match, result);
}

/** `<A, B>`, for a generic function whose arguments do not show them all. */
export function explicitTypeArguments(site: Site, types: readonly Type[]): string {
  const codes = types.map((type) => typeCode(site, type));
  return codes.includes(undefined) ? "" : typeArguments(codes as Code[]);
}

export function positional(values: readonly Operand[]): Argument[] {
  return values.map((value) => ({ value }));
}

/** A value that only stands for its type, while overloads are compared. */
export function sample(type: Type): Operand {
  return typed(atom("value"), type);
}
