import type { Located } from "../../diagnostics.js";
import { type Code } from "../../output/code.js";
import { js } from "../../output/template.js";
import type * as Syntax from "../../syntax/nodes.js";
import { type Operand, typed } from "../../types/operand.js";
import { BOOL, is, named, nonNull, type Type } from "../../types/type.js";
import type { Site } from "../state/site.js";
import { isAlways, narrowed, narrowsByItself, TRUE, typeTest } from "../values/casts.js";
import { positional } from "../values/invocation.js";
import { integer } from "../values/numbers.js";
import { operate } from "../values/operators.js";
import { mayBeNull, tested } from "../values/temporaries.js";
import { findType, resolveType } from "../values/type-syntax.js";
import { inSequence, takeApart } from "./deconstruction.js";
import { elementOf, lengthOf } from "./indexing.js";
import { both, either, negated } from "./logic.js";
import { groupNamed, typeNamedBy } from "./lookup.js";
import { memberOf } from "./members.js";
import { hoist } from "./variables.js";

export const ALWAYS = typed(TRUE, BOOL);

export function all(tests: readonly Operand[]): Operand {
  const real = tests.filter((test) => test !== ALWAYS);
  return real.length === 0 ? ALWAYS : real.reduce(both);
}

function after(effect: Code): Operand {
  return typed(inSequence([effect, TRUE]), BOOL);
}

/** Gives a pattern's variable its value. If neither can change, it is only another name for that. */
function designate(site: Site, node: Syntax.Designation | undefined, value: Operand): Operand {
  if (!node || node.kind === "discard") return ALWAYS;
  if (node.kind === "variableList") {
    const { parts, call } = takeApart(site, node, value, node.elements.length);
    return all([
      call ? after(call) : ALWAYS,
      ...node.elements.map((part, index) => designate(site, part, parts[index])),
    ]);
  }
  if (value.isStable && !site.changes(site.scope.region, node.name, value.type)) {
    site.scope.pin(/^[\p{L}\p{N}_$]*/u.exec(value.text)![0]);
    site.define(node.name, value);
    return ALWAYS;
  }
  return after(js`${hoist(site, node.name, value.type)} = ${value}`);
}

/** Tests the type, or with no type that the subject is not null, and gives the subject as narrowed. */
function ofType(
  site: Site,
  at: Located,
  subject: Operand,
  written: Type | undefined,
): [Operand, Operand] {
  const type = nonNull(written ?? subject.type);
  if (!written || isAlways(site, subject.type, type)) {
    const cannotBeNull = !mayBeNull(subject) && site.catalog.isValueType(subject.type);
    const isRoot = !subject.text.includes(".") || subject.type.kind !== "nullable";
    const value = {
      ...typed(tested(subject), type),
      isStable: subject.isStable && isRoot,
      elements: subject.elements,
    };
    return [cannotBeNull ? ALWAYS : typed(js`${subject} != null`, BOOL), value];
  }
  const isStable =
    subject.isStable && !subject.text.includes(".") && narrowsByItself(site, subject, type);
  return [
    typed(typeTest(site, at, subject, type), BOOL),
    { ...narrowed(site, subject, type), isStable },
  ];
}

function compared(
  site: Site,
  at: Located,
  subject: Operand,
  operator: string,
  constant: Operand,
): Operand {
  if (Number.isNaN(constant.constant) || constant.member?.endsWith(".NaN"))
    return typed(js`Number.isNaN(${subject})`, BOOL);
  if (!is(nonNull(subject.type), "object") || constant.type.kind === "null")
    return operate(site, at, subject, operator, constant);
  const [test, value] = ofType(site, at, subject, constant.type);
  const isPrimitive = operator === "==" && !is(constant.type, "decimal");
  return isPrimitive
    ? operate(site, at, subject, operator, constant)
    : all([test, operate(site, at, value, operator, constant)]);
}

/** The constant that a name stands for, if it is not a type's. */
export function constantIn(site: Site, pattern: Syntax.Pattern): Syntax.Expression | undefined {
  if (pattern.kind === "constantPattern") return pattern.value;
  if (pattern.kind !== "typePattern" || !pattern.constant) return undefined;
  const { constant } = pattern;
  if (constant.kind === "name") {
    const isValue = site.lookUp(constant.name) ?? groupNamed(site, constant.name);
    return isValue && !findType(site, constant, constant.name, []) ? constant : undefined;
  }
  return typeNamedBy(site, constant, "") ? undefined : constant;
}

function recursive(site: Site, subject: Operand, node: Syntax.RecursivePattern): Operand {
  const [test, value] = ofType(site, node, subject, node.type && resolveType(site, node.type));
  const tests = [test];
  if (node.positional) {
    const { parts, call } = takeApart(site, node, value, node.positional.length);
    if (call) tests.push(after(call));
    node.positional.forEach(({ pattern }, index) =>
      tests.push(matches(site, parts[index], pattern)),
    );
  }
  for (const { path, pattern } of node.properties ?? []) {
    let owner = value;
    for (const name of path.slice(0, -1)) {
      const [isThere, inner] = ofType(
        site,
        pattern,
        memberOf(site, pattern, owner, name),
        undefined,
      );
      tests.push(isThere);
      owner = inner;
    }
    tests.push(matches(site, memberOf(site, pattern, owner, path[path.length - 1]), pattern));
  }
  return all([...tests, designate(site, node.designation, value)]);
}

function listPattern(site: Site, subject: Operand, node: Syntax.ListPattern): Operand {
  const [isThere, sequence] = ofType(site, node, subject, undefined);
  const { elements } = node;
  const gap = elements.findIndex(({ kind }) => kind === "slicePattern");
  const length = lengthOf(site, node, sequence);
  const size =
    gap < 0
      ? js`${length} === ${String(elements.length)}`
      : js`${length} >= ${String(elements.length - 1)}`;
  const fromEnd = (count: number): Operand => ({
    ...typed(js`${site.use("fromEnd")}(${String(count)})`, named("Index")),
    elements: [integer(count)],
  });
  const tests = elements.map((pattern, index) => {
    const remaining = elements.length - index;
    if (pattern.kind !== "slicePattern") {
      const position = gap < 0 || index < gap ? integer(index) : fromEnd(remaining);
      return matches(site, elementOf(site, pattern, sequence, positional([position])), pattern);
    }
    if (!pattern.pattern) return ALWAYS;
    const end = remaining === 1 ? "" : `, -${remaining - 1}`;
    return matches(
      site,
      typed(js`${sequence}.slice(${String(index)}${end})`, sequence.type),
      pattern.pattern,
    );
  });
  return all([
    mayBeNull(subject) ? isThere : ALWAYS,
    typed(size, BOOL),
    ...tests,
    designate(site, node.designation, sequence),
  ]);
}

/** The subject as the right of `and` sees it. */
function narrowedBy(site: Site, subject: Operand, pattern: Syntax.Pattern): Operand {
  if (pattern.kind === "binaryPattern" && pattern.operator === "and")
    return narrowedBy(site, narrowedBy(site, subject, pattern.left), pattern.right);
  if (pattern.kind === "relationalPattern" && mayBeNull(subject)) return tested(subject);
  const isTyped =
    (pattern.kind === "typePattern" && !constantIn(site, pattern)) ||
    pattern.kind === "recursivePattern";
  return isTyped && pattern.type
    ? ofType(site, pattern, subject, resolveType(site, pattern.type))[1]
    : subject;
}

/** The test of a pattern. The subject may be mentioned any number of times. */
export function matches(site: Site, subject: Operand, pattern: Syntax.Pattern): Operand {
  const constant = constantIn(site, pattern);
  if (constant) return compared(site, pattern, subject, "==", site.value(constant));
  switch (pattern.kind) {
    case "typePattern": {
      const [test, value] = ofType(site, pattern, subject, resolveType(site, pattern.type));
      return all([test, designate(site, pattern.designation, value)]);
    }
    case "varPattern":
      return designate(site, pattern.designation, subject);
    case "relationalPattern":
      return compared(site, pattern, subject, pattern.operator, site.value(pattern.value));
    case "notPattern":
      return negated(matches(site, subject, pattern.pattern));
    case "binaryPattern": {
      const left = matches(site, subject, pattern.left);
      if (pattern.operator === "or") return either(left, matches(site, subject, pattern.right));
      return all([left, matches(site, narrowedBy(site, subject, pattern.left), pattern.right)]);
    }
    case "recursivePattern":
      return recursive(site, subject, pattern);
    case "listPattern":
      return listPattern(site, subject, pattern);
    default:
      return ALWAYS;
  }
}

/** Whether the pattern's test mentions its subject just once. */
export function readsOnce(site: Site, subject: Operand, pattern: Syntax.Pattern): boolean {
  if (pattern.kind === "notPattern") return readsOnce(site, subject, pattern.pattern);
  if (pattern.kind === "typePattern")
    return pattern.designation === undefined && !is(nonNull(subject.type), "object");
  if (pattern.kind === "varPattern") return pattern.designation.kind === "variable";
  return (
    (pattern.kind === "constantPattern" || pattern.kind === "relationalPattern") &&
    !is(nonNull(subject.type), "object")
  );
}
