import { compareDefault } from "../comparers/default-order.js";
import type { Column } from "./level.js";

/** Up to this length, inserting elements one by one beats any sort that needs setting up. */
export const SHORT_RUN = 64;

/** A short run's keys. It is safe to share, as no code of the user's runs while it is in use. */
const numbers = new Float64Array(SHORT_RUN);

/** Sorts a short run, stably, if `<` alone can order its keys, and tells whether it could. */
export function sortIfNumbers(
  positions: Int32Array,
  start: number,
  end: number,
  { keys, compare, direction }: Column,
): boolean {
  if (compare !== compareDefault) return false;
  const length = end - start;
  for (let index = 0; index < length; index++) {
    const key = keys[positions[start + index]];
    if (typeof key !== "number" || Number.isNaN(key)) return false;
    numbers[index] = key * direction;
  }
  for (let next = 1; next < length; next++) {
    const position = positions[start + next];
    const number = numbers[next];
    let slot = next;
    for (; slot > 0 && numbers[slot - 1] > number; slot--) {
      positions[start + slot] = positions[start + slot - 1];
      numbers[slot] = numbers[slot - 1];
    }
    positions[start + slot] = position;
    numbers[slot] = number;
  }
  return true;
}
