import { expect } from "chai";
import fc from "fast-check";
import { from, fromEnd } from "truelinq";
import { expectPlainResults, STARTS, STEPS } from "../support/chains.js";
import { check, identity, times } from "../support/data.js";

describe("a shortcut", () => {
  const steps = Object.keys(STEPS);

  for (const first of steps) {
    it(`changes no result and adds no call, in any pair that starts with ${first}`, () => {
      for (const start of Object.keys(STARTS)) {
        for (const length of [0, 1, 2, 5]) {
          expectPlainResults(start, length, [first]);
          for (const second of steps) expectPlainResults(start, length, [first, second]);
        }
      }
    });
  }

  it("changes no result and adds no call, in longer chains", () => {
    const chain = fc.array(fc.constantFrom(...steps), { minLength: 3, maxLength: 6 });
    check(
      fc.property(fc.constantFrom(...Object.keys(STARTS)), fc.nat(20), chain, expectPlainResults),
      400,
    );
  });

  it("reads only the elements of an array that it gives", () => {
    for (const [run, expected] of [
      [(query) => query.count(), []],
      [(query) => query.skip(10).take(20).count(), []],
      [(query) => query.last(), [99]],
      [(query) => query.elementAt(50), [50]],
      [(query) => query.elementAt(fromEnd(3)), [97]],
      [(query) => query.skip(10).skip(10).first(), [20]],
      [(query) => query.skip(10).take(20).last(), [29]],
      [(query) => query.takeLast(2).toArray(), [98, 99]],
    ]) {
      const reads = [];
      const array = new Proxy(times(100, identity), {
        get: (target, name) => (
          /^\d+$/.test(String(name)) && reads.push(Number(name)),
          target[name]
        ),
      });
      run(from(array));
      expect(reads, String(run)).to.eql(expected);
    }
  });
});
