import type { Type } from "../../bound/symbols.js";
import { admitsNull, is, isNumber, nonNull } from "../../bound/types.js";
import { asserted, type Code, literal, method } from "../../tree/build.js";
import { js } from "../../tree/template.js";
import type { Call, Emit, Members, Value } from "../contract.js";
import { all, camelCase, each, forBigints, helper, orUndefined, typed } from "../entries.js";
import { orderFor } from "../values/comparison.js";
import { operator, ordering, SOURCE, unchanged } from "./operators.js";

const NO_ELEMENTS = literal("Sequence contains no elements");

/** The elements, or what the selector gives. */
function valuesOf(call: Call): Code {
  const [selector] = call.args;
  return selector ? operator(call, "select", selector) : call.context.query(call.receiver);
}

function sumFrom(call: Call, zero: Code): Code {
  return operator(call, "pipe", helper("sumFrom", zero, call.args[0]));
}

function sum(call: Call, type: string): Code {
  const { context, args } = call;
  if (type === "decimal") return sumFrom(call, js`@decimal(new @Decimal(0))`);
  if (type === "long" && context.isExact) return helper("checkedLong", sumFrom(call, literal(0n)));
  const total = operator(call, "sum", args[0]);
  if (type === "float") return js`Math.fround(${total})`;
  if (type === "long") return helper("exact", total);
  return type === "int" && context.mindsOverflow ? helper("checkSum", total) : total;
}

function average(call: Call, type: string, isNullable: boolean): Code {
  if (type === "decimal" || (type === "long" && call.context.isExact)) {
    const mean = helper(type === "long" ? "averageLong" : "averageDecimal", valuesOf(call));
    return isNullable ? mean : helper("required", mean, NO_ELEMENTS);
  }
  if (isNullable) return js`${valuesOf(call)}.defaultIfEmpty().average()`;
  const mean = operator(call, "average", call.args[0]);
  return type === "float" ? js`Math.fround(${mean})` : mean;
}

/** `Sum` and `Average` of one type of number, or of its nullable. */
function totals(type: string, mark: "" | "?"): Members {
  const overloads = (returns: string, name: string, emit: Emit): Members =>
    all(
      [
        `${returns}${mark} ${name}(this IEnumerable<${type}${mark}> source)`,
        `${returns}${mark} ${name}<T>(${SOURCE}, Func<T, ${type}${mark}> selector)`,
      ],
      forBigints(emit),
    );
  const mean = type === "int" || type === "long" ? "double" : type;
  return {
    ...overloads(type, "Sum", (call) => typed(sum(call, type), nonNull(call.returns))),
    ...overloads(mean, "Average", (call) => average(call, type, mark === "?")),
  };
}

/** Whether `Min` and `Max` of nothing give null, as they do unless the type cannot hold it. */
function givesNull({ context }: Call, type: Type): boolean {
  if (admitsNull(type)) return true;
  return type.kind !== "unknown" && type.kind !== "parameter" && !context.isValueType(type);
}

function extreme(call: Call, name: string, comparer: Code | undefined): Value {
  const [selector] = call.args;
  const [type, values] = [selector ? call.types.R : call.types.T, valuesOf(call)];
  if (givesNull(call, type))
    return typed(method(js`${values}.defaultIfEmpty()`, name, comparer), orUndefined(type));
  const found = comparer ? method(values, name, comparer) : operator(call, name, selector);
  // TypeScript cannot tell whether a type parameter admits null, which the result's type asks.
  return typed(
    type.kind === "parameter" ? asserted(found, call.context.typeNode(type)) : found,
    type,
  );
}

function byDefaultOrder(name: string): Emit {
  return (call) =>
    extreme(call, name, orderFor(call.context, call.args[0] ? call.types.R : call.types.T));
}

/** TypeScript would infer too narrow a type from a seed such as `[]`, a tuple or `undefined`. */
function aggregate(typeArguments: string): Emit {
  return ({ types: { A }, fill }) => {
    const isInferred = !admitsNull(A) && (isNumber(A) || is(A, "string", "char", "decimal"));
    return fill(`$query.aggregate${isInferred ? "" : typeArguments}($args)`);
  };
}

export const aggregateOperators: Members = {
  ...each(["int", "long", "float", "double", "decimal"], (type) => ({
    ...totals(type, ""),
    ...totals(type, "?"),
  })),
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
        return typed(found, orUndefined(types.T));
      return typed(helper("required", found, NO_ELEMENTS), types.T);
    },
  ),
  ...unchanged([`T Aggregate<T>(${SOURCE}, Func<T, T, T> func)`]),
  [`A Aggregate<T, A>(${SOURCE}, A seed, Func<A, T, A> func)`]: aggregate("<$A>"),
  [`R Aggregate<T, A, R>(${SOURCE}, A seed, Func<A, T, A> func, Func<A, R> resultSelector)`]:
    aggregate("<$A, $R>"),
};
