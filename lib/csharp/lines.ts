/** What ends a line in C#. */
export const LINE_BREAK = /\r\n|[\n\r\u0085\u2028\u2029]/;

/** Gives a function that finds the line and the column of an offset, both counted from 1. */
export function positionFinder(text: string): (offset: number) => { line: number; column: number } {
  const breaks = text.matchAll(new RegExp(LINE_BREAK, "g"));
  const starts = [0, ...Array.from(breaks, (end) => end.index + end[0].length)];
  return (offset) => {
    let low = 0;
    let high = starts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  };
}
