// Conditions as SQL. An expression here may be NULL, which always stands for false.
import { sql } from "kysely";
import { startsWith, type Segments } from "../paths/segments.js";
import type { Comparison, Condition } from "../query/model/condition.js";
import { mismatch, type Reference } from "../query/model/reference.js";
import type { Scalar } from "../query/model/scalar.js";
import { requireFit } from "../query/model/value-type.js";
import type { ComparisonOperator } from "../query/types/arguments.js";
import type { Sql } from "./flavor.js";
import { columnSql, selectFrom, targetOf, type Context, type Target } from "./context.js";
import { requireStorable } from "./storable.js";

const LONGEST_CHAIN = 4;

export function conditionSql(context: Context, condition: Condition): Sql {
  switch (condition.kind) {
    case "compare":
      return comparisonSql(context, condition);
    case "own":
      throw mismatch(condition.field, "is tested by an operator that the source lacks");
    case "search":
      return chain(
        "or",
        condition.fields.map((field) => searchSql(context, field, condition.term)),
      );
    case "and":
    case "or": {
      const parts = [...condition.parts].sort((left, right) => heightOf(left) - heightOf(right));
      return chain(
        condition.kind,
        parts.map((part) => conditionSql(context, part)),
      );
    }
    case "not":
      return not(conditionSql(context, condition.part));
    case "any":
      return exists(context, condition.field, (child) => conditionSql(child, condition.part));
    case "all":
      return not(
        exists(context, condition.field, (child) => not(conditionSql(child, condition.part))),
      );
  }
}

/**
 * SQLite refuses an expression more than 1,000 deep, and nests `a or b or c` to the left. So a long
 * chain is split in halves, and the last part, which callers make the deepest, stays at the top.
 */
function chain(operator: "and" | "or", parts: readonly Sql[]): Sql {
  if (parts.length === 0) return operator === "and" ? sql`true` : sql`false`;
  if (parts.length === 1) return parts[0];
  if (parts.length <= LONGEST_CHAIN) return sql`(${sql.join(parts, sql.raw(` ${operator} `))})`;
  const half = parts.length >> 1;
  const groups = [parts.slice(0, half), parts.slice(half, -1), parts.slice(-1)];
  return chain(
    operator,
    groups.map((group) => chain(operator, group)),
  );
}

function heightOf(condition: Condition): number {
  if ("part" in condition) return 1 + heightOf(condition.part);
  return "parts" in condition ? 1 + Math.max(0, ...condition.parts.map(heightOf)) : 0;
}

export function equalsSql(context: Context, target: Target, value: Scalar): Sql {
  if (value === null) return sql`${target.sql} is null`;
  return sql`${target.sql} = ${parameter(context, target, value)}`;
}

/** SQL's own NOT would leave a NULL as it is, and so lose the row. */
function not(test: Sql): Sql {
  return sql`(${test}) is not true`;
}

function parameter(
  { flavor }: Context,
  { field, column }: Target,
  value: NonNullable<Scalar>,
  op: ComparisonOperator = "=",
): Sql {
  // The database would convert the value to the column's type, as memory would not.
  requireFit(field, column.type, op, value);
  return flavor.parameter(requireStorable(field, value));
}

function comparisonSql(context: Context, { field, op, value }: Comparison): Sql {
  const target = targetOf(context, field);
  switch (op) {
    case "=":
      return equalsSql(context, target, value);
    case "!=":
      return value === null
        ? sql`${target.sql} is not null`
        : not(equalsSql(context, target, value));
    case "in":
      return inSql(context, target, value);
    case "not in":
      return not(inSql(context, target, value));
    case "contains":
    case "startsWith":
    case "endsWith": {
      if (typeof value !== "string") throw mismatch(field, "is not a list");
      requireFit(field, target.column.type, op, value);
      // A column that is said to hold strings may be an enum or a UUID.
      const text = target.column.type ? asText(target) : target.sql;
      return context.flavor.matches(text, op, requireStorable(field, value));
    }
    default:
      if (value === null) return sql`false`;
      return sql`${target.sql} ${sql.raw(op)} ${parameter(context, target, value, op)}`;
  }
}

function inSql(context: Context, target: Target, values: readonly Scalar[]): Sql {
  const listed = values.flatMap((value) =>
    value === null ? [] : parameter(context, target, value),
  );
  const tests = listed.length > 0 ? [sql`${target.sql} in (${sql.join(listed)})`] : [];
  return chain("or", values.includes(null) ? [...tests, equalsSql(context, target, null)] : tests);
}

function searchSql(context: Context, field: Reference, term: string): Sql {
  const target = targetOf(context, field);
  if (target.column.type === "boolean" || target.column.type === "date") return sql`false`;
  const sought = sql`lower(${requireStorable(field, term)})`;
  return sql`${context.flavor.position}(lower(${asText(target)}), ${sought}) > 0`;
}

function asText(target: Target): Sql {
  return sql`cast(${target.sql} as text)`;
}

/** A path through several lists gives an EXISTS for each of them. */
function exists(
  context: Context,
  field: Reference,
  test: (child: Context) => Sql,
  path: Segments = field.source,
): Sql {
  const relation = context.table.relations.find((each) => startsWith(path, each.path));
  if (!relation) throw mismatch(field, "is not among the source's relations");
  const child = { ...context, table: relation.table, depth: context.depth + 1 };
  const rest = path.slice(relation.path.length);
  const links = relation.keys.map(
    ([own, parents]) => sql`${columnSql(child, own)} = ${columnSql(context, parents)}`,
  );
  const inner = rest.length > 0 ? exists(child, field, test, rest) : test(child);
  const rows = selectFrom(child)
    .select(sql`1`.as("one"))
    .where(chain("and", [...links, inner]).$castTo<boolean>());
  return sql`exists ${rows}`;
}
