// Gives a test the values of an attribute or of a row, converted as a test runner converts them.
import type { MemberUse, Type, TypeSymbol, VariableSymbol } from "../bound/symbols.js";
import type * as Bound from "../bound/tree.js";
import { contains, describe, is, isNumber, nonNull, OBJECT } from "../bound/types.js";
import type { Emit } from "../library/contract.js";
import { isLong } from "../library/entries.js";
import type * as Syntax from "../syntax/nodes.js";
import { asserted } from "../tree/build.js";
import { js } from "../tree/template.js";
import { type Subject, Untranslatable } from "./attributes.js";
import type { Coder } from "./code.js";

const PARSED = ["DateTime", "DateTimeOffset", "DateOnly", "TimeOnly", "TimeSpan", "Guid"];

/** `Type.Parse(text)`. */
function parsing(type: string, value: Syntax.Expression): Syntax.Call {
  const span = { start: value.start, end: value.end };
  const target: Syntax.MemberAccess = {
    ...span,
    kind: "member",
    target: { ...span, kind: "name", name: type, typeArguments: [] },
    name: "Parse",
    nameStart: span.start,
    typeArguments: [],
    conditional: false,
  };
  return { ...span, kind: "call", target, arguments: [{ ...span, kind: "argument", value }] };
}

/** An attribute's argument as a value of `type`. `owner` is the class in which it stands. */
export function converted(
  { program, catalog }: Subject,
  owner: TypeSymbol,
  value: Bound.Expression,
  type: Type,
): Bound.Expression {
  const { constant } = value;
  const inner = nonNull(type);
  const written = value.syntax as Syntax.Expression;
  const isText = typeof constant === "string";
  if (is(inner, "decimal") && (isText || isNumber(value.type))) {
    const text = is(value.type, "double") ? `${+Number(constant).toPrecision(15)}` : `${constant}`;
    return { kind: "literal", syntax: written, type: inner, constant: text, text };
  }
  const syntax = isText && is(inner, ...PARSED) ? parsing(describe(inner), written) : written;
  const { code, errors } = program.bindExpression(syntax, owner, type);
  if (errors.length === 0) return code as Bound.Expression;
  const isNumeric = (each: Type): boolean => isNumber(catalog.underlyingOf(each));
  if (!isNumeric(value.type) || !isNumeric(inner)) throw new Untranslatable(errors[0].message);
  const cast = { conversion: "numeric", isExplicit: true, context: undefined } as const;
  return { kind: "convert", syntax: written, type: inner, value, ...cast };
}

/** The method with a type for each of its type parameters: that of its value, or `object`. */
export function inferred(
  use: Bound.MethodUse,
  values: readonly Bound.Expression[],
): Bound.MethodUse {
  const { typeParameters, parameters } = use.symbol;
  const typeArguments = typeParameters.map((symbol) => {
    const isOwn = (part: Type): boolean => part.kind === "parameter" && part.symbol === symbol;
    const at = parameters.findIndex(({ type }) => contains(type, isOwn));
    const [wanted, given] = [parameters[at]?.type, values[at]?.type];
    if (!given || given.kind === "null") return OBJECT;
    if (wanted.kind === "array" && given.kind === "array") return given.element;
    return isOwn(wanted) ? given : OBJECT;
  });
  return { ...use, typeArguments };
}

function leftOut({ program }: Subject, parameter: VariableSymbol, index: number): Bound.Argument {
  const body = program.bodies.get(parameter);
  if (!body?.code || body.errors.length > 0) {
    throw new Untranslatable(`No value is given for the parameter ${parameter.name}.`);
  }
  return { index, value: body.code as Bound.Expression, form: "default" };
}

/** The arguments of a method or a constructor, from those of an attribute that stands in `owner`. */
export function writtenArguments(
  subject: Subject,
  coder: Coder,
  use: Bound.MethodUse,
  values: readonly Bound.Expression[],
  owner = use.symbol.owner!,
): Bound.Argument[] {
  const { name, parameters } = use.symbol;
  if (values.length > parameters.length && parameters.at(-1)?.modifier !== "params") {
    throw new Untranslatable(`There are more values than ${name} has parameters.`);
  }
  return parameters.map((parameter, index): Bound.Argument => {
    const type = subject.catalog.substitute(parameter.type, use);
    const rest = values.slice(index);
    const isWhole = rest.length === 1 && ["array", "null"].includes(rest[0].type.kind);
    if (parameter.modifier === "params" && type.kind === "array" && !isWhole) {
      const elements = rest.map((value) => converted(subject, owner, value, type.element));
      const value = { kind: "array", syntax: coder.syntax, type, sizes: [], elements } as const;
      return { index, value, form: "params" };
    }
    if (rest.length === 0) return leftOut(subject, parameter, index);
    return { index, value: converted(subject, owner, rest[0], type), form: "written" };
  });
}

/** A row holds each value as its source wrote it, perhaps as an `int` for a `decimal`. */
function readingRow(parameter: VariableSymbol, index: number, type: Type): Emit {
  return ({ context, args: [row] }) => {
    const inner = nonNull(type);
    let value = js`${row}.values[${index}]`;
    if (parameter.modifier === "params") value = js`@Rows.rest(${row}, ${index})`;
    else if (is(inner, "decimal")) value = js`@Rows.widened(${value}, (n) => new @Decimal(n))`;
    else if (is(inner, "BigInteger") || (context.isExact && isLong(inner))) {
      value = js`@Rows.widened(${value}, BigInt)`;
    }
    return asserted(value, context.typeNode(type));
  };
}

/** The arguments of a method, from a row that is made when the tests are defined. */
export function rowArguments(
  { catalog }: Subject,
  coder: Coder,
  use: MemberUse<Bound.MethodUse["symbol"]>,
  row: Bound.Variable,
): Bound.Argument[] {
  return use.symbol.parameters.map((parameter, index) => {
    const type = catalog.substitute(parameter.type, use);
    const value = coder.emit(readingRow(parameter, index, type), [row], type);
    return { index, value, form: "written" };
  });
}
