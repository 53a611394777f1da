import type { Ordering, Query, QueryClause, TypeNode } from "../nodes.js";
import type { Parser } from "../parser.js";
import { readType, tryType } from "./types.js";

export function atQuery(parser: Parser): boolean {
  if (!parser.at("from")) return false;
  return parser.lookAhead(() => {
    parser.next();
    if (!tryType(parser)) return false;
    return parser.at("in") || (parser.atIdentifier() && parser.at("in", 1));
  });
}

export function readQuery(parser: Parser): Query {
  const { start } = parser;
  const clauses: QueryClause[] = [];
  parser.openQueries++;
  for (;;) {
    const clause = parser.comments.around(() => readClause(parser));
    clauses.push(clause);
    if (clause.kind !== "select" && clause.kind !== "group") continue;
    if (!parser.at("into")) break;
    clauses.push(parser.comments.around(() => readInto(parser)));
  }
  parser.openQueries--;
  return { kind: "query", clauses, start, end: parser.end };
}

function readInto(parser: Parser): QueryClause {
  const { start } = parser.next();
  return { kind: "into", name: parser.identifier(), start, end: parser.end };
}

function readClause(parser: Parser): QueryClause {
  const { start } = parser;
  const after = (keyword: string) => {
    parser.expect(keyword);
    return parser.expression();
  };
  const kind = parser.acceptAny("from", "let", "where", "join", "orderby", "select", "group");
  switch (kind) {
    case "from":
      return { kind, ...readRangeVariable(parser), source: after("in"), start, end: parser.end };
    case "let":
      return { kind, name: parser.identifier(), value: after("="), start, end: parser.end };
    case "where":
      return { kind, condition: parser.expression(), start, end: parser.end };
    case "join":
      return {
        kind,
        ...readRangeVariable(parser),
        source: after("in"),
        outerKey: after("on"),
        innerKey: after("equals"),
        into: parser.accept("into") ? parser.identifier() : undefined,
        start,
        end: parser.end,
      };
    case "orderby": {
      const orderings = parser.separated(() => readOrdering(parser));
      return { kind, orderings, start, end: parser.end };
    }
    case "select":
      return { kind, value: parser.expression(), start, end: parser.end };
    case "group":
      return { kind, value: parser.expression(), key: after("by"), start, end: parser.end };
    case undefined:
      throw parser.expected("the query's `select` or `group`");
  }
}

function readRangeVariable(parser: Parser): { type?: TypeNode; name: string } {
  const type = parser.at("in", 1) ? undefined : readType(parser);
  return { type, name: parser.identifier() };
}

function readOrdering(parser: Parser): Ordering {
  const key = parser.expression();
  const descending = parser.acceptAny("ascending", "descending") === "descending";
  return { kind: "ordering", key, descending, start: key.start, end: parser.end };
}
