// Loops.
import { declaredBy, holds, isFunction, symbolOf } from "../../analysis/trees.js";
import type * as Bound from "../../bound/tree.js";
import { is } from "../../bound/types.js";
import type { BoundNode } from "../../bound/walk.js";
import { helper, typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { bare, type Code, OMITTED, TRUE } from "../../tree/build.js";
import type * as Tree from "../../tree/nodes.js";
import { patternFor, unpack } from "../expressions/assignment.js";
import { asStatements, statementsOf, withDeclared } from "../expressions/bodies.js";
import { changeIn } from "../expressions/hazards.js";
import { bindingOf } from "../expressions/variables.js";
import { variableName } from "../names.js";
import type { Site } from "../site.js";
import { invoke, positional } from "../values/invocation.js";
import { iterableOf, queryOf } from "../values/sequences.js";
import { declaration } from "./locals.js";

/** The library's methods that are done with their callbacks when they return. */
const IMMEDIATE =
  /^(?:Aggregate|All|Any|Average|Count|Exists|Find\w*|First\w*|ForEach|Last\w*|Max\w*|Min\w*|RemoveAll|Single\w*|Sum|To[A-Z]\w+|Write|WriteLine)$/;

function hasCapturedVariable({ world }: Site, node: BoundNode | undefined): boolean {
  return (
    node !== undefined &&
    holds(
      node,
      (each) => declaredBy(each).some((symbol) => world.usage.of(symbol).isCaptured),
      isFunction,
    )
  );
}

/** A loop's test and body. Each round has its own variables, which shows if a lambda keeps one. */
function rounds(
  site: Site,
  condition: Bound.Expression | undefined,
  body: Bound.Statement,
): { test?: Tree.Expression; body: Tree.Block } {
  if (!hasCapturedVariable(site, condition))
    return {
      test: condition && site.value(condition).code,
      body: make.block(statementsOf(site, body)),
    };
  const check = withDeclared(site, (inner) => [
    {
      kind: "if",
      test: make.not(inner.value(condition!)),
      whenTrue: make.block([{ kind: "break" }]),
    },
  ]);
  return { body: make.block([...check, ...statementsOf(site, body)]) };
}

export function whileLoop(site: Site, { kind, condition, body }: Bound.While): Tree.Statement {
  if (kind === "do")
    return { kind, body: make.block(statementsOf(site, body)), test: site.value(condition).code };
  const { test = TRUE, body: block } = rounds(site, condition, body);
  return { kind, test, body: block };
}

/** Whether a lambda or a query in the body may run after its round is over. */
function mayOutliveRound(body: Bound.Statement): boolean {
  const isImmediate = (node: BoundNode): boolean =>
    node.kind === "call" && !node.method.symbol.file && IMMEDIATE.test(node.method.symbol.name);
  return holds(body, isFunction, isImmediate);
}

/** The sum in `i++`, if `i < n` has just shown that there is room for it. */
function boundedBy(
  { world }: Site,
  { condition, body }: Bound.For,
  step: Bound.Expression,
): Bound.Expression | undefined {
  if (step.kind !== "compound" || step.target.kind !== "variable" || condition?.kind !== "binary")
    return undefined;
  const { symbol } = step.target;
  const isStrict =
    step.operator === "++"
      ? condition.operator === "<"
      : step.operator === "--" &&
        (condition.operator === ">" ||
          (condition.operator === ">=" && condition.right.constant === 0 && is(step.type, "int")));
  const isChanged =
    world.usage.of(symbol).isAssignedInClosure ||
    holds(body, (node) => world.usage.changedBy(node).some((place) => symbolOf(place) === symbol));
  return isStrict && symbolOf(condition.left) === symbol && !isChanged ? step.value : undefined;
}

export function forLoop(site: Site, node: Bound.For): Tree.Statement[] {
  const declarators = node.variables?.declarators ?? [];
  const variables = declarators.map((each) => declaration(site, each));
  const effects = (nodes: readonly Bound.Expression[]): Tree.Expression | undefined =>
    nodes.length > 0
      ? make.sequence(
          nodes.map((each) => site.with({ bounded: boundedBy(site, node, each) }).effect(each)),
        )
      : undefined;
  const loop: Tree.For = {
    kind: "for",
    variables,
    first: effects(node.initializers),
    ...rounds(site, node.condition, node.body),
    step: effects(node.steps),
  };
  // JavaScript gives each round a variable of its own, but C#'s lambdas all share one.
  const isShared =
    declarators.some(({ symbol }) => site.world.usage.of(symbol).isCaptured) &&
    mayOutliveRound(node.body);
  return isShared || variables.some(({ isDefinite }) => isDefinite)
    ? [make.block([...variables, { ...loop, variables: [] }])]
    : [loop];
}

/** .NET throws if a collection is changed while it is enumerated. So does `from`, for an array. */
function sourceOf(site: Site, node: Bound.ForEach): Code {
  const {
    getEnumerator,
    source: { syntax },
  } = node;
  const source = site.value(node.source);
  if (getEnumerator) {
    const enumerator = invoke(
      site,
      syntax,
      getEnumerator,
      getEnumerator.symbol.isStatic ? { args: positional([source]) } : { receiver: source },
    );
    return helper("iterate", enumerator);
  }
  const change = changeIn(node);
  if (change !== undefined && is(source.type, "List", "IList"))
    return queryOf(site, syntax, source);
  if (
    change !== undefined &&
    !(
      is(source.type, "Dictionary", "HashSet", "KeyCollection", "ValueCollection") &&
      /Remove|Clear/.test(change)
    )
  ) {
    site.warn(
      syntax,
      "This collection is changed inside the loop. .NET would throw, and JavaScript goes on. Loop over a copy.",
    );
  }
  return iterableOf(site, syntax, source);
}

export function forEachLoop(site: Site, node: Bound.ForEach): Tree.Statement {
  const { target, isAwaited, element } = node;
  const source = bare(sourceOf(site, node));
  const pattern = patternFor(site, target, (place) =>
    place.kind === "declare" && !site.world.usage.of(place.symbol).isAssigned
      ? target.kind === "place"
        ? bindingOf(site, place.symbol)
        : make.reference(variableName(site, place.symbol))
      : undefined,
  );
  const item = make.reference(make.temporary("item"));
  const first = pattern
    ? []
    : withDeclared(site, (inner) =>
        asStatements(unpack(inner, target, () => typed(item, element))),
      );
  return {
    kind: "forOf",
    isAwaited,
    source,
    target: pattern && pattern !== OMITTED ? pattern : item,
    body: make.block([...first, ...statementsOf(site, node.body)]),
  };
}
