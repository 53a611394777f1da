// Lists of rows as people write them: "3, 7-9".

const MOST = 1_000_000;

export function formatRanges(numbers: readonly number[]): string {
  const ranges: [first: number, last: number][] = [];
  for (const number of numbers.toSorted((a, b) => a - b)) {
    const open = ranges.at(-1);
    if (open?.[1] === number - 1) open[1] = number;
    else ranges.push([number, number]);
  }
  return ranges.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(", ");
}

/** Nothing, if the text is no such list. */
export function parseRanges(text: string): number[] | undefined {
  const numbers = new Set<number>();
  for (const range of text.replace(/\s*[-–]\s*/g, "-").match(/[^\s,;]+/g) ?? []) {
    const [, first, last = first] = /^([1-9]\d{0,7})(?:-(\d{1,8}))?$/.exec(range) ?? [];
    if (!first || +last < +first || numbers.size + (+last - +first) > MOST) return undefined;
    for (let number = +first; number <= +last; number++) numbers.add(number);
  }
  return [...numbers];
}

/** "row 3", "rows 3, 7-9". A long list is cut. */
export function rowsInWords(numbers: readonly number[]): string {
  const ranges = formatRanges(numbers).split(", ");
  const list = ranges.length > 6 ? `${ranges.slice(0, 5).join(", ")} and more` : ranges.join(", ");
  return `${numbers.length === 1 ? "row" : "rows"} ${list}`;
}
