import { sql } from "kysely";
import { MAX_PATH_DEPTH } from "../../paths/segments.js";
import type { TextOperator } from "../../query/model/condition.js";
import { CASE_FOLDS } from "../../query/model/folding.js";
import { openPattern, type Dialect, type JsonDialect } from "../dialect/dialect.js";
import { decompositions, DOTTED_I, type Folding } from "../dialect/folding.js";
import { among, asText, or, type Sql } from "../dialect/sql.js";
import { lists } from "./lists.js";
import { positions } from "./positions.js";

/** An index gains nothing from more of a needle, and the pattern gets slow to compile. */
const SIEVE_LENGTH = 40;

/** As deep as memory follows arrays in arrays. On any other value, `[*]` stays where it is. */
const THROUGH_ARRAYS = "[*]".repeat(MAX_PATH_DEPTH);

/** A longer exponent would overflow a `numeric`. */
const DECIMAL = sql.lit("^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?0*[0-9]{1,3})?$");

const json: JsonDialect = {
  is: (node, ...kinds) =>
    among(
      sql`jsonb_typeof(${node})`,
      kinds.map((kind) => sql.lit(kind)),
    ),
  member: (node, key) => sql`(${node} -> cast(${key} as text))`,
  element: (array, index) => sql`(${array} -> cast(${index} as integer))`,
  length: (array) => sql`to_jsonb(jsonb_array_length(${array}))`,
  elements: (array, alias) => ({
    // The planner expects 10 rows of `unnest` but 100 of the other, and would compile such a plan.
    from: sql`unnest(array(select jsonb_array_elements(${array}))) as ${alias}(value)`,
    node: sql`${alias}.value`,
  }),
  arrayOf: (...nodes) => sql`jsonb_build_array(${sql.join(nodes)})`,
  gather(node, names) {
    const steps = names.map((name) => `${THROUGH_ARRAYS}.${JSON.stringify(name)}`);
    const pathOf = (count: number, end: string): Sql =>
      sql`cast(${`$${steps.slice(0, count).join("")}${end}`} as jsonpath)`;
    // A path passes over an element that lacks a name, where memory lists a null.
    const gaps = names.map((name, place) => {
      const lacking = `${THROUGH_ARRAYS} ? (!exists(@.${JSON.stringify(name)}))`;
      return sql`jsonb_path_exists(${node}, ${pathOf(place, lacking)})`;
    });
    const nulls = sql`case when ${or(gaps)} then cast('[null]' as jsonb) else '[]' end`;
    return sql`(jsonb_path_query_array(${node}, ${pathOf(names.length, "[*]")}) || ${nulls})`;
  },
  scalar(node, kind) {
    const text = sql`(${node} #>> '{}')`;
    if (kind === "string") return text;
    return kind === "number"
      ? sql`cast(${text} as double precision)`
      : sql`cast(${text} as boolean)`;
  },
  from: (scalar) => sql`to_jsonb(${scalar})`,
  text: asText,
};

export const POSTGRES: Dialect = {
  name: "PostgreSQL",
  placeholder: /^\$\d+$/,
  // The protocol counts them in 16 bits, and postgres.js stops two short.
  mostParameters: 65_533,
  json,
  positions,
  lists,
  // A query's own Dates must not be handed out, as they can be changed.
  parameter: (value) => sql`${value instanceof Date ? new Date(value) : value}`,
  matches,
  fold,
  foldWhole,
  spellsNumber(text, decimals) {
    const numbers = decimals.map((decimal) => sql`cast(${decimal} as numeric)`);
    const isNumber = sql`length(${text}) < 1000 and ${text} ~ ${DECIMAL}`;
    return sql`case when ${isNumber} then ${among(sql`cast(${text} as numeric)`, numbers)} end`;
  },
  matchesFolded: (text, op, needle, folding) => matches(fold(text, [needle], folding), op, needle),
  sieve(text, needle, folding) {
    const pattern = sieveOf(needle, folding);
    return pattern ? [sql`${text} ~ ${pattern}`] : [];
  },
  // It reads the value only so that the planner cannot work it out, and fail, ahead of any row.
  fail: (message, value) =>
    sql`cast(${message} || case when ${value} is null then '.' else '' end as boolean)`,
};

function foldWhole(text: Sql): Sql {
  let folded = sql`lower(normalize(${text}) collate "und-x-icu")`;
  for (const [from, to] of CASE_FOLDS) folded = sql`replace(${folded}, ${from}, ${to})`;
  return sql`normalize(${folded})`;
}

function matches(text: Sql, op: TextOperator, literal: string): Sql {
  return sql`${text} like ${openPattern(op, literal.replace(/[!%_]/g, "!$&"), "%")} escape '!'`;
}

function fold(text: Sql, needles: readonly string[], folding: Folding): Sql {
  let folded = folding.dropsAccents
    ? sql`regexp_replace(normalize(${text}, nfd), '[\\u0300-\\u036f]', '', 'g')`
    : sql`normalize(${text})`;
  const replacements = folding.replacements(needles);
  const single = replacements.filter(([, to]) => [...to].length === 1);
  if (single.length > 0) {
    const [from, to] = [0, 1].map((side) => single.map((pair) => pair[side]).join(""));
    folded = sql`translate(${folded}, ${from}, ${to})`;
  }
  const longer = replacements.filter(([, to]) => [...to].length > 1);
  if (needles.some((needle) => needle.includes("i"))) longer.push([DOTTED_I, "i"]);
  for (const [from, to] of longer) folded = sql`replace(${folded}, ${from}, ${to})`;
  // Text that is all ASCII needs none of those steps, which cost several times as much.
  const isAscii = sql`octet_length(${text}) = length(${text})`;
  return sql`case when ${isAscii} then lower((${text}) collate "C") collate "default" else normalize(${folded}) end`;
}

/**
 * A regular expression that every text which holds `needle` matches as it is stored, so that a
 * trigram index on the column can find the rows.
 */
function sieveOf(needle: string, folding: Folding): string | undefined {
  // Marks that combine with no letter can stand in several orders.
  if (folding.dropsAccents || /[\u0300-\u036f]/.test(needle)) return undefined;
  const anyCase = (character: string): string =>
    `[${folding.variants(character).map(escapeInClass).join("")}]`;
  const expansions = folding.replacements([needle]).map(([, to]) => to);
  const characters = [...needle].slice(0, SIEVE_LENGTH);
  const parts = characters.map((character, place) => {
    const spelt = decompositions(character).map((spelling) => [...spelling].map(anyCase).join(""));
    const part =
      spelt.length > 0 ? `(?:${[anyCase(character), ...spelt].join("|")})` : anyCase(character);
    // The two letters of `ss` may be stored as one `ß`.
    const pair = characters[place - 1] + character;
    const isOptional = place > 0 && expansions.some((expansion) => expansion.includes(pair));
    const isDotted = character === "i" && place < characters.length - 1;
    return part + (isOptional ? "?" : "") + (isDotted ? "\u0307?" : "");
  });
  return parts.join("");
}

function escapeInClass(character: string): string {
  return /[\\\][^-]/.test(character) ? `\\${character}` : character;
}
