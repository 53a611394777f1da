// A method that is named without being called, and so becomes a delegate.
import type { Type } from "../../bound/symbols.js";
import type { Expression, Placeholder } from "../../bound/tree.js";
import { functionOf, is } from "../../bound/types.js";
import { canConvert, standardConversion } from "../rules/conversions.js";
import { convert } from "../rules/convert.js";
import { type Given, type Pending, placeholder } from "../state/operand.js";
import { fail, type Site } from "../state/site.js";
import { callOf, candidatesOf, type Group, type Resolved, resolveGroup } from "./groups.js";

export function asDelegate(site: Site, group: Group): Pending {
  const { catalog } = site;
  const { syntax, name, receiver } = group;
  const subject = receiver && placeholder(receiver.syntax, receiver.type);
  const onSubject = { ...group, receiver: subject };
  const argumentsOf = (types: readonly Type[], to?: Type): Given[] =>
    types.map((type, index) => {
      const modifier = to && catalog.delegateOf(to)!.parameters[index].modifier;
      return {
        value: placeholder(syntax, type),
        modifier: modifier === "ref" || modifier === "out" ? modifier : undefined,
      };
    });

  /** The tables join several of .NET's overloads in one, so only the program's must fit exactly. */
  const resolveFor = (args: readonly Given[]): Resolved | undefined => {
    const fits = ({ symbol }: Group["candidates"][number]): boolean =>
      !symbol.file || symbol.parameters.length === args.length;
    const resolved = resolveGroup(
      site,
      { ...onSubject, candidates: group.candidates.filter(fits) },
      args,
    );
    const isExact = resolved?.match.use.symbol.parameters.length === resolved?.args.length;
    return isExact || !resolved?.match.use.symbol.file ? resolved : undefined;
  };

  const isAsItIs = (from: Type, to: Type): boolean => {
    const kind = standardConversion(catalog, from, to);
    return kind === "identity" || kind === "reference" || kind === "unknown";
  };
  const resolveTo = (to: Type): Resolved | undefined => {
    const delegate = catalog.delegateOf(to);
    const resolved = delegate && resolveFor(argumentsOf(delegate.types, to));
    if (!resolved) return undefined;
    const { returns, use } = resolved.match;
    if (is(returns, "void") !== is(delegate.returns, "void")) return undefined;
    if (!use.symbol.file)
      return canConvert(catalog, placeholder(syntax, returns), delegate.returns)
        ? resolved
        : undefined;
    const taken = resolved.match.types.slice(Number(resolved.isExtension));
    const fits =
      isAsItIs(returns, delegate.returns) &&
      delegate.types.every((type, index) => isAsItIs(type, taken[index]));
    return fits ? resolved : undefined;
  };

  const convertTo = (type: Type): Expression => {
    const resolved = resolveTo(type)!;
    const parameters = resolved.args
      .slice(Number(resolved.isExtension))
      .map(({ value }) => value as Placeholder);
    const call = callOf(site, syntax, onSubject, resolved);
    const { returns } = catalog.delegateOf(type)!;
    const value =
      is(returns, "void") || returns.kind === "unknown" ? call : convert(site, call, returns);
    const method = resolved.match.use;
    const isBound =
      resolved.isExtension || (!method.symbol.isStatic && method.symbol.owner !== undefined);
    const expansion = { subject: isBound ? subject : undefined, parameters, value };
    return {
      kind: "methodGroup",
      syntax,
      type,
      receiver: isBound ? receiver : undefined,
      method,
      expansion,
    };
  };

  const [only] = group.candidates;
  const isUnique =
    group.candidates.length === 1 &&
    only.symbol.typeParameters.length === group.typeArguments.length;
  const use = isUnique ? { ...only, typeArguments: group.typeArguments } : undefined;
  const own =
    use &&
    functionOf(
      use.symbol.parameters.map(({ type }) => catalog.substitute(type, use)),
      catalog.typeOf(use),
    );
  const settle = (): Expression => {
    if (own && resolveTo(own)) return convertTo(own);
    const message = `It is not known which ${name} is meant. To call it, write ${name}(…). To pass it, write a lambda.`;
    return fail(site, syntax, "no-overload", message);
  };

  return {
    kind: "pending",
    syntax,
    description: `the method ${name}`,
    callable: {
      accepts: () => true,
      resultFor: (types) => resolveFor(argumentsOf(types))?.match.returns,
      errorsFor: () => [],
      lastResults: () => [],
    },
    advice: () => ` To call ${name}, write ${name}().`,
    converts: (to) => resolveTo(to) !== undefined || (own !== undefined && is(to, "Delegate")),
    convert: (to) => (catalog.delegateOf(to) ? convertTo(to) : settle()),
    settle,
  };
}

/** Whether a name that is not called may still mean an extension method. */
export function hasMethods(site: Site, group: Group): boolean {
  return group.candidates.length > 0 || candidatesOf(site, group).length > 0;
}
