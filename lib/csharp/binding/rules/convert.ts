// Writes conversions into the tree.
import type { Origin, Type, VariableSymbol } from "../../bound/symbols.js";
import type { ConversionKind, Convert, Expression, Step, UnknownMember } from "../../bound/tree.js";
import {
  BOOL,
  describe,
  failedPartOf,
  is,
  isFailed,
  partsOf,
  unwrapped,
} from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { checkCast } from "../checks/constants.js";
import { describeOperand, type Operand, placeholder, positional } from "../state/operand.js";
import { fail, failAfter, failureIn, operandOf, type Site } from "../state/site.js";
import { foldConversion } from "./constants.js";
import {
  canConvert,
  constantFits,
  explicitConversion,
  findOperator,
  type OperatorConversion,
  standardConversion,
} from "./conversions.js";

function node(
  site: Site,
  conversion: ConversionKind,
  value: Expression,
  type: Type,
  cast?: Origin,
): Convert {
  const { catalog } = site;
  const constant =
    conversion === "numeric"
      ? foldConversion(value.constant, catalog.underlyingOf(value.type), catalog.underlyingOf(type))
      : conversion === "identity"
        ? value.constant
        : undefined;
  const isExplicit = cast !== undefined;
  return {
    kind: "convert",
    syntax: cast ?? value.syntax,
    type,
    constant,
    conversion,
    value,
    isExplicit,
    context: site.checking,
  };
}

/** Takes a value of an unknown type for one of `type`. */
export function assume(site: Site, value: Expression, type: Type): Expression {
  return node(site, "assumed", value, type);
}

/** Converts implicitly if that can be done, and else as the cast does. */
export function coerce(
  site: Site,
  value: Expression,
  to: Type,
  cast: Origin | undefined,
): Expression {
  return !cast || canConvert(site.catalog, value, to)
    ? convert(site, value, to)
    : castTo(site, value, to, cast);
}

/** The conversion of a value that is yet to be supplied. */
export function step(site: Site, at: Origin, from: Type, to: Type, cast?: Origin): Step {
  const subject = placeholder(at, from);
  return { subject, value: coerce(site, subject, to, cast) };
}

function apply(
  site: Site,
  kind: ConversionKind,
  value: Expression,
  to: Type,
  cast?: Origin,
): Expression {
  const { type: from, syntax } = value;
  const further = (inner: Expression, type: Type): Expression => coerce(site, inner, type, cast);
  if (from.kind === "null" && value.kind === "literal")
    return { ...value, syntax: cast ?? syntax, type: to };
  switch (kind) {
    case "identity":
      return cast || (is(to, "Enumerable") && !is(from, "Enumerable"))
        ? node(site, kind, value, to, cast)
        : value;
    case "wrap":
      return node(site, kind, further(value, unwrapped(to)), to, cast);
    case "unwrap":
      return further(node(site, kind, value, unwrapped(from), cast), to);
    case "lifted":
    case "tuple": {
      const targets = partsOf(to);
      const steps = partsOf(from).map((part, index) =>
        step(site, syntax, part, targets[index], cast),
      );
      return { ...node(site, kind, value, to, cast), steps };
    }
    default:
      return node(site, kind, value, to, cast);
  }
}

function applyOperator(
  site: Site,
  found: OperatorConversion,
  value: Expression,
  to: Type,
  cast?: Origin,
): Expression {
  const { catalog } = site;
  const { method, takes, gives } = found;
  const standard = (inner: Expression, type: Type): Expression => {
    const kind = explicitConversion(catalog, inner.type, type)!;
    return apply(site, kind, inner, type, kind === "identity" ? undefined : cast);
  };
  const call = (argument: Expression, type: Type): Expression =>
    standard({ ...node(site, "operator", standard(argument, takes), gives, cast), method }, type);
  const isLifted =
    value.type.kind === "nullable" && !standardConversion(catalog, value.type, takes);
  if (!isLifted || (to.kind !== "nullable" && catalog.isValueType(to))) return call(value, to);
  const subject = placeholder(value.syntax, unwrapped(value.type));
  return {
    ...node(site, "lifted", value, to, cast),
    steps: [{ subject, value: call(subject, unwrapped(to)) }],
  };
}

/** `ids.Where(allowed.Contains)`, where `allowed` is not declared, is given a lambda that calls it. */
function asCallback(site: Site, member: UnknownMember, to: Type): Expression | undefined {
  const delegate = site.catalog.delegateOf(to);
  if (!delegate) return undefined;
  const { syntax } = member;
  const { types, returns } = delegate;
  const parameters = types.map((type, index): VariableSymbol => ({
    kind: "variable",
    form: "parameter",
    name: index === 0 ? "item" : `item${index + 1}`,
    type,
    isInferred: true,
  }));
  const args = parameters.map((symbol): Expression => ({
    kind: "variable",
    syntax,
    type: symbol.type,
    symbol,
  }));
  const call = site.world.rules.callUnknown(site, member, positional(args));
  const body =
    is(returns, "void") || returns.kind === "unknown" ? call : convert(site, call, returns);
  return { kind: "lambda", syntax, type: to, parameters, returns, isAsync: false, body };
}

function refuse(site: Site, operand: Operand, to: Type): Expression {
  const errors = operand.kind === "pending" ? (operand.callable?.errorsFor() ?? []) : [];
  site.reports.push(...errors);
  if (errors.length > 0) return failAfter(site, operand.syntax, to);
  const failed = failedPartOf(to) ?? (operand.type && failureIn(site, operand.type));
  if (failed) return failAfter(site, operand.syntax, failed);
  const isCastable = operand.type && explicitConversion(site.catalog, operand.type, to);
  const advice = adviceOn(operand, to) ?? (isCastable ? ` Cast it: (${describe(to)}).` : "");
  const message = `This is ${describeOperand(operand)}, where ${describe(to)} is needed.${advice}`;
  return fail(site, operand.syntax, "no-conversion", message);
}

export const TO_COMPARE = " `=` assigns. To compare, write `==`.";

/** Names the usual mistake, if this is it. */
export function adviceOn(operand: Operand, to?: Type): string | undefined {
  if (operand.kind === "pending") return operand.advice?.(to);
  if (
    to &&
    is(operand.type, "Enumerable", "IEnumerable", "IOrderedEnumerable") &&
    (to.kind === "array" || is(to, "List", "HashSet"))
  )
    return ` Add .To${to.kind === "named" ? to.name : "Array"}().`;
  return to && is(to, "bool") && operand.kind === "assign" ? TO_COMPARE : undefined;
}

/** The operand as a value of a type that it converts to implicitly. Otherwise it is an error. */
export function convert(site: Site, operand: Operand, to: Type): Expression {
  const { catalog } = site;
  if (operand.kind === "pending") {
    if (operand.converts(to)) return operand.convert(to);
    if (to.kind === "nullable" && operand.converts(to.inner))
      return convert(site, operand.convert(to.inner), to);
    return canConvert(catalog, operand, to)
      ? convert(site, operand.settle(), to)
      : refuse(site, operand, to);
  }
  if (operand.kind === "failed") return operand;
  const { type } = operand;
  if (isFailed(type) && to.kind !== "unknown" && !is(to, "object"))
    return failAfter(site, operand.syntax, type);
  const callback = operand.kind === "unknownMember" && asCallback(site, operand, to);
  if (callback) return callback;
  const kind = standardConversion(catalog, type, to);
  if (kind) return apply(site, kind, operand, to);
  if (constantFits(catalog, operand, to))
    return convert(site, node(site, "numeric", operand, unwrapped(to)), to);
  const operator = findOperator(catalog, type, to, false, operand);
  return operator ? applyOperator(site, operator, operand, to) : refuse(site, operand, to);
}

/** `(T)operand`, written at `cast`. */
export function castTo(site: Site, operand: Operand, to: Type, cast: Origin): Expression {
  const { catalog } = site;
  if (isFailed(to)) return failAfter(site, cast, to);
  if (operand.kind === "pending") {
    const isImplicit = canConvert(catalog, operand, to) || !operand.type;
    return castTo(site, isImplicit ? convert(site, operand, to) : operand.settle(), to, cast);
  }
  const { type } = operand;
  if (isFailed(type)) return failAfter(site, cast, type);
  checkCast(site, cast, operand, to);
  const isStandard = standardConversion(catalog, type, to) !== undefined;
  const kind = explicitConversion(catalog, type, to);
  const mayBeDeclared =
    !isStandard && (!kind || kind === "wrap" || kind === "unwrap" || kind === "lifted");
  const operator = mayBeDeclared && findOperator(catalog, type, to, true, operand);
  if (operator) return applyOperator(site, operator, operand, to, cast);
  if (kind) return apply(site, kind, operand, to, cast);
  return fail(
    site,
    cast,
    "no-conversion",
    `A cast from ${describe(type)} to ${describe(to)} is not known.`,
  );
}

/** An expression that goes where a value of `type` is needed. */
export function valueAs(site: Site, syntax: Syntax.Expression, type: Type): Expression {
  return convert(site, operandOf(site, syntax), type);
}

export function conditionOf(site: Site, syntax: Syntax.Expression): Expression {
  return valueAs(site, syntax, BOOL);
}
