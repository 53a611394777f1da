import type { Compare } from "../comparers/default-order.js";
import { act, type Entry, type KeyIndex } from "./key-index.js";

const MAX_PAGE_LENGTH = 512;

/** The index for keys with an order but no hash: sorted pages, so an insert moves few entries. */
export function orderedIndex(compare: Compare<unknown>): KeyIndex {
  const pages: Entry[][] = [[]];
  return (key, action) => {
    const pageIndex = search(pages.length - 1, (at) => compare(pages[at].at(-1)!.key, key) < 0);
    const page = pages[pageIndex];
    const position = search(page.length, (at) => compare(page[at].key, key) < 0);
    const found = position < page.length && compare(page[position].key, key) === 0;
    const entry = act(page, position, found, key, action);
    if (page.length > MAX_PAGE_LENGTH) {
      pages.splice(pageIndex + 1, 0, page.splice(MAX_PAGE_LENGTH / 2));
    } else if (page.length === 0 && pages.length > 1) {
      pages.splice(pageIndex, 1);
    }
    return entry;
  };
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
