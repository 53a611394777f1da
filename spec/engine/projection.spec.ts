import { expect } from "chai";
import { ArgumentError, Enumerable, from, InvalidCastError } from "truelinq";
import { fromAsync } from "truelinq/async";
import { trace } from "truelinq/trace";
import { expectElements, expectError, spy } from "../support/assertions.js";
import { CORE_OPERATORS } from "../support/core-operators.js";
import { identity } from "../support/data.js";
import { PolicedSource } from "../support/policed-source.js";
import { NUMBERS } from "../support/rows.js";
import { opaque } from "../support/source-kinds.js";

describe("where and select", () => {
  it("each count the index over their own input", () => {
    for (const source of [[..."abcde"], opaque("abcde")]) {
      const query = from(source)
        .where((_, index) => index % 2 === 0)
        .select((letter, index) => letter + index);
      expectElements(query, ["a0", "c1", "e2"]);
      expectElements(
        query.where((_, index) => index > 0),
        ["c1", "e2"],
      );
      expectElements(
        query.skip(1).select((text, index) => text + index),
        ["c10", "e21"],
      );
    }
  });

  it("take each element through the whole chain before the next", () => {
    const log = [];
    from([1, 2])
      .where((n) => log.push(`where ${n}`) > 0)
      .select((n) => (log.push(`select ${n}`), n))
      .forEach((n, index) => log.push(`action ${n} at ${index}`));
    expect(log.join()).to.equal("where 1,select 1,action 1 at 0,where 2,select 2,action 2 at 1");
  });

  it("run the selector for count, as .NET does", () => {
    const selector = spy(identity);
    expect(from([5, 6]).select(selector).count()).to.equal(2);
    expect(selector.calls).to.eql([
      [5, 0],
      [6, 1],
    ]);
  });

  it("let a selector give promises", async () => {
    expect(await Promise.all(from([1, 2]).select(async (n) => n * 2))).to.eql([2, 4]);
  });
});

describe("a callback", () => {
  const INDEXED = ["where", "select", "selectMany", "takeWhile", "skipWhile", "forEach"];
  const UNARY = /^(predicate|(outerKey|innerKey|key|element|seed)Selector|selector)$/;

  it("is given an index only where .NET gives one, so that parseInt and its kind are safe", () => {
    for (const row of CORE_OPERATORS) {
      for (const [name, { value, kind }] of Object.entries(row.args)) {
        if (kind !== "callback" || !UNARY.test(name)) continue;
        const callback = spy(value);
        const args = Object.entries(row.args).map(([at, arg]) =>
          at === name ? callback : arg.value,
        );
        const query = from(row.source ?? NUMBERS);
        const result = (row.on?.(query) ?? query)[row.method](...args);
        if (!row.immediate) result.toArray();
        const arities = new Set(callback.calls.map((call) => call.length));
        expect([...arities], `${row.method} ${name}`).to.eql([
          INDEXED.includes(row.method) ? 2 : 1,
        ]);
      }
    }
  });
});

describe("selectMany", () => {
  it("flattens one level of any iterables, and skips the empty ones", () => {
    const rows = [[], [[1]], "ab", [], [], new Set([2]), Enumerable.range(3, 1), []];
    expectElements(from(rows).selectMany(identity), [[1], "a", "b", 2, 3]);
  });

  it("gives the index to the first selector, and both elements to the second", () => {
    const query = from(["a", "b"]).selectMany(
      (_, index) => [index, 9],
      (...args) => args.join(""),
    );
    expectElements(query, ["a0", "a9", "b1", "b9"]);
  });

  it("blames the selector that gave no iterable", () => {
    expect(() => from([1]).selectMany(identity).count()).to.throw(/number.*'selector'/);
    expect(() => from([1]).selectMany(identity, identity).count()).to.throw("'collectionSelector'");
  });

  it("closes the inner sequence and then the outer one", () => {
    const closed = [];
    function* endless(name: string) {
      try {
        for (;;) yield name;
      } finally {
        closed.push(name);
      }
    }
    from(endless("outer"))
      .selectMany(() => endless("inner"))
      .first();
    expect(closed).to.eql(["inner", "outer"]);
  });

  it("closes both when the inner sequence fails, in any way", () => {
    const error = new Error("staged");
    for (const step of ["open", "next", "return"] as const) {
      const outer = new PolicedSource([1, 2]);
      const inner = new PolicedSource([1, 2], { in: step, error });
      expect(() =>
        from(outer)
          .selectMany(() => inner)
          .first(),
      ).to.throw(error);
      outer.verify();
      inner.verify();
    }
  });
});

describe("ofType and cast", () => {
  class Animal {}
  class Dog extends Animal {}
  const [animal, dog, symbol] = [new Animal(), new Dog(), Symbol()];
  const mixed = from([0, "", false, 0n, symbol, identity, null, undefined, animal, dog]);

  it("keep what typeof names, but never null", () => {
    for (const [type, expected] of Object.entries({
      number: [0],
      string: [""],
      boolean: [false],
      bigint: [0n],
      symbol: [symbol],
      function: [identity],
      object: [animal, dog],
    })) {
      expectElements(mixed.ofType(type), expected);
    }
  });

  it("keep the instances of a class and of its subclasses", () => {
    expect(mixed.ofType(Animal).toArray()).to.have.ordered.members([animal, dog]);
    expect(mixed.ofType(Dog).toArray()).to.have.ordered.members([dog]);
  });

  it("never take String, Number or their kin to match nothing", () => {
    for (const wrapper of [String, Number, Boolean, BigInt, Symbol]) {
      let count = 1;
      try {
        count = mixed.ofType(wrapper).count();
      } catch (error) {
        expect(error).to.have.property("paramName", "type");
      }
      expect(count, wrapper.name).to.equal(1);
    }
  });

  it("refuse a name that is no type's, and point a guard to where", () => {
    for (const name of ["undefined", "strings", "a string"]) {
      const message = `"${name}" is not a type's name. (Parameter 'type')`;
      expectError(() => mixed.ofType(name), ArgumentError, message);
    }
    expectError(
      () => mixed.ofType((value) => value > 1),
      ArgumentError,
      "Expected a class or a type's name, but got function. (Parameter 'type') For a guard, use where.",
    );
  });

  it("let null through a cast", () => {
    expectElements(from([null, 1, undefined]).cast("number"), [null, 1, undefined]);
  });

  it("fail a cast only on reaching the element, and name both types", () => {
    const numbers = from([1, "2"]).cast("number");
    expect(numbers.first()).to.equal(1);
    const unable = (type, to) => `Unable to cast object of type '${type}' to type '${to}'.`;
    expectError(() => numbers.count(), InvalidCastError, unable("string", "number"));
    expectError(() => from([animal]).cast(Dog).last(), InvalidCastError, unable("Animal", "Dog"));
  });
});

describe("forEach", () => {
  it("goes on whatever the action returns", () => {
    const action = spy((n) => n === 1);
    expect(from([1, 2, 3]).forEach(action)).to.equal(undefined);
    expect(action.calls).to.eql([
      [1, 0],
      [2, 1],
      [3, 2],
    ]);
  });
});

describe("toArray", () => {
  it("keeps every element of a long sequence, in order, and flattens none", () => {
    for (const length of [8191, 8192, 8193, 16_384, 20_000]) {
      const rows = Enumerable.range(0, length)
        .select((n) => [n])
        .toArray();
      expect([rows.length, rows.findIndex((row, index) => row[0] !== index)]).to.eql([length, -1]);
    }
  });
});

describe("pipe", () => {
  it("hands over the query itself", () => {
    const query = from([1]).order();
    expect(query.pipe(identity)).to.equal(query);
  });

  it("refuses a second operator, which it would not run", () => {
    const pipeBoth = (query) => query.pipe(identity, identity);
    const message = "Expected one operator. (Parameter 'operator') Write .pipe(a).pipe(b).";
    expectError(() => pipeBoth(from([1])), ArgumentError, message);
    expectError(() => pipeBoth(fromAsync([1])), ArgumentError, message);
    expect(trace([1], pipeBoth).error).to.include({ message });
  });
});
