import { is } from "../../bound/types.js";
import { type Code, literal } from "../../tree/build.js";
import { js } from "../../tree/template.js";
import type { Call, Emit, LibraryType, Members } from "../contract.js";
import { each, helper, warned } from "../entries.js";
import { KEYS_READ_OTHERWISE, text } from "../values/text.js";

/** An exception: its base, the class that holds it, and its message if the class lacks a default. */
type Row = readonly [name: string, base: string, held: string, message?: string];

const ROWS: readonly Row[] = [
  ["ApplicationException", "Exception", "@ApplicationError"],
  [
    "NullReferenceException",
    "SystemException",
    "TypeError",
    "Object reference not set to an instance of an object.",
  ],
  [
    "InvalidOperationException",
    "SystemException",
    "@InvalidOperationError",
    "Operation is not valid due to the current state of the object.",
  ],
  ["InvalidCastException", "SystemException", "@InvalidCastError", "Specified cast is not valid."],
  [
    "KeyNotFoundException",
    "SystemException",
    "@KeyNotFoundError",
    "The given key was not present in the dictionary.",
  ],
  ["FormatException", "SystemException", "@FormatError"],
  ["ArithmeticException", "SystemException", "@ArithmeticError"],
  ["OverflowException", "ArithmeticException", "@OverflowError"],
  ["DivideByZeroException", "ArithmeticException", "@DivideByZeroError"],
  ["IndexOutOfRangeException", "SystemException", "@IndexOutOfRangeError"],
  ["NotSupportedException", "SystemException", "@NotSupportedError"],
  ["TimeoutException", "SystemException", "@TimeoutError"],
  ["NotImplementedException", "SystemException", "@NotImplementedError"],
  ["OperationCanceledException", "SystemException", "@OperationCanceledError"],
  ["TaskCanceledException", "OperationCanceledException", "@TaskCanceledError"],
  [
    "PlatformNotSupportedException",
    "NotSupportedException",
    "@PlatformNotSupportedError",
    "Operation is not supported on this platform.",
  ],
  [
    "UnauthorizedAccessException",
    "SystemException",
    "@UnauthorizedAccessError",
    "Attempted to perform an unauthorized operation.",
  ],
  [
    "UnreachableException",
    "Exception",
    "@UnreachableError",
    "The program executed an instruction that was thought to be unreachable.",
  ],
  [
    "ValidationException",
    "Exception",
    "@ValidationError",
    "Exception of type 'System.ComponentModel.DataAnnotations.ValidationException' was thrown.",
  ],
  [
    "InvalidDataException",
    "SystemException",
    "@InvalidDataError",
    "Found invalid data while decoding.",
  ],
  ["IOException", "SystemException", "@IOError", "I/O error occurred."],
  [
    "FileNotFoundException",
    "IOException",
    "@FileNotFoundError",
    "Unable to find the specified file.",
  ],
  [
    "EndOfStreamException",
    "IOException",
    "@EndOfStreamError",
    "Attempted to read past the end of the stream.",
  ],
  [
    "RankException",
    "SystemException",
    "@RankError",
    "Attempted to operate on an array with the incorrect number of dimensions.",
  ],
  [
    "OutOfMemoryException",
    "SystemException",
    "@OutOfMemoryError",
    "Insufficient memory to continue the execution of the program.",
  ],
];

function exception([name, base, held, message]: Row, members?: Members): LibraryType {
  return {
    name,
    bases: base ? [base] : [],
    typescript: held,
    test: `$this instanceof ${held}`,
    members: {
      "new()": `new ${held}(${message ? `"${message}"` : ""})`,
      "new(string? message)": `new ${held}($0)`,
      "new(string? message, Exception? innerException)": `new ${held}($0, { cause: $1 })`,
      ...members,
    },
  };
}

/** A guard such as `ThrowIfNegative`, whose message names the expression that it was given. */
function guard(test: string, complaint: string): Emit {
  return ({ args, fill }) => {
    const name = args[0].written ?? "value";
    return js`@checkRange(${fill(test)}, ${args[0]}, ${name}, ${fill(complaint)})`;
  };
}

const RANGE_GUARDS = Object.entries({
  Negative: ["$0 >= 0", '"must be a non-negative value"'],
  Zero: ["$0 !== 0", '"must be a non-zero value"'],
  NegativeOrZero: ["$0 > 0", '"must be a non-negative and non-zero value"'],
  LessThan: ["$0 >= $1", "`must be greater than or equal to '${$1}'`"],
  LessThanOrEqual: ["$0 > $1", "`must be greater than '${$1}'`"],
  GreaterThan: ["$0 <= $1", "`must be less than or equal to '${$1}'`"],
  GreaterThanOrEqual: ["$0 < $1", "`must be less than '${$1}'`"],
});

function requiring(demand: string): Emit {
  return ({ args: [value, name] }) =>
    helper(
      "checkArgument",
      value,
      name ?? literal(value.written ?? "value"),
      demand ? literal(demand) : undefined,
    );
}

/** The errors of JavaScript and of truelinq are worded as .NET's only in part. */
function message({ context, receiver: { type }, fill }: Call): Code {
  const mayBeAny = is(type, "Exception", "SystemException");
  if (mayBeAny || is(type, "ArgumentException", "KeyNotFoundException")) {
    context.warnIf(
      [KEYS_READ_OTHERWISE],
      "A key in a dictionary's exception is written as JavaScript writes it: [1,2] for (1, 2). Print the key yourself.",
    );
  }
  const mayDiffer =
    mayBeAny ||
    is(
      type,
      "NullReferenceException",
      "ArgumentException",
      "ArgumentNullException",
      "ArgumentOutOfRangeException",
    );
  return fill(mayDiffer ? "@messageOf($this)" : "$this.message");
}

export const exceptionTypes: readonly LibraryType[] = [
  exception(["Exception", "", "Error", "Exception of type 'System.Exception' was thrown."], {
    "string Message": message,
    "Exception? InnerException": "$this.cause as Error | undefined",
    "string? StackTrace": warned(
      "A stack trace differs in the output. Print the Message.",
      "$this.stack",
    ),
  }),
  // Nothing marks an error as one of these, so there is no test for it.
  { name: "SystemException", bases: ["Exception"], typescript: "Error", members: {} },
  ...ROWS.map((row) => exception(row)),
  {
    ...exception(["ObjectDisposedException", "InvalidOperationException", "@ObjectDisposedError"]),
    members: {
      "new(string? objectName, string? message = default)": "new @ObjectDisposedError($args)",
      "string ObjectName": "$this.objectName",
      "static void ThrowIf(bool condition, object instance)":
        "$0 && @raise(new @ObjectDisposedError(@typeNameOf($1)))",
    },
  },
  {
    ...exception(["AggregateException", "Exception", "@AggregatedError"]),
    members: {
      "new(string? message)": "new @AggregatedError([], $0)",
      ...each(["params Exception[]", "IEnumerable<Exception>"], (errors) => ({
        [`new(${errors} innerExceptions)`]: "new @AggregatedError($0)",
        [`new(string? message, ${errors} innerExceptions)`]: "new @AggregatedError($1, $0)",
      })),
      "ReadOnlyCollection<Exception> InnerExceptions": "$this.errors",
    },
  },
  exception(
    [
      "ArgumentException",
      "SystemException",
      "@ArgumentError",
      "Value does not fall within the expected range.",
    ],
    {
      "new(string? message, string? paramName)": "new @ArgumentError($0!, $1)",
      "new(string? message)": "new @ArgumentError($0!)",
      "new(string? message, Exception? innerException)":
        "Object.assign(new @ArgumentError($0!), { cause: $1 })",
      "string? ParamName": "$this.paramName",
      "static void ThrowIfNullOrEmpty(string? argument, string paramName = default)":
        requiring("text"),
      "static void ThrowIfNullOrWhiteSpace(string? argument, string paramName = default)":
        requiring("visible text"),
    },
  ),
  {
    ...exception(["ArgumentNullException", "ArgumentException", "@ArgumentNullError"]),
    members: {
      "new()": 'new @ArgumentNullError("")',
      "new(string paramName)": "new @ArgumentNullError($0)",
      "new(string paramName, string message)": "@nullArgument($0, $1)",
      "static void ThrowIfNull(object? argument, string paramName = default)": requiring(""),
    },
  },
  {
    ...exception(["ArgumentOutOfRangeException", "ArgumentException", "@ArgumentOutOfRangeError"]),
    members: {
      "new()": 'new @ArgumentOutOfRangeError("")',
      "new(string paramName)": "new @ArgumentOutOfRangeError($0)",
      "new(string paramName, string message)": "@outOfRange($0, $1)",
      "new(string paramName, object? actualValue, string? message)": ({
        context,
        args: [name, value, message],
      }) => helper("outOfRange", name, message, text(context, value)),
      ...each(RANGE_GUARDS, ([name, [test, complaint]]) => ({
        [`static void ThrowIf${name}(double value${test.includes("$1") ? ", double other" : ""})`]:
          guard(test, complaint),
      })),
    },
  },
];
