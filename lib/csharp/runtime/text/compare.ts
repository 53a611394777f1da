import type { StringComparer } from "../../../comparers/string-comparer.js";
import { toUpper } from "./chars.js";

/** `string.CompareOrdinal`, which gives the difference of the first two units that differ. */
export function compareOrdinal(
  left: string | null | undefined,
  right: string | null | undefined,
): number {
  if (left == null || right == null) return Number(left != null) - Number(right != null);
  for (let index = 0; index < left.length && index < right.length; index++) {
    if (left[index] !== right[index]) return left.charCodeAt(index) - right.charCodeAt(index);
  }
  return left.length - right.length;
}

/** The text to search in, or for: upper case if `comparer` ignores case. Positions do not move. */
export function searchable(text: string, comparer: StringComparer): string {
  return comparer.equals("a", "A") ? toUpper(text) : text;
}
