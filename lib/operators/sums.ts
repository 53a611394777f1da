import { wrongArgument } from "../arguments.js";
import { InvalidOperationError } from "../errors.js";
import { notPromise } from "../piping/callbacks.js";
import { ExactSum } from "../totals/sum.js";
import { identity, isFunction, isNull, isObject, typeName } from "../values.js";
import { requireSynchronous } from "./arguments.js";
import { immediate, type DualOperator } from "./operator.js";

type Nullable<T> = T | null | undefined;

/** An amount as a program or a database driver holds it. */
export type Amount = Nullable<number | bigint | string>;

/** A value that has its own addition, as those of decimal.js, big.js and bignumber.js do. */
type Addable = { plus(other: never): unknown } | { add(other: never): unknown };

/** What can be added to a `Z`. */
type Addend<Z> = Z extends { plus(other: infer A): unknown }
  ? Z | A
  : Z extends { add(other: infer A): unknown }
    ? Z | A
    : never;

type Selector = (element: unknown) => unknown;

/**
 * Adds numbers and decimal text as they are written, with no rounding on the way, and gives the
 * number nearest to the total. Nulls are skipped, and nothing adds up to 0.
 *
 * Immediate. Throws `InvalidOperationError` on any other text or value, and on NaN or an infinity.
 *
 * @example
 * from([0.1, "0.20", null]).pipe(decimalSum()); // => 0.3
 * from([{ price: "19.99" }, { price: "1e-2" }]).pipe(decimalSum((row) => row.price)); // => 20
 */
export function decimalSum(): DualOperator<Amount, number>;
export function decimalSum<T>(selector: (element: T) => Amount): DualOperator<T, number>;
export function decimalSum(selector: Selector = identity): DualOperator<unknown, number> {
  requireSynchronous(selector, "selector");
  return immediate("decimalSum", () => {
    const total = new ExactSum();
    return {
      add(element) {
        const amount = selector(element);
        if (isNull(amount)) return;
        const value = requireAmount(amount);
        // As text, NaN and the infinities are refused like any other that is no decimal.
        total.add(typeof value === "number" && !Number.isFinite(value) ? String(value) : value);
      },
      result: () => total.toNumber(),
    };
  });
}

/**
 * Adds bigints, or decimal objects by their own `plus` or `add`, starting from `zero`. The total
 * has the type of `zero`. Nulls are skipped.
 *
 * Immediate. Throws `InvalidOperationError` on adding anything but a bigint to a bigint.
 *
 * @example
 * from([2n ** 53n, null, 1n]).pipe(sumFrom(0n)); // => 9007199254740993n
 * from([{ cents: 250n }, { cents: 99n }]).pipe(sumFrom(0n, (row) => row.cents)); // => 349n
 */
export function sumFrom(zero: bigint): DualOperator<Nullable<bigint>, bigint>;
export function sumFrom<T>(
  zero: bigint,
  selector: (element: T) => Nullable<bigint>,
): DualOperator<T, bigint>;
export function sumFrom<Z extends Addable>(zero: Z): DualOperator<Nullable<Addend<Z>>, Z>;
export function sumFrom<T, Z extends Addable>(
  zero: Z,
  selector: (element: T) => Nullable<Addend<Z>>,
): DualOperator<T, Z>;
export function sumFrom(
  zero: unknown,
  selector: Selector = identity,
): DualOperator<never, unknown> {
  const add = additionOf(zero);
  requireSynchronous(selector, "selector");
  return immediate("sumFrom", () => {
    let total = zero;
    return {
      add(element) {
        const amount = notPromise(selector(element), "selector");
        if (!isNull(amount)) total = add(total, amount);
      },
      result: () => total,
    };
  });
}

function requireAmount(value: unknown): number | bigint | string {
  if (typeof value === "number" || typeof value === "bigint" || typeof value === "string") {
    return value;
  }
  notPromise(value, "selector");
  throw new InvalidOperationError(
    `Cannot add ${typeName(value)} to a total. For decimal objects, use sumFrom(zero).`,
  );
}

function additionOf(zero: unknown): (total: unknown, amount: unknown) => unknown {
  if (typeof zero === "bigint") return addBigint;
  const method = isObject(zero) && ["plus", "add"].find((name) => isFunction(zero[name]));
  if (!method) {
    const hint = "For numbers, use sum or decimalSum.";
    throw wrongArgument(zero, "zero", "a bigint, or an object with plus or add", hint);
  }
  return (total, amount) => {
    const sum = (total as Record<string, Selector>)[method](amount);
    if (isObject(sum) && isFunction(sum[method])) return sum;
    throw new InvalidOperationError(
      `${typeName(zero)}'s ${method} returned ${typeName(sum)}. Expected the sum.`,
    );
  };
}

/** JavaScript's own `+` would join a bigint and a string as text. */
function addBigint(total: unknown, amount: unknown): bigint {
  if (typeof amount === "bigint") return (total as bigint) + amount;
  throw new InvalidOperationError(
    `Cannot add ${typeName(amount)} to a bigint. Select BigInt(value), or use decimalSum.`,
  );
}
