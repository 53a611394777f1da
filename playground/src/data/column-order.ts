/**
 * An object lists a name such as 2024 before all others, wherever it was written. This puts such
 * names back: where the data's columns have them, or else at the end.
 */
export function inWrittenOrder(names: readonly string[], columns: readonly string[]): string[] {
  const isMoved = (name: string): boolean => /^(0|[1-9]\d*)$/.test(name);
  if (!names.some(isMoved)) return [...names];
  if (names.every((name) => columns.includes(name))) {
    return columns.filter((name) => names.includes(name));
  }
  return [...names.filter((name) => !isMoved(name)), ...names.filter(isMoved)];
}
