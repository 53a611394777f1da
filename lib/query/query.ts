import { ArgumentError, InvalidOperationError } from "../errors.js";
import type { Enumerable } from "../index.js";
import { INSPECT, type Inspection } from "../inspection.js";
import type { Predicate } from "./memory/filter.js";
import { rowTest, runPage, runPlan, unpagedRows } from "./memory/run.js";
import {
  EMPTY,
  requireGroupable,
  withFilters,
  withGrouping,
  withOrder,
  withSelection,
  withSkip,
  withTake,
  type State,
} from "./model/state.js";
import { Reader } from "./parsing/argument-reader.js";
import { requireRecord } from "./parsing/checks.js";
import { CRITERION_OPTIONS, isBlank, readCondition } from "./parsing/criterion.js";
import { parseFieldText } from "./parsing/field-text.js";
import { readGrouping } from "./parsing/grouping.js";
import { withJSON } from "./parsing/json.js";
import { readCount, readWhole, requireWithinMaxTake } from "./parsing/paging.js";
import { readRules } from "./parsing/rules.js";
import { readSortKeys } from "./parsing/sort-options.js";
import { parseSortText } from "./parsing/sort-text.js";
import { schemaOf } from "./rules/groups.js";
import { PARTS, pathsOfPlan, PLAN, toPlan, type Parts, type Plan } from "./rules/plan.js";
import type { Rules } from "./rules/rules.js";
import type {
  Accessor,
  AnyOperand,
  ComparisonOperator,
  ComparisonOptions,
  Criterion,
  FieldIn,
  FieldsIn,
  Operand,
  RowOf,
  SearchOptions,
  SortOptions,
  ValueOfField,
} from "./types/arguments.js";
import type { QueryJSON } from "./types/json.js";
import type { Page, PageOptions } from "./types/page.js";
import type { Given, PartialRow, PathIn, ValueAt } from "./types/paths.js";
import type { Aliases, QueryRules, RulesWithOperators } from "./types/rules.js";
import type { GroupOf, TotalOf, TotalsIn } from "./types/totals.js";
import { markOfRules, toAsked, toCacheKey, type RulesMark } from "./writing/identity.js";
import { stateToJSON } from "./writing/json.js";

const CONTENTS = Symbol("contents");

/**
 * A query as data. It filters, groups, orders, pages and then selects, in memory or on SQL, and can be
 * stored as JSON. It is immutable: each method gives a new query.
 *
 * `T` is the type of the rows, `R` that of the results, and `F` the row as callers name it.
 * `Own` names the operators that the rules add.
 *
 * @example
 * const people = [{ name: "Ann", age: 41 }, { name: "Bo", age: 9 }, { name: "Cy", age: 30 }];
 * const adults = Query.of<(typeof people)[0]>().where("age", ">=", 18).orderBy("age");
 * adults.select("name").run(people).toArray(); // => [{ name: "Cy" }, { name: "Ann" }]
 */
export class Query<T, R = PartialRow<T>, F = T, Own extends string = never> {
  readonly #state: State;
  readonly #rules: Rules;
  #matches: Predicate | undefined;
  #mark: RulesMark | undefined;

  private constructor(state: State, rules: Rules) {
    this.#state = state;
    this.#rules = rules;
    // Test tools compare own properties, and cannot see the private ones.
    Object.defineProperty(this, CONTENTS, { enumerable: true, get: () => this.#contents() });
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
  static of<T>(rules: RulesWithOperators<Given<T>> & { allow?: "*" }): Query<T, T, T, string>;
  static of<T>(
    rules: RulesWithOperators<Given<T>> & { allow: readonly unknown[]; wholeRows: true },
  ): Query<T, T, T, string>;
  static of<T, F = Record<string, unknown>>(
    rules: RulesWithOperators<Given<T>> & { allow: Aliases<Given<T>>; wholeRows: true },
  ): Query<T, T, F, string>;
  static of<T, F = Record<string, unknown>>(
    rules: RulesWithOperators<Given<T>> & { allow: Aliases<Given<T>> },
  ): Query<T, PartialRow<F>, F, string>;
  static of<T>(rules: RulesWithOperators<Given<T>>): Query<T, PartialRow<T>, T, string>;
  // Without the rule `operators`, only the built-in ones compile.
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
   * Query.of().where("name", "=", "ANN", { ignoreCase: true }).matches({ name: "Ann" }); // => true
   * Query.of().where({ not: { path: "age", op: "in", value: [9, null] } }).total(rows); // => 1
   */
  where<P extends string, O extends ComparisonOperator>(
    field: PathIn<F, P>,
    op: O,
    value: Operand<ValueAt<F, P>, O>,
    options?: ComparisonOptions,
  ): Query<T, R, F, Own>;
  where(criterion: Criterion<F, Own>): Query<T, R, F, Own>;
  where<P extends string, O extends Own>(
    field: PathIn<F, P> | Accessor<F>,
    op: Exclude<O, ComparisonOperator>,
    value: AnyOperand,
  ): Query<T, R, F, Own>;
  where<V, O extends ComparisonOperator>(
    field: Accessor<F, V>,
    op: O,
    value: Operand<V, O>,
    options?: ComparisonOptions,
  ): Query<T, R, F, Own>;
  // When no overload fits, TypeScript explains only the last, so that one takes either kind of field.
  where<const A extends string | Accessor<F>, O extends ComparisonOperator>(
    field: FieldIn<F, A>,
    op: O,
    value: Operand<ValueOfField<F, A>, O>,
    options?: ComparisonOptions,
  ): Query<T, R, F, Own>;
  where(first: unknown, ...rest: unknown[]): Query<T, R, F, Own> {
    const [op, value, options = {}] = rest;
    if (rest.length === 1) throw new ArgumentError("Expected a field, an operator and a value.");
    const reader = this.#reader();
    const comparison = {
      path: first,
      op,
      value,
      ...requireRecord(options, "options", CRITERION_OPTIONS.op),
    };
    const filter = readCondition(rest.length === 0 ? first : comparison, reader);
    return this.#with(withFilters(this.#state, [filter], reader.size));
  }

  /**
   * Keeps the rows in which any of the fields contains `term`, ignoring case. A blank term filters
   * nothing.
   *
   * @example
   * Query.of().search("NN", ["name"]).total([{ name: "Ann" }, { name: "Bo" }]); // => 1
   * const loosely = { words: true, ignoreAccents: true };
   * Query.of().search("koln ann", ["name", "city"], loosely).matches({ name: "Ann", city: "Köln" });
   * // => true
   */
  search<const Fields extends readonly (string | Accessor<F>)[]>(
    term: string | null | undefined,
    fields: FieldsIn<F, Fields>,
    options: SearchOptions = {},
  ): Query<T, R, F, Own> {
    const how = requireRecord(options, "options", CRITERION_OPTIONS.search);
    const reader = this.#reader();
    const filter = readCondition({ search: term ?? "", fields, ...how }, reader);
    return this.#with(withFilters(this.#state, isBlank(term ?? "") ? [] : [filter], reader.size));
  }

  /**
   * Gives a row for each group of rows with the same `fields`: those fields, and the `totals`. With
   * no fields there is one row, even of no rows. What follows is about the groups, which are in the
   * order of their keys unless it orders them.
   *
   * @example
   * const sales = [{ shop: "a", paid: 5 }, { shop: "b", paid: 1 }, { shop: "a", paid: 7 }];
   * const byShop = Query.of().groupBy(["shop"], { n: "count", income: { sum: "paid" } });
   * byShop.where("n", ">", 1).run(sales).toArray(); // => [{ shop: "a", n: 2, income: 12 }]
   */
  groupBy<
    const Fields extends readonly (string | Accessor<F>)[],
    const Totals extends Readonly<Record<string, TotalOf<F>>> = Record<never, never>,
  >(
    // Without the spread, TypeScript 5.0 widens each path to `string`.
    fields: readonly [...FieldsIn<F, Fields>],
    totals?: Totals & TotalsIn<F, Totals>,
  ): Query<T, GroupOf<F, Fields, Totals>, GroupOf<F, Fields, Totals>, Own>;
  groupBy(fields: unknown, totals: unknown = {}): unknown {
    requireGroupable(this.#state);
    const grouping = readGrouping(fields, totals, this.#reader(), this.#state.selection);
    return this.#with(withGrouping(this.#state, grouping));
  }

  /**
   * Sets the primary sort key. As in LINQ, an earlier order is left to break its ties.
   *
   * @example
   * const bySize = Query.of().orderBy("size", { rank: ["S", "M"] });
   * bySize.run([{ size: "XL" }, { size: "M" }]).toArray(); // => [{ size: "M" }, { size: "XL" }]
   */
  orderBy<P extends string>(
    field: PathIn<F, P>,
    how?: SortOptions<ValueAt<F, P>>,
  ): Query<T, R, F, Own>;
  // The path comes first in every set of overloads: an editor completes only from that one.
  orderBy<V>(field: Accessor<F, V>, how?: SortOptions<V>): Query<T, R, F, Own>;
  orderBy<const A extends string | Accessor<F>>(
    field: FieldIn<F, A>,
    how?: SortOptions<ValueOfField<F, A>>,
  ): Query<T, R, F, Own>;
  orderBy(field: unknown, how?: unknown): Query<T, R, F, Own> {
    return this.#order(field, how, 0);
  }

  /**
   * Adds a tie-break, or the first key if there is none.
   *
   * @example
   * Query.of().thenBy("age", "desc").run([{ age: 9 }, { age: 41 }]).first(); // => { age: 41 }
   */
  thenBy<P extends string>(
    field: PathIn<F, P>,
    how?: SortOptions<ValueAt<F, P>>,
  ): Query<T, R, F, Own>;
  thenBy<V>(field: Accessor<F, V>, how?: SortOptions<V>): Query<T, R, F, Own>;
  thenBy<const A extends string | Accessor<F>>(
    field: FieldIn<F, A>,
    how?: SortOptions<ValueOfField<F, A>>,
  ): Query<T, R, F, Own>;
  thenBy(field: unknown, how?: unknown): Query<T, R, F, Own> {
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
  sortBy(text: string | null | undefined): Query<T, R, F, Own> {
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
  ): Query<T, RowOf<F, Fields>, F, Own>;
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
  selectFields(text: string | null | undefined): Query<T, PartialRow<F>, F, Own> {
    const selection = parseFieldText(text, this.#textReader("selectFields"));
    return this.#with(withSelection(this.#state, selection));
  }

  /**
   * Skips `count` rows, as in LINQ. Filtering or ordering after it throws.
   *
   * @example
   * Query.of().take(3).skip(1).run([1, 2, 3, 4]).toArray(); // => [2, 3]
   */
  skip(count: number): Query<T, R, F, Own> {
    return this.#with(withSkip(this.#state, readCount(count)));
  }

  /**
   * Takes at most `count` rows, as in LINQ. Filtering or ordering after it throws.
   *
   * @example
   * Query.of().skip(1).take(2).run([1, 2, 3, 4]).toArray(); // => [2, 3]
   * Query.of({ maxTake: 100 }).take(101); // throws ArgumentOutOfRangeError
   */
  take(count: number): Query<T, R, F, Own> {
    const take = requireWithinMaxTake(readCount(count), "count", this.#rules.maxTake);
    return this.#with(withTake(this.#state, take));
  }

  /**
   * Takes one page of `size` rows. The first is number 1.
   *
   * @example
   * Query.of().page(2, 2).run([1, 2, 3, 4, 5]).toArray(); // => [3, 4]
   */
  page(number: number, size: number): Query<T, R, F, Own> {
    const pagesBefore = readWhole(number, "number", 1, "the page number") - 1;
    requireWithinMaxTake(readWhole(size, "size", 1, "the page size"), "size", this.#rules.maxTake);
    return this.#with(withTake(withSkip(this.#state, pagesBefore * size), size));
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
  withJSON(json: unknown): Query<T, PartialRow<F>, F, Own> {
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
   * Gives one page of the results, of the size that `take` or the rule `maxTake` sets, and a cursor
   * for the next. The order has to end in a unique key. `skip` moves the first page only.
   *
   * Immediate.
   *
   * @example
   * const rows = [{ id: 1 }, { id: 2 }, { id: 3 }];
   * const query = Query.of({ defaultOrder: "id" }).take(2);
   * const { next } = query.runPage(rows);
   * query.runPage(rows, { after: next, total: true }); // => { rows: [{ id: 3 }], total: 3 }
   */
  runPage(
    rows: Iterable<T> | (() => Iterable<T>),
    options: PageOptions & { readonly total: true },
  ): Page<R> & { total: number };
  runPage(rows: Iterable<T> | (() => Iterable<T>), options?: PageOptions): Page<R>;
  runPage(rows: Iterable<T> | (() => Iterable<T>), options?: PageOptions): Page<R> {
    return runPage(this[PLAN](), rows, options) as Page<R>;
  }

  /**
   * Counts the rows that pass the scope and the filters, or the groups, before paging.
   *
   * Immediate.
   *
   * @example
   * Query.of().page(1, 2).total([1, 2, 3, 4, 5]); // => 5
   */
  total(rows: Iterable<T> | (() => Iterable<T>)): number {
    return unpagedRows(this[PLAN](), rows).count();
  }

  /**
   * Whether one row passes the scope and the filters, those after a `groupBy` aside.
   *
   * @example
   * Query.of().where("age", ">=", 18).matches({ age: 9 }); // => false
   */
  matches(row: T): boolean {
    return (this.#matches ??= rowTest(this[PLAN]()))(row);
  }

  /**
   * The paths of the row that the query filters, groups, sorts by and selects. Those of the rules
   * are among them, so the list is for the server's eyes.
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
    return toCacheKey(this.#state, this.#rules);
  }

  /** @internal */
  [PLAN](): Plan {
    return toPlan(this.#state, this.#rules);
  }

  /** @internal */
  [PARTS](): Parts {
    return { state: this.#state, rules: this.#rules };
  }

  /** @internal */
  [INSPECT](...[depth, options, inspect]: Inspection): unknown {
    if (!inspect) return toAsked(this.#state);
    if (depth !== null && depth < 0) return "[Query]";
    // A filter is of no use with its parts cut off, and the limits keep it finite.
    return `Query ${inspect(toAsked(this.#state), { ...options, depth: null })}`;
  }

  #contents(): object {
    this.#mark ??= markOfRules(this.#state, this.#rules);
    return { ...toAsked(this.#state), rules: this.#mark.symbol };
  }

  #with<Result>(state: State): Query<T, Result, F, Own> {
    return new Query(state, this.#rules);
  }

  #order(field: unknown, how: unknown, at: number): Query<T, R, F, Own> {
    const reader = this.#reader();
    const keys = readSortKeys(field, how, reader);
    return this.#with(withOrder(this.#state, keys, at, reader.size));
  }

  #reader(): Reader {
    return new Reader(schemaOf(this.#state, this.#rules), "code", this.#state.size);
  }

  #textReader(method: string): Reader {
    this.#requireAllow(method);
    return new Reader(schemaOf(this.#state, this.#rules), "text");
  }

  #requireAllow(method: string): void {
    if (this.#rules.hasAllow) return;
    throw new InvalidOperationError(
      `${method} takes outside text, so the query has to say which fields it allows: ` +
        'Query.of({ allow: ["name", "age"] }), or allow: "*" for all of them.',
    );
  }
}
