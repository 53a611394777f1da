// The errors that depend on the data, in .NET's words.
import { ArgumentOutOfRangeError, InvalidOperationError } from "../errors.js";
import { isFunction, isObject, typeName } from "../values.js";

export function noElements(): Error {
  return new InvalidOperationError("Sequence contains no elements");
}

export function noMatch(): Error {
  return new InvalidOperationError("Sequence contains no matching element");
}

export function moreThanOne(matching: boolean): Error {
  return new InvalidOperationError(
    `Sequence contains more than one ${matching ? "matching " : ""}element`,
  );
}

export function indexOutOfRange(): Error {
  return new ArgumentOutOfRangeError("index");
}

export function collectionModified(): Error {
  return new InvalidOperationError(
    "Collection was modified; enumeration operation may not execute.",
  );
}

const DECIMAL_TEXT = /^[+-]?\.?\d[\d.e+-]*$/i;

/** What numbers are added up for. */
export type Purpose = "sum" | "average";

/** For a value that `sum` or `average` cannot add. */
export function notANumber(value: unknown, purpose: Purpose): Error {
  const advice = adviceFor(operatorThatAdds(value), purpose);
  return new InvalidOperationError(`Cannot add ${typeName(value)} to a total. ${advice}`);
}

function adviceFor(operator: string | undefined, purpose: Purpose): string {
  if (!operator) return "Select a number.";
  return purpose === "sum"
    ? `Use ${operator}, from "truelinq/operators".`
    : "Select a number, as in average((value) => Number(value)).";
}

function operatorThatAdds(value: unknown): string | undefined {
  if (typeof value === "bigint") return "sumFrom(0n)";
  if (typeof value === "string" && DECIMAL_TEXT.test(value)) return "decimalSum()";
  return isObject(value) && isFunction(value.plus ?? value.add) ? "sumFrom(zero)" : undefined;
}
