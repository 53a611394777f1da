// Calls of methods and of delegates.
import { has } from "../../analysis/hierarchy.js";
import { isReferenced } from "../../analysis/shapes.js";
import { symbolOf } from "../../analysis/trees.js";
import type { MemberSymbol, Type } from "../../bound/symbols.js";
import type * as Bound from "../../bound/tree.js";
import type { MethodUse } from "../../bound/tree.js";
import { admitsNull, areSame, is, nonNull, UNKNOWN, VOID } from "../../bound/types.js";
import type { Value } from "../../library/contract.js";
import { typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { type Code, literal, UNDEFINED } from "../../tree/build.js";
import { imported } from "../../tree/imports.js";
import { js } from "../../tree/template.js";
import { variableName } from "../names.js";
import type { Site } from "../site.js";
import { fullNameOf } from "../values/context.js";
import { held, inOrder } from "../values/holding.js";
import { invoke, type Passed } from "../values/invocation.js";
import {
  fitted,
  heldType,
  hinted,
  isByReference,
  present,
  typeArgumentNodes,
} from "../values/types.js";
import { passed } from "./arguments.js";
import { withSubjectDefault } from "./assertions.js";
import { warnOfEarlyStart, warnOfOwnComparison, warnOfSkippedCalls } from "./hazards.js";
import { commented, receiverFor } from "./members.js";
import { store, withPlace } from "./places.js";
import { declareVariable, spareVariable } from "./variables.js";

/** What a `ref` or `out` argument gives the program's own code. */
function referenceTo(site: Site, given: Bound.Expression, wanted: Type): Value {
  if (given.kind === "variable" && isByReference(given.symbol))
    return typed(make.reference(variableName(site, given.symbol)), wanted);
  if (given.kind === "discard")
    return typed(js`{ value: ${hinted(site, js`undefined!`, wanted)} }`, wanted);
  if (given.kind === "declare") declareVariable(site, given.symbol);
  const place: Bound.Expression = given.kind === "declare" ? { ...given, kind: "variable" } : given;
  const value = make.temporary("value");
  const build = (): Code => {
    const [get, set] = [
      fitted(site, site.value(place), wanted),
      store(site, place, typed(make.reference(value), wanted)),
    ];
    return make.call(
      imported("reference"),
      [make.arrow([], get), make.arrow([value], set)],
      place.kind === "variable" && areSame(get.type, wanted) && !admitsNull(wanted)
        ? []
        : typeArgumentNodes(site, [wanted]),
    );
  };
  return typed(
    withPlace(site, place, build, () => true),
    wanted,
  );
}

/** Builds a call. The library's entries assign to their `out` arguments, which must be variables. */
export function withPassed(
  site: Site,
  use: MethodUse,
  nodes: readonly Bound.Argument[],
  build: (args: Passed[]) => Value,
): Value {
  const after: Code[] = [];
  const args = nodes.map((node): Passed => {
    const { index, value: place } = node;
    if (!isByReference(node)) return passed(site, use, node);
    if (use.symbol.file)
      return {
        index,
        value: referenceTo(site, place, heldType(site, use.symbol.parameters[index], use)),
      };
    const isField = place.kind === "member" && (!place.receiver || place.receiver.kind === "this");
    if (isField || ["variable", "declare", "discard"].includes(place.kind)) {
      const { code } = site.value(place);
      return {
        index,
        value: typed(
          code.kind === "postfix" ? code.operand : code,
          symbolOf(place) && !isField ? heldType(site, symbolOf(place)!) : place.type,
        ),
        isPlace: true,
      };
    }
    if (node.modifier === "ref")
      return {
        index,
        value: site.fail(
          place.syntax,
          "This cannot be passed by reference here. Put it in a variable first.",
        ),
      };
    const value = spareVariable(site, "result", place.type);
    after.push(store(site, place, value));
    return { index, value, isPlace: true };
  });
  const result = build(args);
  return after.length === 0
    ? result
    : typed(
        held(result, (own) => make.sequence([...after, own])),
        result.type,
      );
}

/** What `object` itself does, where an override asks for it. */
function callObject(site: Site, { method, arguments: args, type, syntax }: Bound.Call): Value {
  const { owner, self } = site.around;
  const { name } = method.symbol;
  if (owner!.isRecord && name === "ToString")
    return site.fail(syntax, "base.ToString is not translated in a record. Write its text out.");
  if (name === "Equals") return typed(js`${self} === ${site.value(args[0].value)}`, type);
  return typed(literal(name === "ToString" ? fullNameOf(owner!) : 0), type);
}

/** A partial method with no body is not called, and its arguments are not evaluated. */
export function isLeftOut({ world }: Site, method: MemberSymbol): boolean {
  return (
    has(method, "partial") &&
    method.kind === "method" &&
    !isReferenced(method) &&
    !world.program.bodies.has(method)
  );
}

export function callMethod(site: Site, node: Bound.Call, isStatement: boolean): Value {
  const { method, name } = node;
  const { symbol } = method;
  if (isLeftOut(site, symbol)) return typed(UNDEFINED, VOID);
  if (node.receiver?.kind === "base" && is(method.owner!, "object") && symbol.name !== "GetType")
    return callObject(site, node);
  warnOfSkippedCalls(site, node);
  warnOfEarlyStart(site, node);
  warnOfOwnComparison(site, node);
  const receiver = receiverFor(site, node.receiver, symbol);
  const own = site.world.overflow.likely.has(node) ? site.with({ mindsOverflow: true }) : site;
  const result = withPassed(site, method, withSubjectDefault(site, node), (args) =>
    invoke(own, name, method, { receiver, args, isStatement }),
  );
  const isOperator = !symbol.file && !symbol.owner;
  return commented(result, name, isOperator ? site.lineOf(name) : undefined);
}

/** The arguments of what has no overloads: a delegate, or something undeclared. */
export function plainArguments(
  site: Site,
  nodes: readonly Bound.Argument[],
  types: readonly Type[] = [],
): Value[] {
  return nodes.map((node) => {
    const type = types[node.index] ?? UNKNOWN;
    return isByReference(node)
      ? referenceTo(site, node.value, type.kind === "unknown" ? node.value.type : type)
      : fitted(site, site.value(node.value), type);
  });
}

export function callDelegate(site: Site, { target, arguments: nodes, type }: Bound.Invoke): Value {
  const operands = [
    present(site.value(target)),
    ...plainArguments(site, nodes, site.catalog.delegateOf(nonNull(target.type))?.types),
  ];
  const code = inOrder(operands, ([callee, ...given]) => {
    const args: Value[] = [];
    nodes.forEach(({ index }, position) => (args[index] = given[position]));
    return make.call(callee, args);
  });
  return typed(code, type);
}
