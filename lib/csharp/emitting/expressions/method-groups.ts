import type { Located } from "../../diagnostics.js";
import { atom, type Code, list } from "../../output/code.js";
import { js } from "../../output/template.js";
import { functionOf, substitute } from "../../types/algebra.js";
import { costOf, type Operand, pending, typed } from "../../types/operand.js";
import type { Match } from "../../types/overloads.js";
import type { Value } from "../../types/tables.js";
import { type FunctionType, is, nonNull, type Type } from "../../types/type.js";
import type { Site } from "../state/site.js";
import { convert } from "../values/conversion.js";
import { invoke, positional, sample } from "../values/invocation.js";
import { arrow, held, once } from "../values/temporaries.js";
import { asserted } from "../values/type-text.js";
import { noOverload, resolveExtension, resolveInGroup } from "./dispatch.js";
import type { Group } from "./lookup.js";

/** A method that is named without being called, as in `Select(int.Parse)`. */
export function methodGroup(site: Site, at: Located, name: string, group: Group): Operand {
  const matchFor = (args: readonly Operand[], receiver = group.receiver): Match | undefined =>
    resolveInGroup(site, group, positional(args)) ??
    (receiver && resolveExtension(site, name, receiver, positional(args), []));

  // JavaScript would pass it the index too, so it is wrapped in a lambda of the right arity.
  function write(target: FunctionType, change?: (result: Value) => Code): Operand {
    const isVoid = is(target.returns, "void");
    const names = matchFor(target.parameters.map(sample))?.signature.parameters.filter(
      (p) => p.modifier !== "this" || !group.receiver,
    );
    const parameters = target.parameters.map(
      (type, index) => [names?.[index]?.name || "item", type] as const,
    );
    let { returns } = target;
    const wrap = (receiver?: Operand): Code => {
      let bare: string | undefined;
      const wrapped = arrow(site, parameters, (...args) => {
        const match = matchFor(args, receiver);
        if (!match) return noOverload(site, at, name, positional(args));
        const called = invoke(site, at, match, { receiver, isStatement: isVoid });
        const result = isVoid ? called : convert(site, at, called, target.returns);
        if (!isVoid) returns = result.type;
        const callee = /^[\w$]+/.exec(result.text)?.[0];
        const isExact =
          match.signature.node &&
          match.signature.parameters.length === args.length &&
          !match.isExpanded &&
          match.signature.typeParameters.length === 0;
        if (isExact && !change && result.text === `${callee}(${list(args).text})`) bare = callee;
        return change ? change(result) : result;
      });
      return bare === undefined ? wrapped : atom(bare);
    };
    const { receiver } = group;
    const mayChange = receiver?.variable !== undefined && !site.isStable(receiver.variable);
    const code = receiver ? (mayChange ? held : once)(site, receiver, wrap) : wrap();
    return {
      ...typed(code, functionOf(target.parameters, returns)),
      withResult: (next) => write(target, next),
    };
  }

  const resultsFor = (parameters: readonly Type[]): Operand[] | undefined => {
    const match = matchFor(parameters.map(sample));
    return match && !match.isExpanded ? [sample(match.returns)] : undefined;
  };
  const only = group.candidates.length === 1 ? group.candidates[0] : undefined;
  const written =
    only?.signature.typeParameters.length === 0
      ? only.signature.parameters.map(({ type }) => substitute(type, only.bindings))
      : undefined;
  const settle = (): Operand => {
    if (!only || !written)
      return site.fail(at, `It is not known which ${name} is meant here. Call it in a lambda.`);
    const type = functionOf(written, substitute(only.signature.returns, only.bindings));
    const value = write(type);
    return typed(value.text.includes("=>") ? asserted(site, js`(${value})`, type) : value, type);
  };
  return pending({
    hasType: false,
    callable: {
      accepts: (arity) =>
        group.candidates.length === 0 ||
        group.candidates.some(
          ({ signature }) =>
            signature.parameters.length >= arity &&
            signature.parameters.slice(arity).every((p) => p.isOptional && !signature.node),
        ),
      parameters: written,
      resultsFor,
    },
    cost(target) {
      const type = nonNull(target);
      if (type.kind !== "function") return undefined;
      const result = resultsFor(type.parameters)?.[0];
      return result && (is(type.returns, "void") ? 0 : costOf(site.catalog, result, type.returns));
    },
    adapt(target) {
      const type = nonNull(target);
      return type.kind === "function" ? write(type) : settle();
    },
    settle,
  });
}
