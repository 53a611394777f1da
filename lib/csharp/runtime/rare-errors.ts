// The exceptions that programs throw and catch, but that the helpers hardly do.
import { InvalidOperationError } from "../../errors.js";
import { NotSupportedError } from "./errors.js";

/** .NET's `OperationCanceledException`. */
export class OperationCanceledError extends Error {
  override name = "OperationCanceledError";

  constructor(message = "The operation was canceled.", options?: ErrorOptions) {
    super(message, options);
  }
}

/** .NET's `TaskCanceledException`. */
export class TaskCanceledError extends OperationCanceledError {
  override name = "TaskCanceledError";

  constructor(message = "A task was canceled.", options?: ErrorOptions) {
    super(message, options);
  }
}

/** .NET's `ObjectDisposedException`. */
export class ObjectDisposedError extends InvalidOperationError {
  override name = "ObjectDisposedError";

  constructor(
    readonly objectName = "",
    message = "Cannot access a disposed object.",
  ) {
    super(objectName ? `${message}\nObject name: '${objectName}'.` : message);
  }
}

/** .NET's `AggregateException`. JavaScript has taken the name `AggregateError`. */
export class AggregatedError extends Error {
  override name = "AggregateError";
  readonly errors: Error[];

  constructor(errors: Iterable<Error> = [], message = "One or more errors occurred.") {
    const all = [...errors];
    super(message + all.map((error) => ` (${error.message})`).join(""), { cause: all[0] });
    this.errors = all;
  }
}

/** .NET's `PlatformNotSupportedException`. */
export class PlatformNotSupportedError extends NotSupportedError {
  override name = "PlatformNotSupportedError";
}

/** .NET's `UnauthorizedAccessException`. */
export class UnauthorizedAccessError extends Error {
  override name = "UnauthorizedAccessError";
}

/** .NET's `UnreachableException`. */
export class UnreachableError extends Error {
  override name = "UnreachableError";
}

/** .NET's `ValidationException`. */
export class ValidationError extends Error {
  override name = "ValidationError";
}

/** .NET's `InvalidDataException`. */
export class InvalidDataError extends Error {
  override name = "InvalidDataError";
}

/** .NET's `IOException`. */
export class IOError extends Error {
  override name = "IOError";
}

/** .NET's `FileNotFoundException`. */
export class FileNotFoundError extends IOError {
  override name = "FileNotFoundError";
}

/** .NET's `EndOfStreamException`. */
export class EndOfStreamError extends IOError {
  override name = "EndOfStreamError";
}

/** .NET's `RankException`. */
export class RankError extends Error {
  override name = "RankError";
}

/** .NET's `OutOfMemoryException`, which only a program's own code throws here. */
export class OutOfMemoryError extends Error {
  override name = "OutOfMemoryError";
}
