// A comparison that cannot fail proves nothing, so each spec here breaks one operator.
import { expect } from "chai";
import { from, InvalidOperationError, type Enumerable } from "truelinq";
import { callsOf, camelCase, type Case } from "./case.js";
import { judge } from "./judge.js";
import { readRecording, type Recorded } from "./recording.js";
import { shrink } from "./shrink.js";
import { syncSubject, type Subject } from "./twin.js";

type Key = (element: unknown) => unknown;
type Broken = (query: Enumerable<unknown>, ...values: never[]) => unknown;

describe("The comparison with .NET", () => {
  let recorded: Recorded[];

  before(() => {
    recorded = readRecording();
  });

  /** The kinds of disagreement that the recorded cases find when `method` is replaced. */
  async function findings(method: string, broken: Broken): Promise<string[]> {
    const subject: Subject = {
      ...syncSubject,
      call: (target, name, values) =>
        name === method
          ? broken(target as Enumerable<unknown>, ...(values as never[]))
          : syncSubject.call(target, name, values),
    };
    const found = new Set<string>();
    for (const { testCase, answer } of recorded) {
      if (!callsOf(testCase).some(([name]) => camelCase(name) === method)) continue;
      // So that a missing argument or a planted fault is not what gives the operator away.
      if (testCase.fault || answer.plain[0].error === "ArgumentNullException") continue;
      const { disagreement } = await judge(subject, testCase, answer);
      if (disagreement) found.add(disagreement.about);
    }
    return [...found];
  }

  it("catches a sort that is not stable", async () => {
    const unstable: Broken = (query, key: Key, comparer) => query.reverse().orderBy(key, comparer);
    expect(await findings("orderBy", unstable)).to.include("result");
  });

  it("catches a join that matches null keys", async () => {
    const boxed = (key: Key) => (element: unknown) => [key(element)];
    const matchesNulls: Broken = (
      query,
      inner,
      outerKey: Key,
      innerKey: Key,
      result: Key,
      comparer,
    ) =>
      comparer
        ? query.join(inner, outerKey, innerKey, result, comparer)
        : query.join(inner, boxed(outerKey), boxed(innerKey), result);
    expect(await findings("join", matchesNulls)).to.include("result");
  });

  it("catches a take that pulls one element too many, though its results are right", async () => {
    const greedy: Broken = (query, count: number) =>
      count > 0 ? query.takeWhile((_, index) => index < count) : query.take(count);
    const found = await findings("take", greedy);
    expect(found).to.include("trace");
    expect(found).not.to.include("result");
  });

  it("catches a source that is left open", async () => {
    const leaky: Broken = (query, predicate: () => boolean) => {
      const iterator = query[Symbol.iterator]();
      return from({ [Symbol.iterator]: () => ({ next: () => iterator.next() }) }).all(predicate);
    };
    expect(await findings("all", leaky)).to.deep.equal(["trace"]);
  });

  it("catches an error of the right class with another message", async () => {
    const reworded: Broken = (query, ...values) => {
      try {
        return query.single(...(values as []));
      } catch (error) {
        throw error instanceof InvalidOperationError ? new InvalidOperationError("Not one") : error;
      }
    };
    expect(await findings("single", reworded)).to.deep.equal(["result"]);
  });

  it("shrinks a case to what makes it fail", async () => {
    const large: Case = {
      array: [1, 2, 3, 7, 4, 5],
      steps: [
        ["Reverse", {}],
        ["Concat", { second: { lazy: [8, 9, 6], steps: [["Skip", { count: 1 }]] } }],
      ],
      terminal: ["Count", {}],
      twice: true,
    };
    const smallest = await shrink(large, async (candidate) =>
      /7.*9/.test(JSON.stringify(candidate)),
    );
    expect(JSON.parse(JSON.stringify(smallest))).to.deep.equal({
      array: [7],
      steps: [["Concat", { second: { lazy: [9], steps: [] } }]],
    });
  });
});
