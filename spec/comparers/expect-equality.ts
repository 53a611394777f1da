import { expect } from "chai";
import { EqualityComparer, from } from "truelinq";

const WRAPPERS = [
  (key) => key,
  (key) => [0, key],
  (key) => ({ key }),
  (key) => ({ a: { b: [key] } }),
];

/** Checks both ways round, bare and inside keys, by `equals` and by a keyed operator. */
export function expectEquality(equal: boolean, ...pairs: unknown[][]): void {
  pairs.forEach((pair, index) => {
    for (const wrap of WRAPPERS) {
      for (const [left, right] of [pair.map(wrap), pair.map(wrap).reverse()]) {
        const note = `pair ${index}, ${wrap}`;
        expect(EqualityComparer.default.equals(left, right), note).to.equal(equal);
        const keys = from([wrap("other"), left, right]);
        expect(keys.distinct().count(), note).to.equal(equal ? 2 : 3);
      }
    }
  });
}
