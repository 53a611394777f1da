import { INT, is, isNumber, nonNull, OBJECT, UNKNOWN } from "../../bound/types.js";
import { FormatError } from "../../runtime/errors.js";
import { readComposite, type FormatItem } from "../../runtime/text/composite-format.js";
import { array, type Code, literal, method, templateLiteral } from "../../tree/build.js";
import { js } from "../../tree/template.js";
import type { Context, Value } from "../contract.js";
import { helper, typed } from "../entries.js";
import { isHeldAsArray } from "../values/comparison.js";
import { embedded, isPlainText, text } from "../values/text.js";

/** `string.Format`. A constant format becomes a template literal, if that runs the same code. */
export function composite(context: Context, format: Value, args: Value): Code {
  const values = args.elements;
  if (!values) {
    context.leaveToRunTime(OBJECT, "text");
    return js`@formatText(${format}, ...${args})`;
  }
  const parts = constantParts(format, values.length);
  if (!parts)
    return helper("formatText", format, ...values.map((value) => formattable(context, value)));
  return templateLiteral(
    parts.map((part) =>
      typeof part === "string" ? part : hole(context, values[part.index], part),
    ),
  );
}

function constantParts(format: Value, count: number): (string | FormatItem)[] | undefined {
  try {
    return typeof format.constant === "string" ? readComposite(format.constant, count) : undefined;
  } catch (error) {
    if (error instanceof FormatError) return undefined; // The output throws it, as .NET does.
    throw error;
  }
}

function hole(context: Context, value: Value, { format, alignment }: FormatItem): Code {
  const width = { ...typed(literal(alignment), INT), constant: alignment };
  return embedded(context, value, format, alignment ? width : undefined);
}

/** The value, if its format can be applied at run time, and else its text. */
function formattable(context: Context, value: Value): Code {
  const type = nonNull(value.type);
  if (is(type, "float", "DateOnly", "TimeOnly")) {
    context.warn(
      "This format is not a constant, so an argument with no format of its own may print other digits. Use a constant.",
    );
    return value;
  }
  if (is(type, "object") || type.kind === "unknown") context.leaveToRunTime(type, "text");
  else if (!isNumber(type) && !is(type, "DateTime", "TimeSpan", "BigInteger", "decimal"))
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
    : context.lambda({ item: element }, (item) =>
        text(context, { ...item, isDoubtful: values.isDoubtful }),
      );
  if (isHeldAsArray(sequence))
    return method(texts ? method(values, "map", texts) : values, "join", separator);
  const query = context.query(values);
  return method(texts ? method(query, "select", texts) : query, "stringJoin", separator);
}

/** `string.Join` over `params`. */
export function joinArguments(context: Context, separator: Value | undefined, args: Value): Code {
  const values = args.elements;
  if (!values) return joinSequence(context, separator ?? literal(""), args);
  if (values.length === 1 && values[0].type.kind === "unknown" && separator) {
    return joinSequence(context, separator, values[0]);
  }
  const texts = values.map((value) => embedded(context, value));
  if (!separator) return templateLiteral(texts);
  return method(array(texts), "join", separator);
}
