import type { Compare } from "../../comparers/default-order.js";
import type { Create, Entry, KeyMap } from "./key-map.js";

const MAX_PAGE_LENGTH = 512;

/** For keys with an order but no hash. They are kept in sorted pages, so an insert moves few. */
export class SortedMap<V> implements KeyMap<V> {
  readonly #compare: Compare<unknown>;
  /** No page is empty, unless it is the only one. */
  readonly #pages: Entry<V>[][] = [[]];

  constructor(compare: Compare<unknown>) {
    this.#compare = compare;
  }

  lookUp(key: unknown, create?: Create<V>): V | undefined {
    const { page, pageIndex, position, found } = this.#locate(key);
    if (found) return page[position].value;
    if (!create) return undefined;
    const value = create(key);
    page.splice(position, 0, { key, value });
    if (page.length > MAX_PAGE_LENGTH) {
      this.#pages.splice(pageIndex + 1, 0, page.splice(MAX_PAGE_LENGTH / 2));
    }
    return value;
  }

  remove(key: unknown): V | undefined {
    const { page, pageIndex, position, found } = this.#locate(key);
    if (!found) return undefined;
    const [{ value }] = page.splice(position, 1);
    if (page.length === 0 && this.#pages.length > 1) this.#pages.splice(pageIndex, 1);
    return value;
  }

  /** Where `key` is, or where it would belong. */
  #locate(key: unknown): { page: Entry<V>[]; pageIndex: number; position: number; found: boolean } {
    const pages = this.#pages;
    const isBefore = (entry: Entry<V>): boolean => this.#compare(entry.key, key) < 0;
    const pageIndex = search(pages.length - 1, (at) => isBefore(pages[at].at(-1)!));
    const page = pages[pageIndex];
    const position = search(page.length, (at) => isBefore(page[at]));
    const found = position < page.length && this.#compare(page[position].key, key) === 0;
    return { page, pageIndex, position, found };
  }
}

/** The first position below `end` that is not before the key, or else `end`. */
function search(end: number, isBefore: (position: number) => boolean): number {
  let start = 0;
  while (start < end) {
    const middle = (start + end) >>> 1;
    if (isBefore(middle)) start = middle + 1;
    else end = middle;
  }
  return start;
}
