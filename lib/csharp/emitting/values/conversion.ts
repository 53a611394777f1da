import type { Located } from "../../diagnostics.js";
import { atom, type Code, list } from "../../output/code.js";
import { hole } from "../../output/marks.js";
import { js } from "../../output/template.js";
import { asWritten, haveSameForm, substitute } from "../../types/algebra.js";
import type { Candidate } from "../../types/catalog.js";
import { findConversion, standardCost } from "../../types/conversions.js";
import { type Operand, settle, typed } from "../../types/operand.js";
import {
  arrayOf,
  CHAR,
  FAILED,
  is,
  isNumber,
  named,
  nonNull,
  nullable,
  originOf,
  partsOf,
  type TupleType,
  type Type,
  UNKNOWN,
} from "../../types/type.js";
import type { Site } from "../state/site.js";
import { box } from "./erasure.js";
import { convertNumber } from "./numbers.js";
import { emit } from "./templates.js";
import { arrow, once, present, unlessNull } from "./temporaries.js";
import { asserted } from "./type-text.js";

/** Notes that a null reaches a declaration, and gives whether that can be made nullable. */
export function admitNull(site: Site, target: Type): boolean {
  const origin = originOf(target);
  if (origin !== undefined) site.pass.findings.add(origin);
  return origin !== undefined;
}

/** Makes the parts of `to` nullable where those of `from` are, and gives whether all could be. */
function admitInnerNulls(site: Site, at: Located, from: Type, to: Type): boolean {
  if (from === to || partsOf(nonNull(to)).length === 0) return true;
  const wanted = asWritten(nonNull(to));
  const view = wanted.kind === "named" ? site.catalog.viewAs(from, wanted) : nonNull(from);
  if (!view || !haveSameForm(view, wanted) || is(wanted, "IComparer", "IEqualityComparer"))
    return true;
  const targets = partsOf(wanted);
  const results = partsOf(view).map((part, index) => {
    const target = targets[index];
    if (wanted.kind === "function" && index < wanted.parameters.length) return true;
    if (is(nonNull(target), "object")) box(site, at, typed(atom(""), part));
    if (is(nonNull(target), "object") || target.kind === "unknown") return true;
    const isAdmitted =
      part.kind !== "nullable" || target.kind === "nullable" || admitNull(site, target);
    return admitInnerNulls(site, at, part, target) && isAdmitted;
  });
  return !results.includes(false);
}

/** What `for…of` and `from` can read, element for element as .NET does. */
export function iterableOf(site: Site, sequence: Operand): Operand {
  const value = present(sequence);
  const { type } = value;
  if (is(type, "string")) return typed(js`${value}.split("")`, arrayOf(CHAR));
  if (type.kind === "named") site.pass.findings.add(`enumerates ${type.name}`);
  if (type.kind !== "array" || type.rank === 1) return value;
  return typed(
    js`${value}.flat(${type.rank > 2 ? String(type.rank - 1) : ""})`,
    arrayOf(type.element),
  );
}

export function queryOf(site: Site, sequence: Operand): Operand {
  if (site.catalog.argumentsAs(sequence.type, "Enumerable")) return present(sequence);
  const element = site.catalog.elementOf(sequence.type) ?? UNKNOWN;
  return typed(
    js`${site.use("from")}(${iterableOf(site, sequence)})`,
    named("Enumerable", element),
  );
}

/** Whether a conversion leaves the code as it is. */
export function isFree(site: Site, type: Type, change: (value: Operand) => Code): boolean {
  const probe = typed(atom(hole(site.pass.steps++)), type);
  return change(probe).text === probe.text;
}

export function elementsOf(value: Operand, type: TupleType): Operand[] {
  return type.elements.map((element, index) => typed(js`${value}[${String(index)}]`, element.type));
}

export function convertTuple(
  site: Site,
  value: Operand,
  to: TupleType,
  change: (element: Operand, target: Type) => Code,
): Operand {
  const from = value.type as TupleType;
  const isSame = from.elements.every(({ type }, i) =>
    isFree(site, type, (e) => change(e, to.elements[i].type)),
  );
  if (isSame) return typed(value, to);
  const rebuild = (tuple: Operand): Code =>
    asserted(
      site,
      js`[${list(elementsOf(tuple, from).map((e, i) => change(e, to.elements[i].type)))}]`,
      to,
    );
  return typed(once(site, value, rebuild), to);
}

export function applyConversion(
  site: Site,
  at: Located,
  { signature, bindings }: Candidate,
  value: Operand,
): Operand {
  const argument = convert(site, at, value, substitute(signature.parameters[0].type, bindings));
  const returns = substitute(signature.returns, bindings);
  return emit(site, at, signature.emit, { args: [argument], types: bindings, returns });
}

export function isArithmetic(type: Type): boolean {
  return isNumber(type) || is(type, "char");
}

function convertPresent(site: Site, at: Located, value: Operand, target: Type): Operand {
  const { catalog } = site;
  const { type } = value;
  if (isArithmetic(type) && isArithmetic(target)) {
    return haveSameForm(type, target) ? value : convertNumber(site, at, value, target);
  }
  if (type.kind === "tuple" && target.kind === "tuple" && haveSameForm(type, target)) {
    return convertTuple(site, value, target, (element, goal) => convert(site, at, element, goal));
  }
  if (is(target, "Enumerable")) return queryOf(site, value);
  if (
    is(target, "decimal") ? !is(type, "decimal") : standardCost(catalog, type, target) === undefined
  ) {
    const operator = findConversion(catalog, type, target, "implicit");
    if (operator)
      return convertPresent(site, at, applyConversion(site, at, operator, value), target);
  }
  const converted = is(target, "IEnumerable") ? iterableOf(site, value) : value;
  if (admitInnerNulls(site, at, type, target)) return converted;
  return typed(asserted(site, converted, target), target);
}

/**
 * An implicit conversion. Where that takes no code, the result may keep its own, narrower type.
 * `isInferred` says that TypeScript will take the target's type from this very expression.
 */
export function convert(
  site: Site,
  at: Located,
  value: Operand,
  target: Type,
  isInferred = false,
): Operand {
  if (value.pending) {
    const isOpen = target.kind === "unknown" || is(nonNull(target), "object");
    if (!isOpen) return value.pending.adapt(target, isInferred);
    const isOnlyTarget = !value.pending.hasType && !value.pending.callable;
    return isOnlyTarget
      ? value.pending.adapt(target, isInferred)
      : convert(site, at, settle(value), target);
  }
  const { type } = value;
  if (target.kind === "unknown") return value;
  if (is(nonNull(target), "object")) {
    box(site, at, value);
    return value;
  }
  if (type.kind === "unknown") {
    if (is(target, "decimal") && type !== FAILED)
      return typed(js`new ${site.use("Decimal")}(${value})`, target);
    const callback = nonNull(target);
    if (callback.kind === "function" && value.asMethod) {
      const parameters = callback.parameters.map((each) => ["item", each] as const);
      return typed(
        arrow(site, parameters, (...args) => value.asMethod!(args)),
        callback,
      );
    }
    const isText = is(target, "IEnumerable") && partsOf(target).some((part) => is(part, "char"));
    if (isText)
      site.warn(
        at,
        "The type of this is not known. If it is a string, a character beyond U+FFFF is read as one char, not two. Paste its declaration.",
      );
    return is(target, "Enumerable") ? queryOf(site, value) : typed(value, nonNull(target));
  }
  if (type.kind === "null") {
    if (target.kind === "nullable") return value;
    admitNull(site, target);
    return typed(js`${value}!`, target);
  }
  if (type.kind !== "nullable") return convertPresent(site, at, value, nonNull(target));
  if (target.kind !== "nullable") {
    if (!value.isPresent) admitNull(site, target);
    return convertPresent(site, at, present(value), target);
  }
  const change = (inner: Operand): Operand => convertPresent(site, at, inner, target.inner);
  if (!isFree(site, type.inner, change)) return typed(unlessNull(site, value, change), target);
  return site.catalog.isValueType(target) ? { ...value, type: nullable(target.inner) } : value;
}
