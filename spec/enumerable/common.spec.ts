import { expect } from "chai";
import { Enumerable, OrderedEnumerable } from "truelinq";
import { describeOperators, methodsWithoutRow } from "../support/common-specs.js";
import { CORE_OPERATORS } from "../support/core-operators.js";

describe("every operator of the core", () => {
  const prototypes = [Enumerable.prototype, OrderedEnumerable.prototype];

  it("has a row in the table", () => {
    expect(methodsWithoutRow(CORE_OPERATORS, ...prototypes)).to.eql([]);
  });

  it("would be missed if it had none", () => {
    const others = CORE_OPERATORS.filter((row) => row.method !== "thenBy");
    expect(methodsWithoutRow(others, ...prototypes)).to.eql(["thenBy"]);
  });

  describeOperators(CORE_OPERATORS);
});
