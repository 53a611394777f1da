// The leaves of a condition as SQL.
import { sql } from "kysely";
import { quote } from "../../paths/segments.js";
import { termsOf, valuesOf } from "../../query/model/condition.js";
import type {
  Comparison,
  OwnComparison,
  Search,
  TextOperator,
} from "../../query/model/condition.js";
import { plainValue, type Scalar } from "../../query/model/scalar.js";
import { requireFit } from "../../query/model/value-type.js";
import type { ComparisonOperator } from "../../query/types/arguments.js";
import { IGNORING_ACCENTS, IGNORING_CASE, SEARCHING, type Folding } from "../dialect/folding.js";
import { among, and, FALSE, not, or, type Sql } from "../dialect/sql.js";
import { isStorable, requireStorable, type Storable } from "../dialect/storable.js";
import { unless } from "../operands/json-path.js";
import { holdsTwin, sortOutMixed } from "../operands/look-alikes.js";
import type { Operand, OrderOperator, Row } from "../operands/operand.js";

export function comparisonSql(row: Row, comparison: Comparison): Sql {
  const { op, ignoreCase } = comparison;
  const operand = row.field(comparison.field);
  const values = valuesOf(comparison);
  const [value] = values;
  switch (op) {
    case "=":
    case "in":
      return equalsSql(operand, values, ignoreCase);
    case "!=":
    case "not in":
      if (values.length === 1 && value === null) return operand.isNotNull();
      return not(equalsSql(operand, values, ignoreCase));
    case "contains":
      return containsSql(operand, value, ignoreCase);
    case "startsWith":
    case "endsWith":
      return operand.testSingle((single) => matchSql(single, op, value as string, ignoreCase));
    default:
      if (value === null) return FALSE;
      if (ignoreCase) return foldedOrderSql(operand, op, value as string);
      return operand.compare(op, fitting(operand, op, value));
  }
}

/** A comparison by which the scope hides rows. As in memory, a near miss is an error. */
export function hidingSql(row: Row, comparison: Comparison): Sql {
  const operand = row.field(comparison.field);
  const values = valuesOf(comparison).filter((value) => value !== null) as Storable[];
  const mixed = sortOutMixed(operand, valuesOf(comparison));
  const narrowed = mixed && ({ ...comparison, value: mixed.own } as Comparison);
  const test = comparisonSql(row, narrowed ?? comparison);
  if (values.length === 0) return test;
  const isNearMiss = mixed
    ? holdsTwin(operand, mixed.type, values)
    : operand.holdsLookAlike(values);
  const problem = "holds in another type what the scope gives: give it the same type";
  return isNearMiss ? unless(isNearMiss, problem, test, operand.sql, operand.site) : test;
}

export function equalsSql(operand: Operand, values: readonly Scalar[], ignoreCase?: boolean): Sql {
  const listed = values.filter((value) => value !== null);
  const tests =
    listed.length > 0 ? [operand.testSingle((single) => isInSql(single, listed, ignoreCase))] : [];
  return or(values.includes(null) ? [...tests, operand.isNull()] : tests);
}

/** A test that an index can serve, and that holds wherever the comparison does. */
export function indexHintSql(row: Row, comparison: Comparison): Sql | undefined {
  const { op, field, ignoreCase } = comparison;
  const values = valuesOf(comparison);
  const isPlain = values.length > 0 && values.every((value) => value !== null && isStorable(value));
  if ((op !== "=" && op !== "in") || ignoreCase || !isPlain) return undefined;
  return row.field(field).indexHint(values as Storable[]);
}

export function searchSql(row: Row, search: Search): Sql {
  const folding = search.ignoreAccents ? IGNORING_ACCENTS : SEARCHING;
  const holds = (operand: Operand, term: string): Sql => {
    const needle = folding.fold(requireStorable(operand.site.field, term));
    const text = operand.searched(needle);
    return text ? foldedMatchSql(operand, text, "contains", needle, folding) : FALSE;
  };
  const inSomeField = (term: string): Sql =>
    or(search.fields.map((field) => row.field(field).someValue((value) => holds(value, term))));
  return and(termsOf(search).map(inSomeField));
}

export function ownSql(row: Row, comparison: OwnComparison): Sql {
  const { op, field } = comparison;
  const operand = row.field(field);
  const { operators, dialect, uses } = operand.site.statement;
  const toSql = operators.get(op);
  if (!toSql) {
    return operand.refuse(`is compared by the operator ${quote(op)}, which the source lacks`);
  }
  uses.push({ field });
  const parameters = valuesOf(comparison).map((value) =>
    dialect.parameter(value === null ? null : plainValue(requireStorable(field, value))),
  );
  const test = toSql(sql`${operand.plain()}`, sql.join(parameters));
  return and([operand.isNotNull(), sql`(${test})`]);
}

/** The database would convert a value of another type to the column's, as memory would not. */
function fitting(operand: Operand, op: ComparisonOperator, value: NonNullable<Scalar>): Storable {
  const { field } = operand.site;
  const storable = requireStorable(field, value);
  requireFit(field, operand.typeFor(storable), op, storable);
  return storable;
}

function isInSql(
  operand: Operand,
  values: readonly NonNullable<Scalar>[],
  ignoreCase?: boolean,
): Sql {
  const storables = values.map((value) => fitting(operand, "=", value));
  if (!ignoreCase) return operand.isIn(storables);
  const needles = (storables as string[]).map(IGNORING_CASE.fold);
  return operand.testText((text) => {
    const { dialect } = operand.site.statement;
    const folded =
      dialect.fold(text, needles, IGNORING_CASE) ?? refuseFolding(operand, IGNORING_CASE);
    const hint = needles.length === 1 ? dialect.sieve(text, needles[0], IGNORING_CASE) : [];
    return and([
      ...hint,
      among(
        folded,
        needles.map((needle) => sql`${needle}`),
      ),
    ]);
  });
}

function containsSql(operand: Operand, value: Scalar, ignoreCase?: boolean): Sql {
  const isSought = (element: Operand): Sql =>
    value === null ? element.isNull() : isInSql(element, [value], ignoreCase);
  const test = operand.ifList(
    (list) => list.someValue(isSought),
    (single) =>
      typeof value === "string"
        ? matchSql(single, "contains", value, ignoreCase)
        : single.notAList(),
  );
  const hint = value === null || ignoreCase ? undefined : operand.memberHint(value as Storable);
  return hint ? and([test, hint]) : test;
}

function matchSql(operand: Operand, op: TextOperator, value: string, ignoreCase?: boolean): Sql {
  fitting(operand, op, value);
  return operand.testText((text) =>
    ignoreCase
      ? foldedMatchSql(operand, text, op, IGNORING_CASE.fold(value), IGNORING_CASE)
      : operand.site.statement.dialect.matches(text, op, value),
  );
}

function foldedMatchSql(
  operand: Operand,
  text: Sql,
  op: TextOperator,
  needle: string,
  folding: Folding,
): Sql {
  const { dialect } = operand.site.statement;
  const test = dialect.matchesFolded(text, op, needle, folding) ?? refuseFolding(operand, folding);
  return and([...dialect.sieve(text, needle, folding), test]);
}

function foldedOrderSql(operand: Operand, op: OrderOperator, value: string): Sql {
  fitting(operand, op, value);
  const { foldWhole, name } = operand.site.statement.dialect;
  if (!foldWhole) return operand.refuse(`cannot be compared by ${op} with ignoreCase on ${name}`);
  const needle = IGNORING_CASE.fold(value);
  return operand.asText().testText((text) => sql`${foldWhole(text)} ${sql.raw(op)} ${needle}`);
}

function refuseFolding(operand: Operand, folding: Folding): never {
  const { name } = operand.site.statement.dialect;
  return operand.refuse(
    folding.dropsAccents
      ? `cannot be searched with ignoreAccents on ${name}`
      : `is compared with too many different letters for ${name} to ignore their case`,
  );
}
