// Lambdas, and methods as delegates.
import type * as Bound from "../../bound/tree.js";
import { admitsNull, is, isNumber, UNKNOWN } from "../../bound/types.js";
import type { Value } from "../../library/contract.js";
import { helper, typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { type Code, SUPER, THIS } from "../../tree/build.js";
import { isUndefined } from "../../tree/effects.js";
import type * as Tree from "../../tree/nodes.js";
import type { Site } from "../site.js";
import { changesItself, copyOf } from "../values/defaults.js";
import { holdAll, kept, once } from "../values/holding.js";
import { memberReference, typeParametersOf } from "../values/invocation.js";
import { accepted, heldType, isByReference, present, typeNode, unhinted } from "../values/types.js";
import { awaitedType, bodyStatements, withDeclared } from "./bodies.js";
import { warnOfEarlyStart } from "./hazards.js";
import { receiverFor } from "./members.js";
import { bindingOf } from "./variables.js";

/** An arrow function. A type that its result needs is written before the arrow. */
function arrowOf(
  parameters: readonly Tree.Parameter[],
  statements: readonly Tree.Statement[],
  isAsync: boolean,
): Tree.Lambda {
  const only = statements.length === 1 ? statements[0] : undefined;
  const result =
    (only?.kind === "return" || only?.kind === "expression") && !only.notes
      ? only.value
      : undefined;
  return { kind: "lambda", parameters, isAsync, body: result ?? make.block(statements) };
}

export function lambda(outer: Site, node: Bound.Lambda): Value {
  const { usage } = outer.world;
  const { isAsync, body } = node;
  const returns = isAsync ? awaitedType(outer, node.returns) : node.returns;
  const used = [...node.parameters];
  while (used.length > 0 && !used.at(-1)!.syntax && usage.of(used.at(-1)!).mentions === 0)
    used.pop();
  const parameters = used.map((symbol): Tree.Parameter => {
    const isTyped = !symbol.isInferred && !isByReference(symbol);
    return {
      kind: "parameter",
      target: bindingOf(outer, symbol),
      type: isTyped ? typeNode(outer, heldType(outer, symbol)) : undefined,
    };
  });
  // TypeScript takes the result's type from the code. Unless that is sure to be right, it is stated.
  const isSimple = isNumber(returns) || is(returns, "string", "char", "bool", "void");
  const stated = isSimple ? undefined : typeNode(outer, returns);
  const site = outer.with({
    returns: stated || isSimple ? returns : UNKNOWN,
    exit: undefined,
    caught: undefined,
  });
  let isInferred = isSimple;
  const statements =
    body.kind === "block" || is(returns, "void")
      ? bodyStatements(site, body)
      : withDeclared(site, (inner) => {
          const value = accepted(inner, inner.with({ awaited: body }).value(body), returns);
          const code = stated ? unhinted(value.code) : value.code;
          isInferred ||=
            code === value.code &&
            body.kind !== "convert" &&
            !isUndefined(code) &&
            admitsNull(value.type) === admitsNull(returns);
          return [make.returning(code)];
        });
  const written =
    isInferred || !stated ? undefined : isAsync ? make.typeName("Promise", [stated]) : stated;
  return typed({ ...arrowOf(parameters, statements, isAsync), returns: written }, node.type);
}

/** Whether the function itself will do, although JavaScript may pass it more arguments. */
function isPassedAsItIs({ method: { symbol }, receiver }: Bound.MethodGroup): boolean {
  return (
    symbol.file !== undefined &&
    !receiver &&
    !symbol.parameters.some(({ isOptional }) => isOptional)
  );
}

/** A method as a function that calls it. It is a new one each time. */
export function expanded(site: Site, node: Bound.MethodGroup): Value {
  const { method, expansion, receiver, type } = node;
  warnOfEarlyStart(site, node);
  if (isPassedAsItIs(node) && typeParametersOf(method.symbol).length === 0)
    return typed(memberReference(site, method.symbol, undefined), type);
  const own = method.symbol.parameters.slice(-expansion.parameters.length);
  const names = expansion.parameters.map((_, index) =>
    make.temporary(own.at(index)?.name ?? "item"),
  );
  const build = (subject?: Value): Code => {
    const given = new Map<Bound.Expression, Value>(
      expansion.parameters.map((each, index) => [
        each,
        typed(make.reference(names[index]), each.type),
      ]),
    );
    if (subject) given.set(expansion.subject!, subject);
    const call = (): Code =>
      accepted(
        site,
        site.with({ awaited: expansion.value }).value(expansion.value),
        site.catalog.delegateOf(type)!.returns,
      );
    return make.arrow(
      names,
      holdAll(
        [...given],
        ([each, value], next: (done: undefined) => Code) =>
          site.knowing(each, value, () => next(undefined)),
        call,
      ),
    );
  };
  return typed(receiver ? kept(receiverFor(site, receiver, method.symbol)!, build) : build(), type);
}

/** A method as a delegate. Two of one method and one object are equal. */
export function methodGroup(site: Site, node: Bound.MethodGroup): Value {
  const { symbol } = node.method;
  const isTold = site.world.reified.parametersOf(symbol).length > 0;
  if (!symbol.file || isTold || (node.receiver && symbol.isStatic)) return expanded(site, node);
  if (!node.receiver) return typed(memberReference(site, symbol, undefined), node.type);
  const bind = (target: Value): Code =>
    helper("bound", target.code === SUPER ? THIS : target, memberReference(site, symbol, target));
  const receiver = present(receiverFor(site, node.receiver, symbol)!);
  // A delegate holds a struct's copy.
  return typed(
    once(changesItself(site, receiver.type) ? copyOf(site, receiver) : receiver, bind),
    node.type,
  );
}
