// The specs of the plain engine, with even the shortest array's loop copied.
import { expect } from "chai";
import { fromCopying } from "../../lib/jit/from.js";
import { describeDisagreement, judge } from "../dotnet/judge.js";
import { readRecording } from "../dotnet/recording.js";
import { syncSubject } from "../dotnet/twin.js";
import { describeOperators } from "../support/common-specs.js";
import { CORE_OPERATORS } from "../support/core-operators.js";

const from = (source) => fromCopying(source, 0);

describe("truelinq/jit", () => {
  describeOperators(CORE_OPERATORS, { from });

  it("gives .NET's recorded answers", async () => {
    for (const { testCase, answer } of readRecording()) {
      const { disagreement } = await judge({ ...syncSubject, from }, testCase, answer);
      expect(disagreement && describeDisagreement(testCase, disagreement)).to.equal(undefined);
    }
  });
});
