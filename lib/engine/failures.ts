// The errors that depend on the data, in .NET's words.
import { ArgumentOutOfRangeError, InvalidOperationError } from "../errors.js";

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
