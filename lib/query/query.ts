import { requireCount, requireInteger } from "../arguments.js";
import { ArgumentError, InvalidOperationError } from "../errors.js";
import type { Enumerable } from "../index.js";
import { allOf, type Predicate } from "./memory/filter.js";
import { filterRows, runPlan } from "./memory/run.js";
import {
  EMPTY,
  withFilters,
  withOrder,
  withSelection,
  withSkip,
  withTake,
  type State,
} from "./model/state.js";
import { Reader } from "./parsing/argument-reader.js";
import { isBlank, readCondition } from "./parsing/criterion.js";
import { parseFieldText } from "./parsing/field-text.js";
import { withJSON } from "./parsing/json.js";
import { readRules } from "./parsing/rules.js";
import { readSortKeys } from "./parsing/sort-options.js";
import { parseSortText } from "./parsing/sort-text.js";
import { pathsOfPlan, PLAN, toPlan, type Plan } from "./rules/plan.js";
import type { Rules } from "./rules/rules.js";
import type {
  Accessor,
  ComparisonOperator,
  Criterion,
  FieldsIn,
  Operand,
  RowOf,
  SortOptions,
} from "./types/arguments.js";
import type { QueryJSON } from "./types/json.js";
import type { Given, PartialRow, PathIn, ValueAt } from "./types/paths.js";
import type { Aliases, QueryRules } from "./types/rules.js";
import { rulesToJSON, stateToJSON } from "./writing/json.js";

/**
 * A query as data. It filters, orders, pages and then selects, in memory or on SQL, and can be
 * stored as JSON. It is immutable: each method gives a new query.
 *
 * `T` is the type of the rows, `R` that of the results, and `F` the row as callers name it.
 *
 * @example
 * const people = [{ name: "Ann", age: 41 }, { name: "Bo", age: 9 }, { name: "Cy", age: 30 }];
 * const adults = Query.of<(typeof people)[0]>().where("age", ">=", 18).orderBy("age");
 * adults.select("name").run(people).toArray(); // => [{ name: "Cy" }, { name: "Ann" }]
 */
export class Query<T, R = PartialRow<T>, F = T> {
  readonly #state: State;
  readonly #rules: Rules;
  #matches: Predicate | undefined;

  private constructor(state: State, rules: Rules) {
    this.#state = state;
    this.#rules = rules;
    Object.freeze(this);
  }

  /**
   * Starts a query, under rules that nothing added to it can lift.
   *
   * When `allow` maps public names to paths, `F` describes the row under those names.
   *
   * @example
   * const query = Query.of({ allow: { city: "address.city" } });
   * query.run([{ id: 1, address: { city: "Oslo" } }]).toArray(); // => [{ city: "Oslo" }]
   * query.orderBy("id"); // throws ArgumentError
   */
  static of<T>(rules?: QueryRules<Given<T>> & { allow?: "*" }): Query<T, T>;
  static of<T>(
    rules: QueryRules<Given<T>> & { allow: readonly unknown[]; wholeRows: true },
  ): Query<T, T>;
  static of<T, F = Record<string, unknown>>(
    rules: QueryRules<Given<T>> & { allow: Aliases<Given<T>>; wholeRows: true },
  ): Query<T, T, F>;
  static of<T, F = Record<string, unknown>>(
    rules: QueryRules<Given<T>> & { allow: Aliases<Given<T>> },
  ): Query<T, PartialRow<F>, F>;
  static of<T>(rules?: QueryRules<Given<T>>): Query<T>;
  static of(rules?: unknown): unknown {
    return new Query(EMPTY, readRules(rules));
  }

  /** Whether the query has a sort key of its own, apart from the rules' `defaultOrder`. */
  get isOrdered(): boolean {
    return this.#state.order.length > 0;
  }

  /**
   * Keeps the rows that meet a comparison or a criterion. As in C#, `= null` finds nulls, `!=`
   * keeps them, and `<` and its kin are false on them.
   *
   * @example
   * const rows = [{ age: 9 }, { age: null }, { age: 41 }];
   * Query.of().where("age", "!=", 9).total(rows); // => 2
   * Query.of().where({ not: { path: "age", op: "in", value: [9, null] } }).total(rows); // => 1
   */
  where<P extends string, O extends ComparisonOperator>(
    field: PathIn<F, P>,
    op: O,
    value: Operand<ValueAt<F, P>, O>,
  ): Query<T, R, F>;
  where(criterion: Criterion<F>): Query<T, R, F>;
  where<V, O extends ComparisonOperator>(
    field: Accessor<F, V>,
    op: O,
    value: Operand<V, O>,
  ): Query<T, R, F>;
  where(first: unknown, ...rest: unknown[]): Query<T, R, F> {
    const [op, value] = rest;
    if (rest.length === 1) throw new ArgumentError("Expected a field, an operator and a value.");
    const reader = this.#reader();
    const filter = readCondition(rest.length === 0 ? first : { path: first, op, value }, reader);
    return this.#with(withFilters(this.#state, [filter], reader.size));
  }

  /**
   * Keeps the rows in which any of the fields contains `term`, ignoring case. A blank term filters
   * nothing.
   *
   * @example
   * Query.of().search("NN", ["name"]).total([{ name: "Ann" }, { name: "Bo" }]); // => 1
   */
  search<const Fields extends readonly (string | Accessor<F>)[]>(
    term: string | null | undefined,
    fields: FieldsIn<F, Fields>,
  ): Query<T, R, F> {
    const reader = this.#reader();
    const filter = readCondition({ search: term ?? "", fields }, reader);
    return this.#with(withFilters(this.#state, isBlank(term ?? "") ? [] : [filter], reader.size));
  }

  /**
   * Sets the primary sort key. As in LINQ, an earlier order is left to break its ties.
   *
   * @example
   * const bySize = Query.of().orderBy("size", { rank: ["S", "M"] });
   * bySize.run([{ size: "XL" }, { size: "M" }]).toArray(); // => [{ size: "M" }, { size: "XL" }]
   */
  orderBy<P extends string>(field: PathIn<F, P>, how?: SortOptions<ValueAt<F, P>>): Query<T, R, F>;
  // The path comes first in every set of overloads: an editor completes only from that one.
  orderBy<V>(field: Accessor<F, V>, how?: SortOptions<V>): Query<T, R, F>;
  orderBy(field: unknown, how?: unknown): Query<T, R, F> {
    return this.#order(field, how, 0);
  }

  /**
   * Adds a tie-break, or the first key if there is none.
   *
   * @example
   * Query.of().thenBy("age", "desc").run([{ age: 9 }, { age: 41 }]).first(); // => { age: 41 }
   */
  thenBy<P extends string>(field: PathIn<F, P>, how?: SortOptions<ValueAt<F, P>>): Query<T, R, F>;
  thenBy<V>(field: Accessor<F, V>, how?: SortOptions<V>): Query<T, R, F>;
  thenBy(field: unknown, how?: unknown): Query<T, R, F> {
    return this.#order(field, how, this.#state.tieBreakAt);
  }

  /**
   * Orders by outside text, `"lastName, age desc"` or `"lastName,-age"`, as `orderBy` and `thenBy`
   * would. Empty text changes nothing. It needs the rule `allow`.
   *
   * @example
   * const query = Query.of({ allow: ["age"] });
   * query.sortBy("AGE desc").run([{ age: 9 }, { age: 41 }]).first(); // => { age: 41 }
   */
  sortBy(text: string | null | undefined): Query<T, R, F> {
    const keys = parseSortText(text, this.#textReader("sortBy"));
    return this.#with(withOrder(this.#state, keys, 0, this.#state.size));
  }

  /**
   * Prunes each result to the fields, through arrays too. A second selection narrows the first.
   *
   * @example
   * const rows = [{ id: 1, orders: [{ total: 5, note: "" }] }];
   * Query.of().select("orders.total").run(rows).first(); // => { orders: [{ total: 5 }] }
   */
  select<const Fields extends readonly (string | Accessor<F>)[]>(
    ...fields: FieldsIn<F, Fields>
  ): Query<T, RowOf<F, Fields>, F>;
  select(...fields: unknown[]): unknown {
    if (fields.length === 0) throw new ArgumentError("Expected at least one field.", "fields");
    const reader = this.#reader();
    const include = fields.map((field) => reader.part(field, "fields"));
    return this.#with(withSelection(this.#state, { include, omit: [] }));
  }

  /**
   * Selects by outside text, such as `"number,internal(something)"`, with `*` for all and `-name`
   * for all but. Empty text changes nothing. It needs the rule `allow`.
   *
   * @example
   * const rows = [{ id: 1, job: { title: "Cook", pay: 30 } }];
   * Query.of({ allow: "*" }).selectFields("job(-pay)").run(rows).first();
   * // => { job: { title: "Cook" } }
   */
  selectFields(text: string | null | undefined): Query<T, PartialRow<F>, F> {
    const selection = parseFieldText(text, this.#textReader("selectFields"));
    return this.#with(withSelection(this.#state, selection));
  }

  /**
   * Skips `count` rows, as in LINQ. Filtering or ordering after it throws.
   *
   * @example
   * Query.of().take(3).skip(1).run([1, 2, 3, 4]).toArray(); // => [2, 3]
   */
  skip(count: number): Query<T, R, F> {
    return this.#with(withSkip(this.#state, requireCount(count)));
  }

  /**
   * Takes at most `count` rows, as in LINQ. Filtering or ordering after it throws.
   *
   * @example
   * Query.of().skip(1).take(2).run([1, 2, 3, 4]).toArray(); // => [2, 3]
   * Query.of({ maxTake: 100 }).take(101); // throws ArgumentOutOfRangeError
   */
  take(count: number): Query<T, R, F> {
    return this.#with(withTake(this.#state, requireCount(count), "count", this.#rules.maxTake));
  }

  /**
   * Takes one page of `size` rows. The first is number 1.
   *
   * @example
   * Query.of().page(2, 2).run([1, 2, 3, 4, 5]).toArray(); // => [3, 4]
   */
  page(number: number, size: number): Query<T, R, F> {
    const before = (requireInteger(number, "number", 1) - 1) * requireInteger(size, "size", 1);
    return this.#with(withTake(withSkip(this.#state, before), size, "size", this.#rules.maxTake));
  }

  /**
   * Adds a client's query, as JSON text or parsed, and can only narrow this one: its filter is
   * and-ed, its order follows this one's, and its selection and page stay within this one's. It
   * needs the rule `allow`.
   *
   * @example
   * const json = JSON.stringify(Query.of().where("age", ">", 18));
   * Query.of({ allow: ["age"] }).withJSON(json).total([{ age: 9 }, { age: 41 }]); // => 1
   * Query.of({ allow: ["name"] }).withJSON(json); // throws ArgumentError
   */
  withJSON(json: unknown): Query<T, PartialRow<F>, F> {
    this.#requireAllow("withJSON");
    return this.#with(withJSON(this.#state, json, this.#rules));
  }

  /**
   * Runs the query over rows in memory.
   *
   * Deferred. It is buffering if there is an order, and streaming if not.
   */
  run(rows: Iterable<T> | (() => Iterable<T>)): Enumerable<R> {
    return runPlan(this[PLAN](), rows) as Enumerable<R>;
  }

  /**
   * Counts the rows that pass the scope and the filters, before paging.
   *
   * Immediate.
   *
   * @example
   * Query.of().page(1, 2).total([1, 2, 3, 4, 5]); // => 5
   */
  total(rows: Iterable<T> | (() => Iterable<T>)): number {
    return filterRows(this[PLAN](), rows).count();
  }

  /**
   * Whether one row passes the scope and the filters.
   *
   * @example
   * Query.of().where("age", ">=", 18).matches({ age: 9 }); // => false
   */
  matches(row: T): boolean {
    return (this.#matches ??= allOf(this[PLAN]().filters))(row);
  }

  /**
   * The paths of the row that the query filters by, sorts by and selects. Those of the rules are
   * among them, so the list is for the server's eyes.
   *
   * @example
   * Query.of().where("age", ">", 18).orderBy("job.title").paths(); // => ["age", "job.title"]
   */
  paths(): string[] {
    return pathsOfPlan(this[PLAN]());
  }

  /**
   * The query in its stored format, for `withJSON`. It has public names only, and never the rules.
   *
   * @example
   * Query.of().where("id", "=", 7n).take(1).toJSON();
   * // => { version: 1, where: [{ path: "id", op: "=", value: { $bigint: "7" } }], take: 1 }
   */
  toJSON(): QueryJSON {
    return stateToJSON(this.#state);
  }

  /**
   * Text that two queries share only if they ask the same under the same rules. It spells out the
   * scope, so hash it before a client sees it.
   *
   * @example
   * const ownedBy = (id: number) => Query.of({ scope: { path: "owner", op: "=", value: id } });
   * ownedBy(1).cacheKey() === ownedBy(2).cacheKey(); // => false
   */
  cacheKey(): string {
    return JSON.stringify([rulesToJSON(this.#rules), this.toJSON()]);
  }

  /** @internal */
  [PLAN](): Plan {
    return toPlan(this.#state, this.#rules);
  }

  #with<Result>(state: State): Query<T, Result, F> {
    return new Query(state, this.#rules);
  }

  #order(field: unknown, how: unknown, at: number): Query<T, R, F> {
    const reader = this.#reader();
    const keys = readSortKeys(field, how, reader);
    return this.#with(withOrder(this.#state, keys, at, reader.size));
  }

  #reader(): Reader {
    return new Reader(this.#rules, "code", this.#state.size);
  }

  #textReader(method: string): Reader {
    this.#requireAllow(method);
    return new Reader(this.#rules, "text");
  }

  #requireAllow(method: string): void {
    if (this.#rules.hasAllow) return;
    throw new InvalidOperationError(
      `${method} takes outside text, so the query has to say which fields it allows: ` +
        'Query.of({ allow: ["name", "age"] }), or allow: "*" for all of them.',
    );
  }
}
