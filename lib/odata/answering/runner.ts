// Runs a query alike over rows in memory and on a SQL source.
import { from } from "../../index.js";
import type { Segments } from "../../paths/segments.js";
import type { Query } from "../../query/query.js";
import { IS_CHILD_LIST } from "../../query/rules/plan.js";
import type { Page, PageOptions } from "../../query/types/page.js";
import { isFunction, isObject } from "../../values.js";

/** What `answerOData` needs of a source from `truelinq/sql`. */
export interface ODataSource {
  run<T, R, F>(query: Query<T, R, F>): Promise<R[]>;
  total<T, R, F>(query: Query<T, R, F>): Promise<number>;
  runPage<T, R, F>(query: Query<T, R, F>, options?: PageOptions): Promise<Page<R>>;
}

type AnyQuery = Query<unknown, unknown>;

export interface Runner {
  /** Whether rows that tie come in the same order each time. */
  readonly keepsTies: boolean;
  readonly isChildList?: ((path: Segments) => boolean) | undefined;
  run(query: AnyQuery): unknown[] | Promise<unknown[]>;
  total(query: AnyQuery): number | Promise<number>;
  runPage(query: AnyQuery, options: PageOptions): Page<unknown> | Promise<Page<unknown>>;
}

export function runnerOf(
  rowsOrSource: Iterable<unknown> | (() => Iterable<unknown>) | ODataSource,
): Runner {
  if (isSource(rowsOrSource)) {
    return {
      keepsTies: false,
      isChildList: (rowsOrSource as { [IS_CHILD_LIST]?: Runner["isChildList"] })[IS_CHILD_LIST],
      run: (query) => rowsOrSource.run(query),
      total: (query) => rowsOrSource.total(query),
      runPage: (query, options) => rowsOrSource.runPage(query, options),
    };
  }
  // A count takes a second pass, which a generator does not have.
  const rows: unknown[] = Array.isArray(rowsOrSource) ? rowsOrSource : from(rowsOrSource).toArray();
  return {
    keepsTies: true,
    run: (query) => query.run(rows).toArray(),
    total: (query) => query.total(rows),
    runPage: (query, options) => query.runPage(rows, options),
  };
}

function isSource(value: unknown): value is ODataSource {
  return isObject(value) && isFunction(value.run) && isFunction(value.total);
}
