import { stringLiteral, type Code } from "../../output/code.js";
import { js } from "../../output/template.js";
import type { Call, Emit, Members, Value } from "../../types/tables.js";
import {
  DOUBLE,
  INT,
  is,
  isInteger,
  isNumber,
  nonNull,
  nullable,
  type Type,
} from "../../types/type.js";
import { all, camelCase, each, helper, method, typed } from "../entries.js";
import { needsAllDigits, noteDivision } from "../numbers/decimal.js";
import { orderFor } from "../values/comparison.js";
import { operator, ordering, SOURCE, unchanged } from "./operators.js";

const NO_ELEMENTS = stringLiteral("Sequence contains no elements");

/** What is aggregated: the elements, or what the selector gives. */
function valuesOf(call: Call): { type: Type; selector: Value | undefined; values: Code } {
  const [selector] = call.args;
  const values = selector ? operator(call, "select", selector) : call.context.query(call.receiver);
  return { type: selector ? call.types.R : call.types.T, selector, values };
}

/** The type that `Sum` gives. Small integers and chars become an `int` in a selector. */
function sumType(type: Type): Type {
  return is(nonNull(type), "byte", "sbyte", "short", "ushort", "char") ? INT : type;
}

/** The call with a selector that gives a number where it gave a char. */
function withNumbers(call: Call): Call {
  const { context, args, types } = call;
  if (!args[0] || !is(types.R, "char")) return call;
  const selector = context.mapResult(args[0], (char) => context.cast(char, INT));
  return { ...call, args: [typed(selector, args[0].type)], types: { ...types, R: INT } };
}

function sum(given: Call): Value {
  const call = withNumbers(given);
  const { context } = call;
  const { type, selector, values } = valuesOf(call);
  const returns = sumType(type);
  if (is(nonNull(type), "decimal")) {
    const zero = js`new ${context.use("Decimal")}(0)`;
    const total = needsAllDigits(context)
      ? js`${values}.aggregate(${zero}, (sum, value) => ${context.use("addDecimal")}(sum, ${type.kind === "nullable" ? js`value ?? ${zero}` : "value"}))`
      : operator(call, "pipe", helper(context, "sumFrom", zero, selector));
    return typed(total, nonNull(returns));
  }
  const total = operator(call, "sum", selector);
  if (is(nonNull(type), "float")) return typed(js`Math.fround(${total})`, nonNull(returns));
  const mayOverflow = context.catches && is(nonNull(returns), "int");
  return typed(mayOverflow ? helper(context, "checkSum", total) : total, nonNull(returns));
}

function average(given: Call): Value {
  const call = withNumbers(given);
  const { context } = call;
  const { type, selector, values } = valuesOf(call);
  const isNullable = type.kind === "nullable";
  if (is(nonNull(type), "decimal")) {
    noteDivision(context);
    const mean = helper(context, "averageDecimal", values);
    return typed(isNullable ? mean : helper(context, "required", mean, NO_ELEMENTS), type);
  }
  const returns = isInteger(nonNull(type)) ? (isNullable ? nullable(DOUBLE) : DOUBLE) : type;
  const mean = isNullable
    ? js`${values}.defaultIfEmpty().average()`
    : operator(call, "average", selector);
  return typed(is(type, "float") ? js`Math.fround(${mean})` : mean, returns);
}

/** Whether `Min` and `Max` of nothing give null, as they do unless the type cannot hold it. */
function givesNull({ context }: Call, type: Type): boolean {
  if (type.kind === "nullable") return true;
  return type.kind !== "unknown" && type.kind !== "parameter" && !context.isValueType(type);
}

function extreme(call: Call, name: string, comparer: Code | undefined): Value {
  const { type, selector, values } = valuesOf(call);
  if (givesNull(call, type))
    return typed(method(js`${values}.defaultIfEmpty()`, name, comparer), nullable(type));
  const found = comparer ? method(values, name, comparer) : operator(call, name, selector);
  // TypeScript cannot tell whether a type parameter admits null, which the result's type asks.
  return typed(type.kind === "parameter" ? js`(${found} as ${type.name})` : found, type);
}

function byDefaultOrder(name: string): Emit {
  return (call) =>
    extreme(call, name, orderFor(call.context, call.args[0] ? call.types.R : call.types.T));
}

/** TypeScript would infer too narrow a type from a seed such as `[]`, a tuple or `undefined`. */
function aggregate(typeArguments: string): Emit {
  return ({ types: { A }, fill }) => {
    const isInferred = isNumber(A) || is(A, "string", "char", "decimal");
    return fill(`$query.aggregate${isInferred ? "" : typeArguments}($args)`);
  };
}

export const aggregateOperators: Members = {
  ...all([`T Sum<T>(${SOURCE})`, `R Sum<T, R>(${SOURCE}, Func<T, R> selector)`], sum),
  ...all([`T Average<T>(${SOURCE})`, `R Average<T, R>(${SOURCE}, Func<T, R> selector)`], average),
  ...each(["Min", "Max"], (name) => ({
    ...all(
      [`T ${name}<T>(${SOURCE})`, `R ${name}<T, R>(${SOURCE}, Func<T, R> selector)`],
      byDefaultOrder(camelCase(name)),
    ),
    [`T ${name}<T>(${SOURCE}, IComparer<T>? comparer)`]: (call) =>
      extreme({ ...call, args: [] }, camelCase(name), call.args[0]),
  })),
  ...ordering(
    [
      `T? MinBy<T, K>(${SOURCE}, Func<T, K> keySelector)`,
      `T? MaxBy<T, K>(${SOURCE}, Func<T, K> keySelector)`,
    ],
    (call, name, args): Value => {
      const { context, types } = call;
      const found = operator(call, name, ...args);
      if (types.T.kind === "nullable" || !context.isValueType(types.T))
        return typed(found, nullable(types.T));
      return typed(helper(context, "required", found, NO_ELEMENTS), types.T);
    },
  ),
  ...unchanged([`T Aggregate<T>(${SOURCE}, Func<T, T, T> func)`]),
  [`A Aggregate<T, A>(${SOURCE}, A seed, Func<A, T, A> func)`]: aggregate("<$A>"),
  [`R Aggregate<T, A, R>(${SOURCE}, A seed, Func<A, T, A> func, Func<A, R> resultSelector)`]:
    aggregate("<$A, $R>"),
};
