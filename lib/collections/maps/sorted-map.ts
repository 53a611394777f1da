import type { Compare } from "../../comparers/default-order.js";
import type { Entry, KeyMap } from "./key-map.js";

const MAX_PAGE_LENGTH = 512;

/** For keys with an order but no hash. They are kept in sorted pages, so an insert moves few. */
export function sortedMap<V>(compare: Compare<unknown>): KeyMap<V> {
  // No page is empty, unless it is the only one.
  const pages: Entry<V>[][] = [[]];
  return (key, action) => {
    const pageIndex = search(pages.length - 1, (at) => compare(pages[at].at(-1)!.key, key) < 0);
    const page = pages[pageIndex];
    const position = search(page.length, (at) => compare(page[at].key, key) < 0);
    const entry = page.at(position);
    if (entry && compare(entry.key, key) === 0) {
      if (action === "remove") page.splice(position, 1);
      if (page.length === 0 && pages.length > 1) pages.splice(pageIndex, 1);
      return entry.value;
    }
    if (typeof action !== "function") return undefined;
    const value = action(key);
    page.splice(position, 0, { key, value });
    if (page.length > MAX_PAGE_LENGTH) {
      pages.splice(pageIndex + 1, 0, page.splice(MAX_PAGE_LENGTH / 2));
    }
    return value;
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
