/** Whether one slip of the hand, or the case of letters, parts two names. */
function isNear(first: string, second: string): boolean {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  if (a === b) return true;
  if (a.length < 3 || Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const [x, y] = [a.slice(at), b.slice(at)];
  const isSwapped = x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2);
  return isSwapped || x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1);
}

/** A sentence that names what may have been meant, or nothing. */
export function didYouMean(name: string, names: Iterable<string>): string {
  for (const other of names)
    if (other !== name && isNear(name, other)) return ` Did you mean ${other}?`;
  return "";
}
