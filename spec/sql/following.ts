// Follows cursors to the end.
import { expect } from "chai";
import type { Page } from "truelinq/query";

/** The rows of every page. `between` is called after each page but the last. */
export async function follow<R>(
  pageAfter: (after?: string) => Page<R> | Promise<Page<R>>,
  between?: (rows: R[]) => unknown,
): Promise<R[]> {
  const rows: R[] = [];
  for (let page = await pageAfter(); ; page = await pageAfter(page.next)) {
    rows.push(...page.rows);
    if (!("next" in page)) return rows;
    expect(page.next).to.match(/^[\w-]+$/);
    expect(rows.length, "the rows so far").to.be.within(1, 1000);
    await between?.(page.rows);
  }
}
