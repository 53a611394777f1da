// Tests of a type, and the casts that depend on one.
import { isReferenced } from "../../analysis/shapes.js";
import type { Type, UnknownType } from "../../bound/symbols.js";
import {
  admitsNull,
  areSame,
  contains,
  declarationOf,
  describe,
  is,
  nonNull,
  partsOf,
} from "../../bound/types.js";
import type { Located } from "../../diagnostics.js";
import type { Value } from "../../library/contract.js";
import { helper, orUndefined, typed } from "../../library/entries.js";
import { fullName } from "../../library/values/type-names.js";
import * as make from "../../tree/build.js";
import { FALSE, literal, TRUE } from "../../tree/build.js";
import { isUndefined } from "../../tree/effects.js";
import { imported } from "../../tree/imports.js";
import type * as Tree from "../../tree/nodes.js";
import { fillTemplate, js } from "../../tree/template.js";
import { classReference, freeName, mappedName } from "../names.js";
import type { Site } from "../site.js";
import { once } from "./holding.js";
import { answerAbout } from "./reified.js";
import {
  annotation,
  hinted,
  isAlways,
  isBigint,
  reinterpreted,
  tested,
  typeNode,
} from "./types.js";

export function erasureWarning(site: Site, at: Located): (message: string) => void {
  return (message) => site.warn(at, message, "erased-type");
}

/** The class of a type that the program does not declare. */
export function undeclaredClass(site: Site, { name, mapped }: UnknownType): Tree.Expression {
  return make.reference(mapped ? mappedName(site, "types", mapped) : freeName(site, name!));
}

/** `value != null`. Where that fails, TypeScript would take a variable that admits no null for `never`. */
export function presenceOf(site: Site, value: Value): Tree.Expression {
  const isStrict = declarationOf(value.type) !== undefined && !admitsNull(value.type);
  return js`${isStrict ? make.asserted(value, typeNode(site, orUndefined(value.type))) : value} != null`;
}

/** `value is T`, or `undefined` if that cannot be told. The value may be mentioned more than once. */
function testFor(site: Site, at: Located, value: Value, type: Type): Tree.Expression | undefined {
  const { catalog, keys, erasures } = site.world;
  if (isAlways(site, value.type, type))
    return catalog.isValueType(value.type) && !admitsNull(value.type)
      ? TRUE
      : presenceOf(site, value);
  const isOfType = answerAbout(site, type, "is");
  if (isOfType) return make.call(isOfType, [value]);
  if (catalog.isValueType(value.type) && value.type.kind !== "parameter") return FALSE;
  if (type.kind === "unknown") {
    if (type.isFailed || !type.name) return undefined;
    if (!type.mapped)
      site.warn(
        at,
        `${type.name} is not declared here, and is taken for a class. Paste its declaration.`,
        "guessed-type",
      );
    return js`${value} instanceof ${undeclaredClass(site, type)}`;
  }
  if (!declarationOf(value.type)) erasures.test(type, erasureWarning(site, at));
  if (catalog.isEnum(type)) return js`typeof ${value} === "number"`;
  if (isBigint(site, type)) return js`typeof ${value} === "bigint"`;
  const declared = declarationOf(type);
  if (declared && declared.form !== "delegate") {
    const isImplied = partsOf(type).every((part) =>
      contains(value.type, (own) => areSame(own, part)),
    );
    if (!isImplied)
      site.warn(
        at,
        `The type arguments of ${describe(type)} are not checked at run time. Check its contents too.`,
        "erased-type",
      );
    if (declared.form !== "interface")
      return js`${value} instanceof ${classReference(site, declared)}`;
    if (isReferenced(declared) || declared.mapped) return undefined;
    return make.call(
      imported("hasMark"),
      [value, literal(keys.markOf(declared))],
      [annotation(site, type)],
    );
  }
  const template = type.kind === "array" ? "Array.isArray($this)" : catalog.tableOf(type)?.test;
  return template === undefined
    ? undefined
    : fillTemplate(template, { values: () => [value], type: () => undefined, key: (hole) => hole });
}

export function typeTest(site: Site, at: Located, value: Value, given: Type): Tree.Expression {
  const type = nonNull(given);
  return (
    testFor(site, at, value, type) ??
    site.fail(
      at,
      `A test for ${describe(type)} is not translated: the type cannot be told at run time. Test a member instead.`,
      "erased-type",
    ).code
  );
}

/** A value that has passed the test for a type. */
export function narrowed(site: Site, value: Value, type: Type): Value {
  if (isAlways(site, value.type, type)) return { ...tested(value), constant: undefined };
  const isSimple =
    partsOf(type).length === 0 && type.kind !== "parameter" && !site.catalog.isEnum(type);
  return isSimple && value.code.kind === "name"
    ? typed(value, type)
    : reinterpreted(site, tested(value), type);
}

/** `value as T`. */
export function castOrNull(site: Site, at: Located, value: Value, type: Type): Value {
  if (isAlways(site, value.type, type))
    return hinted(site, value, admitsNull(value.type) ? orUndefined(type) : type);
  const code = once(
    value,
    (subject) =>
      js`${typeTest(site, at, subject, type)} ? ${narrowed(site, subject, type)} : undefined`,
  );
  return typed(code, orUndefined(type));
}

/** `(T)value` of a reference, which throws if it is of another type. */
export function downcast(site: Site, at: Located, value: Value, target: Type): Value {
  const { catalog, erasures } = site.world;
  const inner = nonNull(target);
  const type =
    admitsNull(value.type) && !catalog.isValueType(target) ? orUndefined(target) : target;
  const declared = declarationOf(inner);
  if (
    value.type.kind === "unknown" ||
    inner.kind === "unknown" ||
    inner.kind === "parameter" ||
    isUndefined(value) ||
    isAlways(site, value.type, inner)
  ) {
    return reinterpreted(site, value, type);
  }
  if (declared?.form === "class" || (declared?.form === "struct" && target === inner)) {
    const code = helper(
      "cast",
      declared.form === "struct"
        ? js`${value} ?? @invalidCast(undefined, ${declared.name})`
        : value,
      classReference(site, declared),
    );
    return typed(
      declared.typeParameters.length > 0 ? make.asserted(code, typeNode(site, inner)) : code,
      type,
    );
  }
  if (is(target, "bool", "char", "string", "int", "double")) {
    erasures.test(inner, erasureWarning(site, at));
    return typed(helper("cast", value, literal(describe(inner))), type);
  }
  const code = once(value, (subject) => {
    const test = testFor(site, at, subject, inner);
    const result = reinterpreted(site, subject, type);
    if (!test) {
      site.warn(
        at,
        `A cast to ${describe(inner)} is not checked, since the type cannot be told at run time. Check that it cannot fail.`,
        "erased-type",
      );
      return result;
    }
    const passes =
      catalog.isValueType(target) && target === inner ? test : js`${subject} == null || ${test}`;
    return js`${passes} ? ${result} : @invalidCast(${subject}, ${fullName(inner) ?? describe(inner)})`;
  });
  return typed(code, type);
}
