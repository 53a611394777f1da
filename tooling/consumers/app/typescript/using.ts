// Needs TypeScript 5.2, and a `lib` that has `Symbol.dispose`.
import { from } from "truelinq";

export function firstTwo(numbers: Iterable<number>): [number, number] {
  using cursor = from(numbers)[Symbol.iterator]();
  return [cursor.next().value, cursor.next().value];
}
