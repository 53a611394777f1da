// Follows a path through JSON as memory does: a name reads from each element of an array.
import { sql } from "kysely";
import { addressesArray, type Segments } from "../../paths/segments.js";
import { UNDECLARED_DATE } from "../../query/model/date-part.js";
import { mismatch } from "../../query/model/reference.js";
import { and, or, type Sql } from "../dialect/sql.js";
import { isStorable } from "../dialect/storable.js";
import { bind } from "./bind.js";
import type { Site } from "./operand.js";

/** The SQL for a path grows with the square of its length. */
const MOST_NAMES = 8;

/** No array of JSON's is this long, and a greater index is no `integer`. */
const PAST_ANY_END = 2 ** 30;

export function nodeAt(root: Sql, path: Segments, site: Site): Sql {
  if (path.length > MOST_NAMES) {
    throw mismatch(site.field, `has over ${MOST_NAMES} names inside JSON`);
  }
  if (!path.every(isStorable)) throw mismatch(site.field, "has a name that a database cannot hold");
  if (path.length === 0) return root;
  const end = path.findIndex(addressesArray);
  if (end < 0) return namedAt(root, path, site);
  const part = partOfArray(
    end === 0 ? root : ownerAt(root, path.slice(0, end), site),
    path[end],
    site,
  );
  const rest = path.slice(end + 1);
  return rest.length === 0 ? part : bind(part, site, (node) => nodeAt(node, rest, site));
}

/** `nodeAt`, for a path that ends in the name of a date's part, though no date is declared there. */
export function nodeOfPart(root: Sql, path: Segments, site: Site): Sql {
  const node = nodeAt(root, path, site);
  if (path.length === 0) return node;
  const { json } = site.statement.dialect;
  const names = path.slice(0, -1);
  // An old SQLite cannot parse much more than `node` itself, and only text matters here.
  const owner = names.some(addressesArray)
    ? nodeAt(root, names, site)
    : follow(root, names, site).node;
  const startsAsDate = sql`${json.scalar(owner, "string")} like '____-__-__%'`;
  return unless(and([json.is(owner, "string"), startsAsDate]), UNDECLARED_DATE, node, owner, site);
}

/** `value`, unless `isFaulty` holds: then the statement ends with an error. */
export function unless(isFaulty: Sql, problem: string, value: Sql, node: Sql, site: Site): Sql {
  const fail = site.statement.undecidable(site.field, problem, node);
  return sql`case when (${isFaulty}) is not true then ${value} when ${fail} then null end`;
}

/** What some names lead to, and the test that an array lies on the way. */
function follow(start: Sql, names: Segments, { statement }: Site): { node: Sql; crossesList: Sql } {
  const { json } = statement.dialect;
  const crossings: Sql[] = [];
  let node = start;
  for (const name of names) {
    crossings.push(json.is(node, "array"));
    node = json.member(node, name);
  }
  return { node, crossesList: or(crossings) };
}

function namedAt(start: Sql, names: Segments, site: Site): Sql {
  const { statement } = site;
  const { node, crossesList } = follow(start, names, site);
  const list = statement.dialect.json.gather(start, names, () => sql.id(statement.newAlias()));
  return sql`case when ${crossesList} then ${list} else ${node} end`;
}

function ownerAt(start: Sql, names: Segments, site: Site): Sql {
  const { node, crossesList } = follow(start, names, site);
  const problem = "has an index or a length after a list, which a database cannot follow";
  return unless(crossesList, problem, node, start, site);
}

/** An element or the length of an array, or else the member of that name. */
function partOfArray(node: Sql, name: string, site: Site): Sql {
  const { json } = site.statement.dialect;
  return bind(node, site, (owner) => {
    const ofArray =
      name === "length"
        ? json.length(owner)
        : json.element(owner, Math.min(Number(name), PAST_ANY_END));
    const problem = "leads into a string, which a database cannot follow";
    const ofOther = unless(
      json.is(owner, "string"),
      problem,
      json.member(owner, name),
      owner,
      site,
    );
    return sql`case when ${json.is(owner, "array")} then ${ofArray} else ${ofOther} end`;
  });
}
