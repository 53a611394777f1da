// Patterns, as tests. A pattern's variable is another name for what it matched, where it can be.
import { declaredBy, holds } from "../../analysis/trees.js";
import type { VariableSymbol } from "../../bound/symbols.js";
import type * as Bound from "../../bound/tree.js";
import type { MethodUse } from "../../bound/tree.js";
import { admitsNull, areSame, INT, is, nonNull } from "../../bound/types.js";
import type { Value } from "../../library/contract.js";
import { typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { bare, type Code, literal, TRUE } from "../../tree/build.js";
import { Effect, effectOf, isRepeatable } from "../../tree/effects.js";
import type * as Tree from "../../tree/nodes.js";
import { js } from "../../tree/template.js";
import { variableName } from "../names.js";
import type { Site } from "../site.js";
import { erasureWarning, narrowed, presenceOf, typeTest } from "../values/casts.js";
import { held, inOrder, isFixed } from "../values/holding.js";
import { invoke, positional } from "../values/invocation.js";
import { accepted, heldType, tested, typeNode } from "../values/types.js";
import { withParts } from "./assignment.js";
import { canBeAlias, declareVariable } from "./variables.js";

/** Gives a variable its value, and a test that is always true. */
export function bindVariable(
  site: Site,
  symbol: VariableSymbol | undefined,
  value: Value,
): Tree.Expression {
  if (!symbol) return TRUE;
  const own = accepted(site, value, heldType(site, symbol));
  if (canBeAlias(site, symbol)) {
    site.world.known.set(symbol, own);
    return TRUE;
  }
  return make.sequence([make.assign(declareVariable(site, symbol), own), TRUE]);
}

/** The variable that a pattern gives its whole input to. */
function variableOf(pattern: Bound.Pattern): VariableSymbol | undefined {
  if (pattern.kind === "notPattern") return variableOf(pattern.pattern);
  if (pattern.kind === "binaryPattern")
    return variableOf(pattern.left) ?? variableOf(pattern.right);
  return pattern.kind === "comparePattern" ? undefined : pattern.variable;
}

function compared(site: Site, pattern: Bound.ComparePattern, input: Value): Tree.Expression {
  const { operator, syntax, tested: wanted } = pattern;
  if (pattern.value.constant === null) return js`${input} == null`;
  const value = site.value(pattern.value);
  const type = nonNull(pattern.value.type);
  const isIdentity = operator === "==" && !is(type, "decimal");
  if (isIdentity && wanted) site.world.erasures.test(wanted, erasureWarning(site, syntax));
  if (isIdentity && Number.isNaN(value.constant)) return js`Number.isNaN(${input})`;
  if (isIdentity)
    return js`${input.constant === undefined ? input : make.asserted(input, typeNode(site, input.type))} === ${value}`;
  const guard = wanted
    ? typeTest(site, syntax, input, wanted)
    : admitsNull(input.type)
      ? js`${input} != null`
      : TRUE;
  const own = wanted ? narrowed(site, input, wanted) : tested(input);
  const [declared] = is(type, "decimal")
    ? site.catalog.membersOf(type, `operator ${operator}`)
    : [];
  return make.allOf([
    guard,
    declared
      ? invoke(site, syntax, declared as MethodUse, { args: positional([own, value]) })
      : make.binary(own, operator, value),
  ]);
}

function objectTest(site: Site, pattern: Bound.ObjectPattern, input: Value): Tree.Expression {
  const { syntax, tested: wanted, subject, positional: positions, properties } = pattern;
  const mayBeNull = admitsNull(input.type) || !site.catalog.isValueType(input.type);
  const isBare = !positions && properties.length === 0;
  const presence = (): Code => (isBare ? presenceOf(site, input) : js`${input} != null`);
  const guard = wanted ? typeTest(site, syntax, input, wanted) : mayBeNull ? presence() : TRUE;
  const own = wanted ? narrowed(site, input, wanted) : tested(input);
  const eachPart = (parts: readonly Value[]): Code =>
    make.allOf(positions!.patterns.map((each, index) => matches(site, each, parts[index])));
  return make.allOf([
    guard,
    positions ? withParts(site, positions.splitter, own, eachPart, syntax) : TRUE,
    ...properties.map((each) =>
      matches(site, each.pattern, site.step({ subject, value: each.read }, own)),
    ),
    bindVariable(site, pattern.variable, own),
  ]);
}

function listTest(site: Site, pattern: Bound.ListPattern, input: Value): Tree.Expression {
  const { syntax, subject, before, after, slice: rest } = pattern;
  const own = tested(input);
  const length = site.step({ subject, value: pattern.length }, own);
  const fromEnd = (count: number): Code => (count === 0 ? length : js`${length} - ${count}`);
  const element = (position: Code): Value =>
    site.knowing(pattern.position, typed(position, INT), () =>
      site.step({ subject, value: pattern.element }, own),
    );
  const middle = (): Value => {
    const start = typed(literal(before.length), INT);
    if (!rest!.method)
      return typed(
        make.method(own, "slice", start, after.length > 0 ? literal(-after.length) : undefined),
        own.type,
      );
    return invoke(site, syntax, rest!.method, {
      receiver: own,
      args: positional([start, typed(fromEnd(before.length + after.length), INT)]),
    });
  };
  const count = before.length + after.length;
  return make.allOf([
    js`${input} != null`,
    rest && count === 0 ? TRUE : make.binary(length, rest ? ">=" : "===", literal(count)),
    ...before.map((each, index) => matches(site, each, element(literal(index)))),
    rest?.pattern ? matches(site, rest.pattern, middle()) : TRUE,
    ...after.map((each, index) => matches(site, each, element(fromEnd(after.length - index)))),
    bindVariable(site, pattern.variable, own),
  ]);
}

/** The test, of an input that may be mentioned again and again. */
function testOf(site: Site, pattern: Bound.Pattern, input: Value): Tree.Expression {
  switch (pattern.kind) {
    case "anyPattern":
      return bindVariable(site, pattern.variable, input);
    case "comparePattern":
      return compared(site, pattern, input);
    case "notPattern":
      return make.not(testOf(site, pattern.pattern, input));
    case "binaryPattern": {
      const { left, right } = pattern;
      if (pattern.operator === "or")
        return js`${testOf(site, left, input)} || ${testOf(site, right, input)}`;
      const own = areSame(right.input, pattern.input) ? input : narrowed(site, input, right.input);
      return make.allOf([testOf(site, left, input), testOf(site, right, own)]);
    }
    case "objectPattern":
      return objectTest(site, pattern, input);
    case "listPattern":
      return listTest(site, pattern, input);
  }
}

/** Holds the input of some patterns. A variable of theirs lends its name. */
export function withInput(
  site: Site,
  patterns: readonly Bound.Pattern[],
  input: Value,
  build: (input: Value) => Code,
): Tree.Expression {
  const variable = patterns.map(variableOf).find((each) => each !== undefined);
  const isKept = patterns.some((pattern) => holds(pattern, (node) => declaredBy(node).length > 0));
  if (isFixed(input) || (!isKept && isRepeatable(input))) return bare(build(input));
  const isNamed = variable && patterns.length === 1 && canBeAlias(site, variable);
  return held(input, build, isNamed ? variableName(site, variable) : undefined);
}

export function matches(site: Site, pattern: Bound.Pattern, input: Value): Tree.Expression {
  const inner = pattern.kind === "notPattern" ? pattern.pattern : pattern;
  const isUsedOnce =
    inner.kind === "comparePattern" &&
    inner.operator === "==" &&
    !is(nonNull(inner.value.type), "decimal");
  if (isUsedOnce || (pattern.kind === "anyPattern" && !pattern.variable))
    return bare(
      inOrder([input], ([own]) =>
        isUsedOnce || effectOf(own) < Effect.changes ? testOf(site, pattern, own) : TRUE,
      ),
    );
  return withInput(site, [pattern], input, (own) => testOf(site, pattern, own));
}
