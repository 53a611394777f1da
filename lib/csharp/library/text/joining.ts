import {
  isSimple,
  list,
  numberLiteral,
  stringLiteral,
  templateLiteral,
  type Code,
} from "../../output/code.js";
import { js } from "../../output/template.js";
import { FormatError } from "../../runtime/errors.js";
import { readComposite, type FormatItem } from "../../runtime/text/composite-format.js";
import type { Context, Value } from "../../types/tables.js";
import { INT, is, isNumber, nonNull, OBJECT, UNKNOWN } from "../../types/type.js";
import { helper, method, typed } from "../entries.js";
import { isHeldAsArray } from "../values/comparison.js";
import { embedded, isPlainText, text } from "../values/text.js";

/** `string.Format`. A constant format becomes a template literal, if that runs the same code. */
export function composite(context: Context, format: Value, args: Value): Code {
  const values = args.elements;
  if (!values) {
    context.leaveToRunTime(OBJECT, "text");
    return js`${context.use("formatText")}(${format}, ...${args})`;
  }
  const parts = constantParts(format, values.length);
  if (!parts)
    return helper(
      context,
      "formatText",
      format,
      ...values.map((value) => formattable(context, value)),
    );
  const fill = (holes: readonly Value[]): Code =>
    templateLiteral(
      parts.map((part) =>
        typeof part === "string" ? part : hole(context, holes[part.index], part),
      ),
    );
  if (readsEachOnceInOrder(parts, values)) return fill(values);
  const bind = (bound: readonly Value[]): Code =>
    bound.length === values.length
      ? fill(bound)
      : context.once(values[bound.length], (value) => bind([...bound, value]));
  return bind([]);
}

function constantParts(format: Value, count: number): (string | FormatItem)[] | undefined {
  try {
    return typeof format.constant === "string" ? readComposite(format.constant, count) : undefined;
  } catch (error) {
    if (error instanceof FormatError) return undefined; // The output throws it, as .NET does.
    throw error;
  }
}

function readsEachOnceInOrder(
  parts: readonly (string | FormatItem)[],
  values: readonly Value[],
): boolean {
  const read = parts.flatMap((part) => (typeof part === "string" ? [] : [values[part.index]]));
  const [costlyRead, costly] = [read, values].map((some) =>
    some.filter((value) => !isSimple(value)),
  );
  return (
    costlyRead.length === costly.length &&
    costly.every((value, index) => value === costlyRead[index])
  );
}

function hole(context: Context, value: Value, { format, alignment }: FormatItem): Code {
  const width = { ...typed(numberLiteral(alignment), INT), constant: alignment };
  return embedded(context, value, format, alignment ? width : undefined);
}

/** The value, if its format can be applied at run time, and else its text. */
function formattable(context: Context, value: Value): Code {
  const type = nonNull(value.type);
  if (is(type, "float", "decimal", "DateOnly", "TimeOnly")) {
    context.warn(
      "This format is not a constant, so an argument with no format of its own may print other digits. Use a constant.",
    );
    return value;
  }
  if (is(type, "object") || type.kind === "unknown") context.leaveToRunTime(type, "text");
  else if (!isNumber(type) && !is(type, "DateTime", "TimeSpan", "BigInteger"))
    return text(context, value);
  return value;
}

/** `string.Join` over a sequence. */
export function joinSequence(context: Context, separator: Code, values: Value): Code {
  const sequence = nonNull(values.type);
  const element =
    sequence.kind === "array"
      ? sequence.element
      : (context.argumentsAs(sequence, "IEnumerable")?.[0] ?? UNKNOWN);
  const texts = isPlainText(nonNull(element))
    ? undefined
    : context.lambda({ item: element }, (item) => text(context, item));
  if (isHeldAsArray(sequence))
    return method(texts ? method(values, "map", texts) : values, "join", separator);
  const query = context.query(values);
  return method(texts ? method(query, "select", texts) : query, "stringJoin", separator);
}

/** `string.Join` over `params`. */
export function joinArguments(context: Context, separator: Value | undefined, args: Value): Code {
  const values = args.elements;
  if (!values) return joinSequence(context, separator ?? stringLiteral(""), args);
  if (values.length === 1 && values[0].type.kind === "unknown" && separator) {
    return joinSequence(context, separator, values[0]);
  }
  const texts = values.map((value) => embedded(context, value));
  if (!separator) return templateLiteral(texts);
  return js`[${list(texts)}].join(${separator})`;
}
