// Adds a request to a query, in the order that OData gives its options. Each step goes through
// `withJSON`, so the request can only narrow the query.
import { wrongArgument } from "../../arguments.js";
import { InvalidOperationError } from "../../errors.js";
import type { Query } from "../../query/query.js";
import { schemaOf } from "../../query/rules/groups.js";
import { PARTS, type Parts } from "../../query/rules/plan.js";
import type { QueryJSON } from "../../query/types/json.js";
import { isFunction, isObject } from "../../values.js";
import { located, unsupported, type Place } from "../request/place.js";
import type { OptionName, Request } from "../request/url.js";
import { parseApply, type Step } from "../syntax/apply.js";
import { parseExpression } from "../syntax/expression.js";
import { parseExpand, parseOrderBy, parseSelect } from "../syntax/lists.js";
import { Scanner } from "../syntax/scanner.js";
import { parseSearch, type Search } from "../syntax/search.js";
import { parseBoolean, parseFormat, parseWhole } from "../syntax/settings.js";
import { rowsWhere } from "./filter.js";
import { groupingOf } from "./grouping.js";
import { sortKeyOf } from "./order.js";
import { Scope, type Mentions } from "./scope.js";
import { searchableFields, searchCriterion, type Searching } from "./search.js";
import { selectionOf } from "./selection.js";

type AnyQuery = Query<unknown, unknown>;

/** A request, once it has been read. */
export interface Reading {
  readonly query: AnyQuery;
  readonly wantsCount: boolean;
  readonly skip: number;
  readonly mentions: Mentions;
}

export function narrow(base: unknown, request: Request, searching: Searching): Reading {
  requireBase(base);
  const parse = <Result>(
    name: OptionName,
    parser: (scanner: Scanner) => Result,
  ): Result | undefined => {
    const option = request.options.get(name);
    return option && Scanner.read(option, request.options, parser);
  };
  const steps = new Steps(base, searching);
  for (const step of parse("$apply", parseApply) ?? []) steps.take(step);

  const filter = parse("$filter", parseExpression);
  if (filter) steps.take({ kind: "filter", at: startOf("$filter"), filter });
  const search = parse("$search", parseSearch);
  if (search) steps.take({ kind: "search", at: startOf("$search"), search });

  const orderBy = parse("$orderby", parseOrderBy)?.map((item) => sortKeyOf(item, steps.scope()));
  if (orderBy) steps.add(startOf("$orderby"), { orderBy });

  const shape = { select: parse("$select", parseSelect), expand: parse("$expand", parseExpand) };
  if (shape.select ?? shape.expand) {
    steps.add(startOf(shape.select ? "$select" : "$expand"), selectionOf(shape, steps.scope()));
  }

  const [skip, take] = [parse("$skip", parseWhole), parse("$top", parseWhole)];
  if (skip !== undefined) steps.add(startOf("$skip"), { skip });
  if (take !== undefined) steps.add(startOf("$top"), { take });

  parse("$format", parseFormat);
  const wantsCount = parse("$count", parseBoolean) ?? false;
  return { query: steps.query, wantsCount, skip: skip ?? 0, mentions: steps.mentions };
}

function requireBase(base: unknown): asserts base is AnyQuery {
  if (!isObject(base) || !isFunction(base[PARTS])) throw wrongArgument(base, "base", "a Query");
  if ((base[PARTS]() as Parts).rules.hasAllow) return;
  throw new InvalidOperationError(
    "An OData request is outside text, so the query has to say which fields it allows: " +
      'Query.of({ allow: ["name", "age"] }), or allow: "*" for all of them.',
  );
}

function startOf(option: OptionName): Place {
  return { option, position: 0 };
}

/** The query so far. After a grouping, its fields are those of the groups. */
class Steps {
  readonly mentions: Mentions = new Map();
  readonly #searching: Searching;
  readonly #base: AnyQuery;
  query: AnyQuery;

  constructor(base: AnyQuery, searching: Searching) {
    this.#base = this.query = base;
    this.#searching = searching;
  }

  scope(): Scope {
    const { state, rules } = this.query[PARTS]();
    return new Scope(schemaOf(state, rules), this.mentions);
  }

  add(at: Place, json: Omit<QueryJSON, "version">): void {
    this.query = located(at, () => this.query.withJSON({ version: 2, ...json }));
  }

  take(step: Step): void {
    const { at } = step;
    if (step.kind === "search") return this.#search(step.search, at);
    if (step.kind === "group") return this.add(at, { groupBy: groupingOf(step, this.scope()) });
    const criterion = rowsWhere(step.filter, true, this.scope());
    this.add(at, {
      where: "and" in criterion && criterion.and.length > 0 ? criterion.and : [criterion],
    });
  }

  #search(search: Search, at: Place): void {
    if (search.kind === "and" && search.operands.length === 0) return;
    const { state, rules } = this.query[PARTS]();
    const isRegrouped = state.grouping !== this.#base[PARTS]().state.grouping;
    const searching = isRegrouped ? { fields: undefined } : this.#searching;
    const fields = searchableFields(schemaOf(state, rules), state.selection, searching);
    if (fields.length === 0)
      throw unsupported(at, "Searching", "This list has no fields to search.");
    const scope = this.scope();
    const paths = fields.map((field) => scope.admit(field, at).path);
    this.add(at, { where: [searchCriterion(search, paths)] });
  }
}
