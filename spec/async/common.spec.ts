import { expect } from "chai";
import { Enumerable, OrderedEnumerable } from "truelinq";
import { AsyncEnumerable, fromAsync, OrderedAsyncEnumerable } from "truelinq/async";
import { describeOperators, methodsWithoutRow } from "../support/common-specs.js";
import { asAsync } from "../support/policed-source.js";
import {
  OVER_ASYNC_SOURCES,
  OVER_SYNC_SOURCES,
  SEQUENTIAL_ROWS,
  SYNC_ONLY,
  WITH_ASYNC_CALLBACKS,
} from "./rows.js";

function namesOnlyIn(owner: object, other: object): string[] {
  return Object.getOwnPropertyNames(owner)
    .filter((name) => !Object.hasOwn(other, name))
    .sort();
}

describe("the async classes beside the sync ones", () => {
  it("have the same methods, but for those listed", () => {
    expect(namesOnlyIn(Enumerable.prototype, AsyncEnumerable.prototype)).to.eql(SYNC_ONLY);
    expect(namesOnlyIn(AsyncEnumerable.prototype, Enumerable.prototype)).to.eql([
      "merge",
      "selectConcurrent",
      "withCancellation",
    ]);
  });

  it("have the same static methods, but for .NET's toAsyncEnumerable", () => {
    expect(namesOnlyIn(Enumerable, AsyncEnumerable)).to.eql([]);
    expect(namesOnlyIn(AsyncEnumerable, Enumerable)).to.eql(["toAsyncEnumerable"]);
  });

  it("have the same methods once ordered", () => {
    expect(Object.getOwnPropertyNames(OrderedAsyncEnumerable.prototype)).to.have.members(
      Object.getOwnPropertyNames(OrderedEnumerable.prototype),
    );
  });
});

describe("every async operator", () => {
  it("has a row in the table", () => {
    const prototypes = [AsyncEnumerable.prototype, OrderedAsyncEnumerable.prototype];
    expect(methodsWithoutRow(SEQUENTIAL_ROWS, ...prototypes)).to.eql([]);
  });

  describe("over sync sources", () => describeOperators(SEQUENTIAL_ROWS, OVER_SYNC_SOURCES));
  describe("over async sources", () => describeOperators(SEQUENTIAL_ROWS, OVER_ASYNC_SOURCES));
  describe("with async callbacks", () => describeOperators(SEQUENTIAL_ROWS, WITH_ASYNC_CALLBACKS));
  describe("under a signal that never aborts", () =>
    describeOperators(SEQUENTIAL_ROWS, {
      ...WITH_ASYNC_CALLBACKS,
      from: (source) => fromAsync(asAsync(source)).withCancellation(new AbortController().signal),
    }));
});
