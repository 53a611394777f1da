// The tests of one method: one for each row of its data.
import type { Attribute, MethodSymbol } from "../bound/symbols.js";
import type * as Bound from "../bound/tree.js";
import { is, nonNull, UNKNOWN, VOID } from "../bound/types.js";
import { withTypeOf } from "../library/testing/shared.js";
import { converted, inferred, rowArguments, writtenArguments } from "./arguments.js";
import {
  attributesOf,
  MARKS,
  option,
  positional,
  reasonToSkip,
  type Subject,
  textOf,
  Untranslatable,
} from "./attributes.js";
import type { Coder } from "./code.js";
import { callOf, instanceVariable } from "./fixtures.js";
import { ROW_SOURCES, rowsOfParameters, rowsOfSource } from "./sources.js";

const WRITTEN_ROWS = ["InlineData", "TestCase", "DataRow"];
const MAX_TITLE = 100;

/** A method that is a test, and `test`, the function that defines each of its cases. */
export interface Method {
  readonly subject: Subject;
  readonly coder: Coder;
  readonly use: Bound.MethodUse;
  readonly test: Bound.Variable;
  /** Why none of the class's tests is run. */
  readonly skip: string | undefined;
}

/** `Name(1, "a")`, with the values as they are written. */
export function titleWith(name: string, text: string, values: readonly Bound.Expression[]): string {
  const written = values.map(({ syntax }) => text.slice(syntax.start, syntax.end)).join(", ");
  const list = written.replace(/\s+/g, " ");
  return `${name}(${list.length > MAX_TITLE ? `${list.slice(0, MAX_TITLE)}…` : list})`;
}

function optionsOf(
  { subject, coder, use: { symbol }, skip }: Method,
  row?: Attribute,
): Bound.Expression[] {
  const own = attributesOf(symbol, "Ignore", "Explicit", ...MARKS.xunit);
  const reason = skip ?? reasonToSkip(subject, row ? [...own, row] : own);
  const first = (name: string): Bound.Expression | undefined =>
    positional(subject, attributesOf(symbol, name)[0]).at(0);
  const thrown = first("ExpectedException");
  return coder.record({
    skip: reason === undefined ? undefined : coder.literal(reason),
    throws: thrown && coder.emit(withTypeOf(0, "$type"), [thrown]),
    repeat: first("Repeat"),
    retry: first("Retry"),
  });
}

/** C# spreads an attribute's only argument if it is an array of references. */
function valuesOf(
  subject: Subject,
  method: MethodSymbol,
  row: Attribute,
): readonly Bound.Expression[] {
  const values = positional(subject, row);
  const [only] = values;
  if (values.length !== 1 || only.kind !== "array" || only.type.kind !== "array") return values;
  const wanted = method.parameters.length === 1 ? nonNull(method.parameters[0].type) : VOID;
  const takesIt = !is(wanted, "string") && subject.catalog.elementOf(wanted) !== undefined;
  const isSpread = !takesIt && subject.catalog.isReferenceType(only.type.element);
  const unboxed = (each: Bound.Expression): Bound.Expression =>
    each.kind === "convert" && !each.isExplicit ? each.value : each;
  return isSpread ? (only.elements ?? []).map(unboxed) : values;
}

function instanceFor({ subject, coder, use }: Method): Bound.Variable {
  return use.symbol.isStatic
    ? coder.variable("_", UNKNOWN, "parameter")
    : instanceVariable(subject, coder);
}

/** One test. Without a `row`, the method has no parameters. */
function writtenCase(method: Method, row: Attribute | undefined): Bound.Expression {
  const { subject, coder, test } = method;
  const { symbol } = method.use;
  const values = row ? valuesOf(subject, symbol, row) : [];
  const use = inferred(method.use, values);
  const instance = instanceFor(method);
  let run = callOf(subject, coder, instance, use, writtenArguments(subject, coder, use, values));
  const expected = option(subject, row ?? attributesOf(symbol, "Test")[0], "ExpectedResult");
  if (expected) {
    const type = subject.catalog.argumentsAs(run.type, "Task")?.[0] ?? run.type;
    const result = is(nonNull(type), "decimal")
      ? converted(subject, symbol.owner!, expected, type)
      : expected;
    run = coder.emit("@Rows.check({ result: { value: $0 } }, $1)", [result, run]);
  }
  const title =
    textOf(option(subject, row, "TestName", "DisplayName")) ??
    (row ? titleWith(symbol.name, symbol.file!.text, values) : symbol.name);
  const lambda = coder.lambda(symbol.isStatic ? [] : [instance], run);
  const args = [test, coder.literal(title), lambda, ...optionsOf(method, row)];
  return coder.emit(args.length > 3 ? "$0($1, $2, $3)" : "$0($1, $2)", args, VOID);
}

/** A test for each of the rows that `rows` gives. */
function computedCases(method: Method, rows: Bound.Expression): Bound.Expression {
  const { subject, coder, test } = method;
  const use = inferred(method.use, []);
  const instance = instanceFor(method);
  const row = coder.variable("row", UNKNOWN, "parameter");
  const call = callOf(subject, coder, instance, use, rowArguments(subject, coder, use, row));
  const run = is(call.type, "void") ? call : coder.emit("@Rows.check($0, $1)", [row, call]);
  const lambdas = [coder.lambda([], rows), coder.lambda([instance, row], run)];
  const args = [test, coder.literal(use.symbol.name), ...lambdas, ...optionsOf(method)];
  return coder.emit(
    args.length > 4 ? "$0.each($1, $2, $3, $4)" : "$0.each($1, $2, $3)",
    args,
    VOID,
  );
}

/** What makes the code of each case. Each may throw `Untranslatable`, and leave the others whole. */
export function casesOf(method: Method): (() => Bound.Expression)[] {
  const { subject, coder } = method;
  const { symbol } = method.use;
  const cases = [
    ...attributesOf(symbol, ...WRITTEN_ROWS).map((row) => () => writtenCase(method, row)),
    ...attributesOf(symbol, ...ROW_SOURCES).map(
      (source) => () => computedCases(method, rowsOfSource(subject, coder, symbol, source)),
    ),
  ];
  const hasOwnRows = symbol.parameters.some(({ attributes = [] }) => attributes.length > 0);
  if (cases.length > 0 && !hasOwnRows) return cases;
  if (symbol.parameters.length === 0) return [() => writtenCase(method, undefined)];
  const fromParameters = (): Bound.Expression => {
    const rows = rowsOfParameters(subject, coder, symbol);
    if (rows) return computedCases(method, rows);
    throw new Untranslatable(`The data for the parameters of ${symbol.name} is not translated.`);
  };
  return [...cases, fromParameters];
}
