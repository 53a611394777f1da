const collator = new Intl.Collator("en");

const rank = (key: unknown) => (key === null || key === undefined ? 0 : Number.isNaN(key) ? 1 : 2);

/** The default order of nulls, numbers, booleans, Dates and strings, written plainly. */
export function referenceCompare(left, right): number {
  const [a, b] = [left, right].map((key) => (key instanceof Date ? key.getTime() : key));
  if (rank(a) < 2 || rank(b) < 2) return rank(a) - rank(b);
  if (typeof a === "string") return collator.compare(a, b);
  return a < b ? -1 : a > b ? 1 : 0;
}
