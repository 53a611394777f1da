// The rows that are only known when the tests run: those of members, classes and parameters.
import type { Attribute, MethodSymbol, Type, VariableSymbol } from "../bound/symbols.js";
import type * as Bound from "../bound/tree.js";
import { declarationOf, describe, is, isInteger, nonNull } from "../bound/types.js";
import { converted, writtenArguments } from "./arguments.js";
import {
  attributesOf,
  option,
  positional,
  type Subject,
  textOf,
  typeIn,
  Untranslatable,
} from "./attributes.js";
import type { Coder } from "./code.js";
import { instanceOf } from "./fixtures.js";

export const ROW_SOURCES = ["MemberData", "ClassData", "TestCaseSource", "DynamicData"];

/** What an attribute names: a static field, property or method, or a class that is a sequence. */
function sourceOf(
  subject: Subject,
  coder: Coder,
  method: MethodSymbol,
  attribute: Attribute,
): Bound.Expression {
  const { catalog } = subject;
  const values = positional(subject, attribute);
  const nameAt = values.findIndex((value) => textOf(value) !== undefined);
  const owner =
    [option(subject, attribute, "MemberType"), ...values].map(typeIn).find(Boolean) ?? subject.type;
  if (nameAt < 0) return instanceOf(subject, coder, owner);

  const name = textOf(values[nameAt])!;
  // xUnit lists a method's arguments, and NUnit takes them as one array.
  const rest = attribute.name === "DynamicData" ? [] : values.slice(nameAt + 1);
  const args = rest.length === 1 && rest[0].kind === "array" ? (rest[0].elements ?? []) : rest;
  const uses = catalog.membersOf(owner, name).filter(({ symbol }) => symbol.isStatic);
  const use =
    uses.find(
      ({ symbol }) => symbol.kind !== "method" || symbol.parameters.length === args.length,
    ) ?? uses.at(0);
  if (!use) throw new Untranslatable(`${describe(owner)} has no static member ${name}.`);
  const type = catalog.typeOf(use);
  if (use.symbol.kind !== "method") {
    return { kind: "member", syntax: coder.syntax, type, member: use as Bound.Member["member"] };
  }
  const called = use as Bound.MethodUse;
  return coder.call(
    undefined,
    called,
    writtenArguments(subject, coder, called, args, method.owner),
    type,
  );
}

/** The template that makes rows of a source. An item that is an array may be one argument, or all of them. */
function readingOf({ catalog }: Subject, source: Type, { parameters }: MethodSymbol): string {
  const item = nonNull(catalog.elementOf(source) ?? source);
  const isRow = item.kind === "array" || is(item, "object", "NUnit.Framework.TestCaseData");
  if (parameters.length !== 1) return "@Rows.from($0)";
  if (!isRow) return '@Rows.from($0, "value")';
  const wanted = nonNull(parameters[0].type);
  const takesCollection = !is(wanted, "string") && catalog.elementOf(wanted) !== undefined;
  if (!takesCollection || (item.kind === "array" && is(item.element, "object")))
    return "@Rows.from($0)";
  return item.kind === "array" ? '@Rows.from($0, "value")' : '@Rows.from($0, "collection")';
}

export function rowsOfSource(
  subject: Subject,
  coder: Coder,
  method: MethodSymbol,
  attribute: Attribute,
): Bound.Expression {
  const source = sourceOf(subject, coder, method, attribute);
  return coder.emit(readingOf(subject, source.type, method), [source]);
}

/** What `[Values]` gives when it lists none. */
function everyValueOf(coder: Coder, { name, type }: VariableSymbol): Bound.Expression[] {
  const { syntax } = coder;
  const inner = nonNull(type);
  const symbol = declarationOf(inner);
  const none: Bound.Expression[] =
    type.kind === "nullable" ? [{ kind: "literal", syntax, type, constant: null }] : [];
  if (is(inner, "bool")) return [coder.literal(true), coder.literal(false), ...none];
  if (symbol?.form !== "enum") throw new Untranslatable(`List the values of ${name}.`);
  const members = symbol.members.map((member): Bound.Expression => {
    const use = { symbol: member, owner: symbol.type, typeArguments: [] };
    return { kind: "member", syntax, type: inner, member: use as Bound.Member["member"] };
  });
  return [...members, ...none];
}

function choicesOf(
  subject: Subject,
  coder: Coder,
  method: MethodSymbol,
  parameter: VariableSymbol,
  attribute: Attribute,
): Bound.Expression {
  const values = positional(subject, attribute);
  if (attribute.name === "ValueSource") return sourceOf(subject, coder, method, attribute);
  if (attribute.name === "Values") {
    const listed = values.map((value) => converted(subject, method.owner!, value, parameter.type));
    return coder.emit("[$args]", listed.length > 0 ? listed : everyValueOf(coder, parameter));
  }
  const numbers = values.map(({ constant }) => Number(constant));
  if (attribute.name === "Range") {
    return coder.emit(
      "@Rows.range($args)",
      numbers.map((number) => coder.literal(number)),
    );
  }
  const isWhole = isInteger(parameter.type);
  const limit = !isWhole ? 1 : is(parameter.type, "byte", "sbyte") ? 127 : 2 ** 31 - 1;
  const bounds = numbers.length === 1 ? [0, limit, ...numbers] : numbers;
  const settings = coder.record({
    isWhole: isWhole ? undefined : coder.literal(false),
    isDistinct: option(subject, attribute, "Distinct"),
    seed: coder.literal(method.parameters.indexOf(parameter)),
  });
  return coder.emit("@Rows.random($args)", [
    ...bounds.map((number) => coder.literal(number)),
    ...settings,
  ]);
}

/** NUnit's rows from the attributes of the parameters, if each has some. */
export function rowsOfParameters(
  subject: Subject,
  coder: Coder,
  method: MethodSymbol,
): Bound.Expression | undefined {
  const choices = method.parameters.map((parameter) =>
    attributesOf(parameter, "Values", "ValueSource", "Range", "Random").map((attribute) =>
      choicesOf(subject, coder, method, parameter, attribute),
    ),
  );
  if (choices.length === 0 || choices.some((lists) => lists.length === 0)) return undefined;
  const lists = choices.map((each) =>
    each.length > 1 ? coder.emit("[$args].flat()", each) : each[0],
  );
  const isSequential = attributesOf(method, "Sequential").length > 0;
  return coder.emit(isSequential ? "@Rows.sequential($args)" : "@Rows.combinations($args)", lists);
}
