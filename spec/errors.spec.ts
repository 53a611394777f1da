import { expect } from "chai";
import {
  ArgumentError,
  ArgumentNullError,
  ArgumentOutOfRangeError,
  from,
  InvalidCastError,
  InvalidOperationError,
} from "truelinq";
import { expectError } from "./support/assertions.js";

const ASYNC_HINT = 'Use fromAsync from "truelinq/async".';
const OUT_OF_RANGE = "Specified argument was out of the range of valid values.";

describe("the error classes", () => {
  it("are Errors, named after their class", () => {
    for (const type of [
      ArgumentError,
      ArgumentNullError,
      ArgumentOutOfRangeError,
      InvalidCastError,
      InvalidOperationError,
    ]) {
      expect(new type("x")).to.be.instanceOf(Error).and.have.property("name", type.name);
    }
  });

  it("let one catch serve for every bad argument", () => {
    expect(new ArgumentNullError("x")).to.be.instanceOf(ArgumentError);
    expect(new ArgumentOutOfRangeError("x")).to.be.instanceOf(ArgumentError);
  });

  it("start a message as .NET does, and end it with the hint", () => {
    expect(new ArgumentError("Bad.")).to.include({ message: "Bad.", paramName: undefined });
    expect(new ArgumentError("Bad.", "x", "Try y.")).to.include({
      message: "Bad. (Parameter 'x') Try y.",
      paramName: "x",
    });
    expect(new ArgumentNullError("x").message).to.equal("Value cannot be null. (Parameter 'x')");
    expect(new ArgumentOutOfRangeError("x").message).to.equal(`${OUT_OF_RANGE} (Parameter 'x')`);
  });
});

describe("a bad argument", () => {
  const query = from([1, 2]);

  it("is named when it is missing", () => {
    const message = "Value cannot be null. (Parameter 'predicate') Expected a function.";
    expectError(() => query.where(), ArgumentNullError, message);
  });

  it("is described by its type", () => {
    for (const [value, type] of [
      ["x", "string"],
      [1n, "bigint"],
      [{}, "plain object"],
      [Object.create(null), "plain object"],
      [[], "Array"],
      [new Map(), "Map"],
      [new (class {})(), "Object"],
      [Object.assign(new Date(0), { constructor: undefined }), "Date"],
    ]) {
      const message = `Expected a function, but got ${type}. (Parameter 'selector')`;
      expectError(() => query.select(value), ArgumentError, message);
    }
  });

  it("is never coerced to a number or a string", () => {
    const notNumber = "Expected a number, but got string. (Parameter 'count')";
    expectError(() => query.skip("1"), ArgumentError, notNumber);
    const notString = "Expected a string, but got number. (Parameter 'separator')";
    expectError(() => query.stringJoin(1), ArgumentError, notString);
  });

  it("is told why it is out of range", () => {
    for (const [size, reason] of [
      [NaN, "Got NaN."],
      [1.5, "Expected a safe integer, but got 1.5."],
      [0, "Expected at least 1, but got 0."],
    ] as const) {
      const message = `${OUT_OF_RANGE} (Parameter 'size') ${reason}`;
      expectError(() => query.chunk(size), ArgumentOutOfRangeError, message);
    }
  });

  it("is pointed to fromAsync when it is an async function", () => {
    const message = `An async function cannot be used here. (Parameter 'predicate') ${ASYNC_HINT}`;
    expectError(() => query.where(async () => true), ArgumentError, message);
    expectError(() => query.where(async function* () {}), ArgumentError, message);
  });

  it("is pointed to the By method when a key selector stands for a comparer", () => {
    const key = (n) => n;
    for (const [call, method] of [
      [() => query.order(key), "orderBy"],
      [() => query.orderDescending(key), "orderByDescending"],
      [() => query.distinct(key), "distinctBy"],
      [() => query.union([], key), "unionBy"],
      [() => query.intersect([], key), "intersectBy"],
      [() => query.except([], key), "exceptBy"],
      [() => query.contains(1, key), "any"],
      [() => query.orderBy(key, key), "Comparer.by"],
      [() => query.distinctBy(key, key), "EqualityComparer.by"],
    ] as const) {
      const hint = `To select a key, use ${method}.`;
      const message = `A comparer takes two parameters, not one. (Parameter 'comparer') ${hint}`;
      expectError(call, ArgumentError, message);
    }
  });

  it("is told which method a comparer object needs", () => {
    const needs = (method: string) =>
      `Expected a function or an object with ${method}(), but got plain object. (Parameter 'comparer')`;
    expectError(() => query.order({ equals: Object.is }), ArgumentError, needs("compare"));
    expectError(() => query.distinct({ compare: () => 0 }), ArgumentError, needs("equals"));
  });
});

describe("a bad result of a callback", () => {
  const query = from([1, 2]);
  const promise = () => Promise.resolve(true);

  it("is refused when a predicate gives a promise", () => {
    const message = `The predicate returned Promise. ${ASYNC_HINT}`;
    for (const method of ["first", "last", "single", "any", "all", "count", "firstOrDefault"]) {
      expectError(() => query[method](promise), InvalidOperationError, message);
    }
    for (const method of ["where", "takeWhile", "skipWhile"]) {
      expectError(() => [...query[method](promise)], InvalidOperationError, message);
      expectError(() => query[method](promise).toArray(), InvalidOperationError, message);
    }
  });

  it("is refused when a sort key is a promise, even a lone one", () => {
    const message = `The key selector returned Promise. ${ASYNC_HINT}`;
    for (const run of [
      () => from([1]).orderBy(promise).toArray(),
      () => query.orderBy(promise).first(),
      () => query.order().thenBy(promise).toArray(),
      () => query.order().thenBy(promise).first(),
      () => query.minBy(promise),
      () => query.max(promise),
    ]) {
      expectError(run, InvalidOperationError, message);
    }
  });

  it("is refused when an order comparer gives no number", () => {
    const message = "The comparer returned boolean. Expected a number, as from a - b.";
    expectError(() => query.order((a, b) => a > b).toArray(), InvalidOperationError, message);
    expectError(() => query.max({ compare: (a, b) => a > b }), InvalidOperationError, message);
  });

  it("is refused when an equality comparer gives no boolean", () => {
    const message = "The equality comparer returned number. Expected a boolean.";
    expectError(() => query.distinct((a, b) => a - b).count(), InvalidOperationError, message);
    expectError(() => query.contains(1, (a, b) => a - b), InvalidOperationError, message);
  });

  it("is refused when a comparer gives a promise, which no async query would take either", () => {
    const promising = (a, b) => Promise.resolve(a === b);
    expectError(
      () => query.order(promising).toArray(),
      InvalidOperationError,
      "The comparer returned Promise. Expected a number, as from a - b.",
    );
    expectError(
      () => query.contains(1, promising),
      InvalidOperationError,
      "The equality comparer returned Promise. Expected a boolean.",
    );
  });

  it("is refused when a hash is an object, or missing", () => {
    for (const [hash, type] of [
      [[1], "Array"],
      [undefined, "undefined"],
    ]) {
      const distinct = query.distinct({ equals: Object.is, getHashCode: () => hash });
      const message = `The hash function returned ${type}. Expected a number or a string.`;
      expectError(() => distinct.count(), InvalidOperationError, message);
    }
  });

  it("counts as true or false by JavaScript's rule when a predicate gives anything else", () => {
    const values = [0, 1, "", "a", null, { then: 1 }];
    expect(
      from(values)
        .where((value) => value)
        .toArray(),
    ).to.eql([1, "a", { then: 1 }]);
  });
});
