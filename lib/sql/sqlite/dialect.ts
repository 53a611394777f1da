import { sql } from "kysely";
import { openPattern, type Dialect, type JsonDialect, type JsonKind } from "../dialect/dialect.js";
import {
  changingMarks,
  decompositions,
  DOTTED_I,
  type Folding,
  type Replacement,
} from "../dialect/folding.js";
import { among, and, type Sql } from "../dialect/sql.js";
import { lists } from "./lists.js";
import { positions } from "./positions.js";

/** Each replacement nests one call deeper, and SQLite limits the depth of an expression. */
const MOST_REPLACEMENTS = 300;

/** Before release 3.46, SQLite's parser takes only some 30 calls, each inside the next. */
const MOST_NESTED = 10;

const JSON_TYPES: Record<JsonKind, string[]> = {
  object: ["object"],
  array: ["array"],
  string: ["text"],
  number: ["integer", "real"],
  boolean: ["true", "false"],
  null: ["null"],
};

const json: JsonDialect = {
  is(node, ...kinds) {
    const types = kinds.flatMap((kind) => JSON_TYPES[kind]).map((type) => sql.lit(type));
    return among(sql`json_type(${node})`, types);
  },
  member(node, key) {
    // Older releases neither take escapes in a path, nor undo those of a stored key.
    if (/^[\w $-]+$/.test(key)) return sql`(${node} -> ${`$."${key}"`})`;
    return sql`(select case when type in ('object', 'array') then value
      when type in ('true', 'false') then type when type = 'real' then quote(value)
      else json_quote(value) end
      from json_each(${node}) where key = ${key})`;
  },
  element: (array, index) => sql`(${array} -> ${`$[${index}]`})`,
  length: (array) => sql`json_quote(json_array_length(${array}))`,
  elements: (array, alias) => ({
    from: sql`json_each(${array}) as ${alias}`,
    node: sql`(${alias}.json -> ${alias}.fullkey)`,
  }),
  arrayOf: (...nodes) => sql`json_array(${sql.join(nodes.map((node) => sql`json(${node})`))})`,
  gather(node, names, newAlias) {
    const tables: Sql[] = [];
    const tests: Sql[] = [];
    let value = node;
    for (const name of names) {
      // The values that lie in nothing but arrays are those whose way has no key.
      const alias = newAlias();
      tables.push(sql`json_tree(coalesce(${value}, 'null')) as ${alias}`);
      tests.push(sql`${alias}.type <> 'array' and instr(${alias}.fullkey, '.') = 0`);
      value = json.member(sql`(${alias}.json -> ${alias}.fullkey)`, name);
    }
    const list = sql`iif(${json.is(value, "array")}, ${value}, ${json.arrayOf(value)})`;
    const leaves = json.elements(list, newAlias());
    return sql`(select json_group_array(json(${leaves.node}))
      from ${sql.join([...tables, leaves.from])} where ${and(tests)})`;
  },
  // JavaScript reads every number of JSON as a double.
  scalar: (node, kind) =>
    kind === "number" ? sql`cast(${inFull(node)} ->> '$' as real)` : sql`(${node} ->> '$')`,
  from(scalar, kind) {
    if (kind === "boolean") return sql`case ${scalar} when 1 then 'true' when 0 then 'false' end`;
    return kind === "number"
      ? sql`nullif(quote(${scalar}), 'NULL')`
      : sql`nullif(json_quote(${scalar}), 'null')`;
  },
  text: (node) => sql`json(${inFull(node)})`,
};

/** A column stores a bare number as a double. All but `quote` may cut one to 15 digits. */
function inFull(node: Sql): Sql {
  return sql`iif(typeof(${node}) = 'real', quote(${node}), ${node})`;
}

export const SQLITE: Dialect = {
  name: "SQLite",
  placeholder: /^\?\d*$/,
  mostParameters: 32_766,
  noLimit: -1,
  json,
  positions,
  lists,
  parameter(value) {
    if (value instanceof Date) return sql`${value.toISOString()}`;
    // sql.js binds a bigint as text. The plus keeps the cast from converting the other side.
    if (typeof value === "bigint") return sql`+cast(${value} as integer)`;
    return sql`${typeof value === "boolean" ? Number(value) : value}`;
  },
  // SQLite's LIKE is blind to case, and GLOB is not.
  matches: (text, op, literal) => sql`${text} glob ${openPattern(op, escapeGlob(literal), "*")}`,
  fold,
  matchesFolded(text, op, needle, folding) {
    const folded = fold(text, [needle], folding);
    const marks = op === "endsWith" ? [] : changingMarks(needle, folding);
    if (!folded || marks.length === 0) return folded && SQLITE.matches(folded, op, needle);
    // The `o` of a decomposed `ö` is no match for `o`.
    const pattern = openPattern(op, `${escapeGlob(needle)}[^${marks.join("")}]`, "*");
    return sql`${folded} || ' ' glob ${pattern}`;
  },
  spellsNumber(text, decimals) {
    // A cast takes any text, but only that of a number is converted for a comparison.
    const number = sql`cast(${text} as numeric)`;
    const numbers = decimals.map((decimal) => sql`cast(${decimal} as numeric)`);
    return and([sql`${number} = ${text}`, sql`trim(${text}) = ${text}`, among(number, numbers)]);
  },
  sieve: () => [],
  fail: (message) => sql`json_extract('{}', ${message})`,
};

function escapeGlob(literal: string): string {
  return literal.replace(/[*?[]/g, "[$&]");
}

function fold(text: Sql, needles: readonly string[], folding: Folding): Sql | undefined {
  if (folding.dropsAccents) return undefined;
  const letters = [...new Set(needles.join(""))];
  const composed = letters.flatMap((letter) =>
    decompositions(letter).map((spelling): Replacement => [spelling, letter]),
  );
  const replacements: Replacement[] = [
    ...folding
      .replacements([...needles, ...composed.map(([from]) => from)])
      .filter(([from]) => from > "\x7f"),
    ...(letters.includes("i") ? [[DOTTED_I, "i"] as const] : []),
    ...composed.sort(([left], [right]) => right.length - left.length),
  ];
  if (replacements.length > MOST_REPLACEMENTS) return undefined;
  const ascii = sql`lower(${text})`;
  if (replacements.length === 0) return ascii;
  const folded = replaceEach(ascii, replacements);
  return sql`case when length(${text}) = length(cast(${text} as blob)) then ${ascii} else ${folded} end`;
}

function replaceEach(text: Sql, replacements: readonly Replacement[]): Sql {
  const nest = (start: Sql, some: readonly Replacement[]): Sql =>
    some.reduce((inner, [from, to]) => sql`replace(${inner}, ${from}, ${to})`, start);
  if (replacements.length <= MOST_NESTED) return nest(text, replacements);
  const nameOf = (step: number): Sql => sql.raw(`truelinq_step${step}`);
  const steps = [sql`${nameOf(0)}(text) as (select ${text})`];
  for (let start = 0; start < replacements.length; start += MOST_NESTED) {
    const replaced = nest(sql`text`, replacements.slice(start, start + MOST_NESTED));
    const step = steps.length;
    steps.push(sql`${nameOf(step)}(text) as (select ${replaced} from ${nameOf(step - 1)})`);
  }
  return sql`(with ${sql.join(steps)} select text from ${nameOf(steps.length - 1)})`;
}
