import { expect } from "chai";
import { checkFor, originalData, placeAt, PLACES } from "../src/course/places.js";
import type { Outcome, Verdict } from "../src/running/protocol.js";
import { evaluate } from "../src/worker/evaluate.js";
import { execute } from "../src/worker/execute.js";
import { ANSWERS } from "./answers/answers.js";
import { runCSharp } from "./support/running.js";

function outcomeOf(address: string, code: string): Promise<Outcome> {
  const place = placeAt(address);
  if (place.kind !== "exercise") throw new Error(`${address} is no exercise.`);
  return evaluate({ code, data: JSON.parse(originalData(place)), check: checkFor(place.step) });
}

async function verdictOn(address: string, code: string): Promise<Verdict> {
  return (await outcomeOf(address, code)).verdict!;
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
      expect(copied.message).to.match(
        /^(Right for this data, but not|Not yet. The value is right)/,
      );
    });

    for (const language of ["typescript", "csharp"]) {
      it(`${address} takes other right answers in ${language}, and refuses wrong ones`, async () => {
        const answers = ANSWERS.filter(
          (each) => each.address === address && each.language === language,
        );
        const right = answers.filter(({ isRight }) => isRight).length;
        expect(Math.min(right, answers.length - right)).to.be.at.least(3);
        const misjudged: string[] = [];
        for (const { code, isRight } of answers) {
          const [text, check] = [originalData(place), checkFor(step)];
          const { verdict, problem } = await (language === "csharp"
            ? runCSharp(code, text, check)
            : evaluate({ code, data: JSON.parse(text), check }));
          // An answer that does not even run would be no test of the judging.
          const isJudged =
            verdict?.isRight === isRight && !verdict.message.startsWith("Not yet. The code");
          if (!isJudged) misjudged.push(`${code}: ${verdict?.message} ${problem?.advice ?? ""}`);
        }
        expect(misjudged).to.eql([]);
      });
    }
  }

  it("name the line of an error that only the other data causes", async () => {
    const code = "from(people)\n.where((p) => p.age < 25)\n.first().name";
    const { problem } = await outcomeOf("first-single/or-default", code);
    expect(problem).to.include({ title: "There was no element to give", line: 3 });
  });

  const cases: [address: string, code: string, message: string][] = [
    ["where/even", "from(numbers).where((n) => n % 2 !== 1)", "other data below. It has too many"],
    ["where/even", "numbers.filter((n) => n % 2 === 0)", "no query gave it"],
    ["ordering/largest-first", "from(numbers).order()", "The order differs"],
    ["where/even", "const evens = from(numbers).where((n) => n % 2 === 0);", "gives no value"],
    ["select/objects", "from(people).select((p) => ({ name: p.name }))", "has no field count"],
    [
      "streaming/stop-early",
      "from(people.filter((p) => p.city === 'Oslo')).take(2)",
      "reads 5 elements, and 4 will do",
    ],
    [
      "twice/read-once",
      "const even = from([...numbers]).where((n) => n % 2 === 0); even.max() - even.min()",
      "reads 18 elements, and 6 will do",
    ],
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
      "from(from(people).where((p) => p.city === 'Oslo').toArray()).take(2)",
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
