// Where in a request something was written, and the errors that say so.
import { ArgumentError } from "../../errors.js";

export interface Place {
  /** The name of the option, such as `$filter`. */
  readonly option: string;
  /** From 0, in the option's decoded text. */
  readonly position: number;
}

export function fault({ option, position }: Place, message: string): ArgumentError {
  const error = new ArgumentError(`At position ${position} of ${option}: ${message}`);
  return Object.assign(error, { paramName: option });
}

/** For what OData has and a query cannot say. */
export function unsupported(at: Place, what: string, hint?: string): ArgumentError {
  return fault(at, `${what} is not supported.${hint ? ` ${hint}` : ""}`);
}

/** Takes one of a query's own steps, and adds the place to what it refuses. */
export function located<Result>(at: Place, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw isArgumentError(error) ? relocated(at, error) : error;
  }
}

/** The name of a method's parameter would mean nothing to a client. */
export function relocated(at: Place, { message, paramName }: ArgumentError): ArgumentError {
  return fault(at, message.replace(` (Parameter '${paramName}')`, ""));
}

/** By its name, since the query may come from the package's other copy, that of `require`. */
export function isArgumentError(error: unknown): error is ArgumentError {
  return error instanceof Error && /^Argument\w*Error$/.test(error.name);
}
