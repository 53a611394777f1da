import { expect } from "chai";
import { checkFor, originalData, placeAt, PLACES } from "../src/course/places.js";
import type { Verdict } from "../src/running/protocol.js";
import { evaluate } from "../src/worker/evaluate.js";
import { execute } from "../src/worker/execute.js";

async function verdictOn(address: string, code: string): Promise<Verdict> {
  const place = placeAt(address);
  if (place.kind !== "exercise") throw new Error(`${address} is no exercise.`);
  return (
    await evaluate({ code, data: JSON.parse(originalData(place)), check: checkFor(place.step) })
  ).verdict!;
}

describe("the exercises", () => {
  it("have addresses of their own, which no saved key has", () => {
    const addresses = PLACES.map(({ address }) => address);
    expect(new Set(addresses).size).to.equal(addresses.length);
    expect(addresses.filter((address) => address.endsWith("/data"))).to.eql([]);
  });

  for (const place of PLACES) {
    if (place.kind !== "exercise") continue;
    const { address, step } = place;
    it(`${address} takes its answer, but neither its start nor its result written out`, async () => {
      const { value } = await execute(step.answer.code, JSON.parse(originalData(place)));
      expect((await verdictOn(address, step.answer.code)).message).to.match(/^Solved/);
      expect((await verdictOn(address, step.code)).message).to.match(/^(Not yet|Right for this)/);
      const copied = await verdictOn(address, `from([${JSON.stringify(value)}]).first()`);
      expect(copied.message).to.match(/^Right for this data, but not/);
    });
  }

  const cases: [address: string, code: string, message: string][] = [
    ["where/even", "from(numbers).where((n) => n % 2 !== 1)", "other data below. It has too many"],
    ["where/even", "numbers.filter((n) => n % 2 === 0)", "no query gave it"],
    ["where/even", "from([4, 6, 8])", "The order differs"],
    ["where/even", "from([8, '6', 4])", "Element 2 differs"],
    ["where/even", "from(numbers).count()", "A list is expected"],
    ["where/even", "from(numbers).wher()", "ends in an error"],
    [
      "where/two-tests",
      "from(people).where((p) => p.city === 'Oslo' && p.age > 30)",
      "It has too few",
    ],
    ["totals/count", "from([2])", "One value is expected"],
    [
      "streaming/stop-early",
      "from(from(people).toArray()).where((p) => p.city === 'Oslo').take(2)",
      "reads 5 elements, and 4 will do",
    ],
    [
      "first-single/or-default",
      "from(people).first((p) => p.age < 25).name",
      "other data below. The code ends in an error",
    ],
    [
      "select/objects",
      "from(people).select((p) => ({ count: from(p.skills).count(), name: p.name }))",
      "Solved",
    ],
    ["ordering/largest-first", "from(numbers.splice(0)).order().reverse()", "Solved"],
  ];
  for (const [address, code, message] of cases) {
    it(`say "${message}" of ${code}`, async () => {
      const verdict = await verdictOn(address, code);
      expect(verdict.message).to.include(message);
      expect(verdict.isRight).to.equal(message === "Solved");
    });
  }
});
