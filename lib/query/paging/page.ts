// What `runPage` does alike in memory and on SQL.
import { requireString } from "../../arguments.js";
import { InvalidOperationError } from "../../errors.js";
import { requireFlag, requireRecord } from "../parsing/checks.js";
import type { Plan } from "../rules/plan.js";
import type { Page } from "../types/page.js";
import { Cursors, type Position } from "./cursors.js";

/** How a runner reads what it has fetched for a page. */
export interface PageReader<Item> {
  readonly result: (item: Item) => unknown;
  readonly position: (item: Item) => Position;
  /** Whether the order puts neither of two items first. */
  readonly ties: (first: Item, second: Item) => boolean;
}

/** One call of `runPage`. */
export class Paging {
  /** The position that the page starts after, unless it is the first. */
  readonly after: Position | undefined;
  readonly wantsTotal: boolean;
  /** Whether there can be a next page, which takes an order without ties. */
  readonly mayGoOn: boolean;
  /** What to fetch: one row more than the page holds, to tell whether there is another. */
  readonly skip: number;
  readonly take: number;
  readonly #size: number;
  readonly #cursors: Cursors;

  constructor(plan: Plan, runner: string, options: unknown = {}) {
    const { after, total } = requireRecord(options, "options", ["after", "total"]);
    const cursor = requireString(after ?? "", "after");
    this.wantsTotal = requireFlag(total, "total");
    this.mayGoOn = plan.take > 0 && plan.take < Number.MAX_SAFE_INTEGER;
    if (this.mayGoOn && plan.order.length === 0 && !plan.grouping) {
      throw noUniqueKey("this query has no order");
    }
    this.#size = plan.take;
    this.#cursors = new Cursors(plan, runner);
    this.after = cursor === "" ? undefined : this.#cursors.read(cursor);
    this.skip = this.after ? 0 : plan.skip;
    this.take = this.mayGoOn ? plan.take + 1 : plan.take;
  }

  toPage<Item>(items: readonly Item[], reader: PageReader<Item>, total?: number): Page<unknown> {
    const tiesWithLast = (item: Item, index: number): boolean =>
      index > 0 && reader.ties(items[index - 1], item);
    if (this.mayGoOn && items.some(tiesWithLast)) throw noUniqueKey("two rows tie in this one");
    const page: Page<unknown> = {
      rows: items.slice(0, this.#size).map((item) => reader.result(item)),
    };
    if (items.length > this.#size) {
      page.next = this.#cursors.write(reader.position(items[this.#size - 1]));
    }
    if (total !== undefined) page.total = total;
    return page;
  }
}

export function noUniqueKey(reason: string): Error {
  return new InvalidOperationError(
    `runPage needs an order that ends in a unique key, but ${reason}. ` +
      'Add the key to the rule defaultOrder, as in defaultOrder: "id".',
  );
}
