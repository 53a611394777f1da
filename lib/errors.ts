/** .NET's `InvalidOperationException`: the data does not allow what was asked of it. */
export class InvalidOperationError extends Error {
  override name = "InvalidOperationError";
}

/** .NET's `InvalidCastException`: `cast` met an element of another type. */
export class InvalidCastError extends Error {
  override name = "InvalidCastError";
}

/** .NET's `ArgumentException`: an argument is wrong. */
export class ArgumentError extends Error {
  override name = "ArgumentError";

  /** The parameter at fault, when there is a single one. */
  declare readonly paramName: string | undefined;

  /** The `hint` comes last, so that the message starts as .NET's does. */
  constructor(message: string, paramName?: string, hint?: string) {
    super(message + (paramName ? ` (Parameter '${paramName}')` : "") + (hint ? ` ${hint}` : ""));
    this.paramName = paramName;
  }
}

/** .NET's `ArgumentNullException`: an argument or a key is `null` or `undefined`. */
export class ArgumentNullError extends ArgumentError {
  override name = "ArgumentNullError";

  constructor(paramName: string, hint?: string) {
    super("Value cannot be null.", paramName, hint);
  }
}

/** .NET's `ArgumentOutOfRangeException`: a number is not among those allowed. */
export class ArgumentOutOfRangeError extends ArgumentError {
  override name = "ArgumentOutOfRangeError";

  constructor(paramName: string, hint?: string) {
    super("Specified argument was out of the range of valid values.", paramName, hint);
  }
}

/** .NET's `KeyNotFoundException`: a dictionary has no such key. */
export class KeyNotFoundError extends Error {
  override name = "KeyNotFoundError";
}
