import type { Located } from "../../diagnostics.js";
import { fullName } from "../../library/values/type-names.js";
import { atom, type Code, stringLiteral } from "../../output/code.js";
import { binary, js } from "../../output/template.js";
import { haveSameForm } from "../../types/algebra.js";
import { conversionCost, findConversion, standardCost } from "../../types/conversions.js";
import { type Declaration, declarationIn } from "../../types/declaration.js";
import { type Operand, typed } from "../../types/operand.js";
import {
  describe,
  DOUBLE,
  FAILED,
  INT,
  is,
  isInteger,
  nonNull,
  nullable,
  type Type,
} from "../../types/type.js";
import type { Site } from "../state/site.js";
import { applyConversion, convert, convertTuple, isArithmetic, isFree } from "./conversion.js";
import { box, isToldByFraction, lookalikeOf, requireClass } from "./erasure.js";
import { convertNumber } from "./numbers.js";
import { fill } from "./templates.js";
import { mayBeNull, once, present, unlessNull } from "./temporaries.js";
import { asserted, typeText } from "./type-text.js";

export const TRUE = atom("true");
export const FALSE = atom("false");

function classesOf(declaration: Declaration): Declaration[] {
  return declaration.form === "interface"
    ? [...new Set(declaration.derived.flatMap(classesOf))]
    : [declaration];
}

function instanceTest(site: Site, value: Operand, declaration: Declaration): Code {
  const classes = classesOf(declaration);
  for (const each of classes) requireClass(site, each);
  if (classes.length === 0) return FALSE;
  const test = (subject: Operand): Code =>
    classes
      .map(({ outputName }) => js`${subject} instanceof ${outputName}`)
      .reduce((a, b) => binary(a, "||", b));
  return classes.length === 1 ? test(value) : once(site, value, test);
}

/** Whether every value of one type that is not null is of the other. */
export function isAlways(site: Site, from: Type, to: Type): boolean {
  if (from.kind === "unknown" || to.kind === "unknown") return false;
  if (site.catalog.isValueType(to)) return haveSameForm(nonNull(from), nonNull(to));
  return standardCost(site.catalog, nonNull(from), to) !== undefined;
}

/** `value is T`. */
export function typeTest(site: Site, at: Located, value: Operand, given: Type): Code {
  const { catalog } = site;
  const type = nonNull(given);
  if (type === FAILED) return site.placeholder("This test of a type is not translated");
  if (isAlways(site, value.type, type)) return js`${value} != null`;
  if (catalog.isValueType(value.type)) return FALSE;
  if (type.kind === "unknown") {
    site.warn(
      at,
      `${describe(type)} is not declared here, and is taken for a class. Paste its declaration.`,
    );
    return js`${value} instanceof ${typeText(site, { ...type, args: [] })}`;
  }
  const lookalike = lookalikeOf(site, type);
  if (lookalike !== undefined) {
    site.warn(
      at,
      `At run time ${describe(type)} cannot be told from ${lookalike}, which this program also puts in an object. Keep them apart by another means.`,
    );
  }
  if (catalog.isEnum(type)) return js`typeof ${value} === "number"`;
  const declaration = declarationIn(type);
  if (declaration) {
    if (declaration.typeParameters.length > 0 && is(nonNull(value.type), "object")) {
      site.warn(
        at,
        `The type arguments of ${describe(type)} are not checked at run time. Check its contents too.`,
      );
    }
    return instanceTest(site, value, declaration);
  }
  if (isToldByFraction(site, type)) {
    return fill(site, at, 'typeof $this === "number" && !Number.isInteger($this)', {
      receiver: value,
    });
  }
  const test = type.kind === "array" ? "Array.isArray($this)" : catalog.tableOf(type)?.test;
  if (test !== undefined) return fill(site, at, test, { receiver: value });
  return site.fail(
    at,
    `A test for ${describe(type)} is not translated: the type cannot be told at run time. Test a member instead.`,
  );
}

function downcast(site: Site, at: Located, value: Operand, target: Type): Code {
  const { catalog, pass } = site;
  const inner = nonNull(target);
  const canTest = declarationIn(inner) !== undefined || catalog.tableOf(inner)?.test !== undefined;
  if (!pass.source.catches || !canTest || value.type.kind === "unknown")
    return asserted(site, value, target);
  return once(site, value, (subject) => {
    const test = typeTest(site, at, subject, target);
    const passes =
      catalog.isValueType(target) && inner === target ? test : js`${subject} == null || ${test}`;
    return js`${passes} ? ${asserted(site, subject, target)} : ${site.use("invalidCast")}(${subject}, ${stringLiteral(fullName(inner) ?? describe(inner))})`;
  });
}

function castUnknown(site: Site, at: Located, value: Operand, target: Type): Operand {
  if (is(target, "decimal")) return typed(js`new ${site.use("Decimal")}(${value})`, target);
  if (is(target, "char"))
    site.warn(
      at,
      "The type of this is not known, and it is taken for a number. Paste its declaration.",
    );
  if (isArithmetic(target)) {
    return convertNumber(site, at, typed(value, is(target, "char") ? INT : DOUBLE), target);
  }
  return typed(asserted(site, value, target), target);
}

function castPresent(site: Site, at: Located, value: Operand, target: Type): Operand {
  const { catalog } = site;
  const { type } = value;
  const isNumeric = (each: Type): boolean => isArithmetic(each) || catalog.isEnum(each);
  if (type.kind === "unknown") return castUnknown(site, at, value, target);
  if (isNumeric(type) && catalog.isEnum(target)) {
    const number = convertNumber(site, at, value, isInteger(type) ? type : INT);
    const code =
      number.constant === undefined && !catalog.isEnum(type) ? number : js`${number} as number`;
    return typed(asserted(site, code, target), target, number.constant);
  }
  if (isNumeric(type) && isNumeric(target)) return convertNumber(site, at, value, target);
  if (type.kind === "tuple" && target.kind === "tuple" && haveSameForm(type, target)) {
    return convertTuple(site, value, target, (element, goal) => cast(site, at, element, goal));
  }
  if (target.kind !== "unknown" && conversionCost(catalog, type, target) !== undefined) {
    return typed(
      convert(site, at, value, target),
      target,
      catalog.isValueType(target) && !is(target, "decimal") ? value.constant : undefined,
    );
  }
  const source = catalog.isEnum(type) ? typed(value, INT) : value;
  const steps = isNumeric(target) ? [target, INT] : [target];
  for (const step of target.kind === "unknown" || is(type, "object") ? [] : steps) {
    const operator =
      findConversion(catalog, source.type, step, "explicit") ??
      findConversion(catalog, source.type, step, "implicit");
    if (operator) return castPresent(site, at, applyConversion(site, at, operator, source), target);
  }
  if (catalog.isValueType(type) && target.kind !== "unknown") {
    return site.fail(
      at,
      `A cast from ${describe(type)} to ${describe(target)} is not translated. Convert the value by hand.`,
    );
  }
  return typed(downcast(site, at, value, target), target);
}

/** `(T)value`. */
export function cast(site: Site, at: Located, value: Operand, target: Type): Operand {
  if (value.pending) {
    const adapts = !value.pending.hasType || value.pending.cost(target) !== undefined;
    return adapts
      ? typed(convert(site, at, value, target, true), target)
      : cast(site, at, value.pending.settle(), target);
  }
  if (value.type === FAILED) return typed(value, target);
  if (value.type.kind === "null")
    return typed(asserted(site, value, nullable(target)), nullable(target));
  if (is(nonNull(target), "object")) {
    box(site, at, value);
    return typed(js`${value} as unknown`, nonNull(target));
  }
  const inner = nonNull(target);
  const change = (subject: Operand): Operand => castPresent(site, at, subject, inner);
  if (target.kind !== "nullable" && site.catalog.isValueType(target)) {
    const isChecked = mayBeNull(value) && site.catalog.isValueType(value.type);
    return change(
      isChecked
        ? typed(js`${site.use("required")}(${value})`, nonNull(value.type))
        : present(value),
    );
  }
  const isReference = is(nonNull(value.type), "object") || !site.catalog.isValueType(target);
  const type = mayBeNull(value) ? nullable(target) : target;
  if (
    type.kind === "nullable" &&
    isReference &&
    !findConversion(site.catalog, nonNull(value.type), inner, "explicit")
  ) {
    return typed(
      isFree(site, nonNull(value.type), change) ? value : downcast(site, at, value, type),
      type,
    );
  }
  if (!mayBeNull(value))
    return typed(change(present(value)), site.catalog.isValueType(target) ? target : inner);
  const code = isFree(site, nonNull(value.type), change) ? value : unlessNull(site, value, change);
  return typed(code, nullable(target));
}

/** `value as T`. */
export function castOrNull(site: Site, at: Located, value: Operand, target: Type): Operand {
  if (isAlways(site, value.type, target)) return cast(site, at, value, target);
  const choose = (subject: Operand): Code =>
    js`${typeTest(site, at, subject, target)} ? ${narrowed(site, subject, nonNull(target))} : undefined`;
  return typed(once(site, value, choose), nullable(target));
}

/** Whether TypeScript takes a passed test to show that the value is of the type. */
export function narrowsByItself(site: Site, subject: Operand, type: Type): boolean {
  const isPlain =
    (type.kind === "named" || type.kind === "unknown") &&
    type.args?.length === 0 &&
    !site.catalog.isEnum(type);
  return !subject.text.includes("[") && (isPlain || isAlways(site, subject.type, type));
}

/** A value that has passed the test for a type. */
export function narrowed(site: Site, subject: Operand, type: Type): Operand {
  return typed(
    narrowsByItself(site, subject, type) ? subject : asserted(site, subject, type),
    type,
  );
}
