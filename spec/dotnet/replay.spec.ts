import { expect } from "chai";
import { Enumerable, OrderedEnumerable } from "truelinq";
import { asyncCallbackSubject, asyncSubject, hasAsyncForm } from "./async-twin.js";
import { camelCase, exercisedOverloads } from "./case.js";
import { describeDisagreement, judge } from "./judge.js";
import { readRecording, readSurface, type Recorded } from "./recording.js";
import { syncSubject, type Subject } from "./twin.js";

describe(".NET's recorded answers", () => {
  const { overloads } = readSurface();
  let recorded: Recorded[];

  before(() => {
    recorded = readRecording();
  });

  async function replay(subject: Subject, cases = recorded): Promise<void> {
    const failures: string[] = [];
    for (const { index, testCase, answer } of cases) {
      const { disagreement } = await judge(subject, testCase, answer);
      if (disagreement) {
        failures.push(`Case ${index} has ${describeDisagreement(testCase, disagreement)}`);
      }
    }
    const shortest = failures.sort((a, b) => a.length - b.length).slice(0, 3);
    expect(failures.length, `${shortest.join("\n")}\nDisagreements`).to.equal(0);
  }

  it("are what Enumerable gives, with the same pulls, calls and closes", () => replay(syncSubject));

  const asyncCases = () => recorded.filter(({ testCase }) => hasAsyncForm(testCase));

  it("are what AsyncEnumerable gives with sync callbacks", () =>
    replay(asyncSubject, asyncCases()));

  it("are what AsyncEnumerable gives with async callbacks", () =>
    replay(asyncCallbackSubject, asyncCases()));

  it("come from 74 methods, each with a counterpart here", () => {
    const names = new Set(overloads.map((signature) => camelCase(signature.split("(")[0])));
    const isHere = (name: string) =>
      [Enumerable, OrderedEnumerable.prototype].some(
        (owner) => typeof Reflect.get(owner, name) === "function",
      );
    expect(names.size).to.equal(74);
    expect([...names].filter((name) => !isHere(name))).to.deep.equal([]);
  });

  it("exercise every one of the 228 overloads", () => {
    const exercised = new Set(recorded.flatMap(({ answer }) => exercisedOverloads(answer)));
    expect(overloads).to.have.length(228);
    expect(overloads.filter((_, index) => !exercised.has(index))).to.deep.equal([]);
  });
});
