import { ArgumentError, ArgumentNullError, ArgumentOutOfRangeError } from "../../errors.js";

/** .NET's `FormatException`: text does not have the form that was expected. */
export class FormatError extends Error {
  override name = "FormatError";

  constructor(
    message = "One of the identified items was in an invalid format.",
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** .NET's `ArithmeticException`. */
export class ArithmeticError extends Error {
  override name = "ArithmeticError";

  constructor(
    message = "Overflow or underflow in the arithmetic operation.",
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** .NET's `OverflowException`: a number does not fit its type. */
export class OverflowError extends ArithmeticError {
  override name = "OverflowError";

  constructor(message = "Arithmetic operation resulted in an overflow.", options?: ErrorOptions) {
    super(message, options);
  }
}

/** .NET's `DivideByZeroException`. */
export class DivideByZeroError extends ArithmeticError {
  override name = "DivideByZeroError";

  constructor(message = "Attempted to divide by zero.", options?: ErrorOptions) {
    super(message, options);
  }
}

/** .NET's `IndexOutOfRangeException`: an array or a string has no such position. */
export class IndexOutOfRangeError extends Error {
  override name = "IndexOutOfRangeError";

  constructor(message = "Index was outside the bounds of the array.", options?: ErrorOptions) {
    super(message, options);
  }
}

/** .NET's `NotSupportedException`. */
export class NotSupportedError extends Error {
  override name = "NotSupportedError";

  constructor(message = "Specified method is not supported.", options?: ErrorOptions) {
    super(message, options);
  }
}

/** .NET's `NotImplementedException`. */
export class NotImplementedError extends Error {
  override name = "NotImplementedError";

  constructor(message = "The method or operation is not implemented.", options?: ErrorOptions) {
    super(message, options);
  }
}

/** .NET's `TimeoutException`. */
export class TimeoutError extends Error {
  override name = "TimeoutError";

  constructor(message = "The operation has timed out.", options?: ErrorOptions) {
    super(message, options);
  }
}

/** .NET's `ApplicationException`. */
export class ApplicationError extends Error {
  override name = "ApplicationError";

  constructor(message = "Error in the application.", options?: ErrorOptions) {
    super(message, options);
  }
}

/** An `ArgumentOutOfRangeError` with its own message, which the class's constructor does not take. */
export function outOfRange(
  paramName?: string | null,
  message = "Specified argument was out of the range of valid values.",
  actualValue?: string | number,
): ArgumentOutOfRangeError {
  const error = new ArgumentOutOfRangeError(paramName!);
  error.message = withParameter(message, paramName);
  if (actualValue !== undefined) error.message += `\nActual value was ${actualValue}.`;
  return error;
}

/** An `ArgumentNullError` with its own message, which the class's constructor does not take. */
export function nullArgument(paramName: string | null, message: string): ArgumentNullError {
  const error = new ArgumentNullError(paramName!);
  error.message = withParameter(message, paramName);
  return error;
}

/** An exception's `Message`: without truelinq's hint, and with .NET's words for a member of null. */
export function messageOf(error: Error): string {
  if (error instanceof ArgumentError)
    return error.message.replace(/(\(Parameter '\w+'\)) .*$/s, "$1");
  const readsNull = error instanceof TypeError && /null|undefined/.test(error.message);
  return readsNull ? "Object reference not set to an instance of an object." : error.message;
}

/** `ThrowIfNull`, or with a `demand`, `ThrowIfNullOrEmpty` or `ThrowIfNullOrWhiteSpace`. */
export function checkArgument(
  value: unknown,
  name: string,
  demand?: "text" | "visible text",
): void {
  if (value == null) throw new ArgumentNullError(name);
  if (!demand || (demand === "text" ? /./s : /\P{White_Space}/u).test(value as string)) return;
  const also = demand === "text" ? "" : " or composed entirely of whitespace";
  throw new ArgumentError(`The value cannot be an empty string${also}.`, name);
}

/** `ThrowIfNegative` and its kin. `demand` goes on from the name: "must be less than '5'". */
export function checkRange(holds: boolean, value: number, name: string, demand: string): void {
  if (!holds) throw outOfRange(name, `${name} ('${value}') ${demand}.`, value);
}

/** Gives back a count or a position, or throws as .NET does if it is negative. */
export function checkCount(value: number, name: string): number {
  checkRange(value >= 0, value, name, "must be a non-negative value");
  return value;
}

export function requireAtMost(value: number, limit: number, name: string): void {
  checkCount(value, name);
  checkRange(value <= limit, value, name, `must be less than or equal to '${limit}'`);
}

function withParameter(message: string, paramName?: string | null): string {
  return paramName ? `${message} (Parameter '${paramName}')` : message;
}
