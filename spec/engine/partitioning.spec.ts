import { expect } from "chai";
import { ArgumentError, Enumerable, from, fromEnd } from "truelinq";
import { expectElements, expectError, expectRefusal, spy } from "../support/assertions.js";
import { identity, times } from "../support/data.js";
import { PolicedSource } from "../support/policed-source.js";
import { SOURCE_KINDS } from "../support/source-kinds.js";

/** Runs `check` over every kind of source, of each length up to 4. */
function overShortSources(check: (query: Enumerable<number>, array: number[]) => void): void {
  for (let length = 0; length <= 4; length++) {
    const array = times(length, identity);
    for (const hold of Object.values(SOURCE_KINDS)) check(from(hold(array)), array);
  }
}

/** What is done to the source [0, 1, 2, 3, 4] for the first `wanted` results of `build`. */
function traffic(build: (query: Enumerable<number>) => Iterable<unknown>, wanted = Infinity) {
  const source = new PolicedSource(times(5, identity));
  let seen = 0;
  const iterator = build(from(source))[Symbol.iterator]();
  while (seen++ < wanted && !iterator.next().done);
  return { opens: source.opens, pulls: source.pulls, closes: source.closes };
}

describe("take, skip, takeLast and skipLast", () => {
  it("clamp their count, as slicing an array does", () => {
    overShortSources((query, array) => {
      for (const count of [-Infinity, -1, 0, 1, 2, 4, 5, Number.MAX_SAFE_INTEGER, Infinity]) {
        const head = Math.max(count, 0);
        const tail = Math.max(array.length - head, 0);
        expectElements(query.take(count), array.slice(0, head));
        expectElements(query.skip(count), array.slice(head));
        expectElements(query.takeLast(count), array.slice(tail));
        expectElements(query.skipLast(count), array.slice(0, tail));
      }
    });
  });

  it("do not open the source for a result that must be empty", () => {
    for (const build of [
      (query) => query.take(0),
      (query) => query.takeLast(0),
      (query) => query.order().take(0),
      (query) => query.take({ start: 2, end: 2 }),
      (query) => query.take({ start: fromEnd(2), end: fromEnd(2) }),
    ]) {
      expect(traffic(build).opens).to.equal(0);
    }
  });

  it("pull no more than they need", () => {
    expect(traffic((query) => query.take(2))).to.eql({ opens: 1, pulls: 2, closes: 1 });
    expect(traffic((query) => query.take(5))).to.eql({ opens: 1, pulls: 5, closes: 1 });
    expect(traffic((query) => query.take({ start: 1, end: 3 })).pulls).to.equal(3);
    expect(traffic((query) => query.skip(2), 1).pulls).to.equal(3);
    expect(traffic((query) => query.skipLast(2), 1).pulls).to.equal(3);
    expect(traffic((query) => query.takeLast(2), 1).pulls).to.equal(6);
  });

  it("still read what they skip, when they skip everything", () => {
    expect(traffic((query) => query.skip(Infinity)).pulls).to.equal(6);
  });
});

describe("take with a range", () => {
  const bounds = [undefined, ...[0, 1, 3, 5].flatMap((offset) => [offset, fromEnd(offset)])];

  it("agrees with slicing an array, for every pair of bounds", () => {
    overShortSources((query, array) => {
      const index = (bound) =>
        bound?.fromEnd >= 0 ? Math.max(array.length - bound.fromEnd, 0) : bound;
      for (const start of bounds) {
        for (const end of bounds) {
          expect([...query.take({ start, end })]).to.eql(array.slice(index(start), index(end)));
        }
      }
    });
  });

  it("takes Infinity for an open end", () => {
    expectElements(from([1, 2]).take({ start: 1, end: Infinity }), [2]);
  });

  it("refuses a bound that is negative or no integer", () => {
    for (const bad of [-1, 0.5, null, "1", { fromEnd: -1 }]) {
      expectRefusal(() => from([]).take({ start: bad }), "start");
      expectRefusal(() => from([]).take({ end: bad }), "end");
    }
  });

  it("refuses a misspelt range, which would take everything", () => {
    const message = "Expected a count or { start, end }, but got plain object. (Parameter 'range')";
    for (const range of [{ start: 0, stop: 1 }, { ends: 1 }, { restart: 1 }, fromEnd(1)]) {
      expectError(() => from([]).take(range), ArgumentError, message);
    }
  });
});

describe("fromEnd", () => {
  it("is frozen", () => {
    expect(fromEnd(1)).to.be.frozen;
  });

  it("refuses an offset that is negative or no integer", () => {
    for (const bad of [-1, 0.5, undefined]) expectRefusal(() => fromEnd(bad), "offset");
  });
});

describe("takeWhile and skipWhile", () => {
  it("stop calling the predicate after its first false", () => {
    for (const [method, expected] of Object.entries({ takeWhile: [1], skipWhile: [9, 2] })) {
      const predicate = spy((n) => n < 5);
      expect(from([1, 9, 2])[method](predicate).toArray()).to.eql(expected);
      expect(predicate.calls).to.eql([
        [1, 0],
        [9, 1],
      ]);
    }
  });

  it("cope with a predicate that always holds, or never", () => {
    const query = from(new PolicedSource([1, 2]));
    expectElements(
      query.takeWhile(() => true),
      [1, 2],
    );
    expectElements(
      query.takeWhile(() => false),
      [],
    );
    expectElements(
      query.skipWhile(() => true),
      [],
    );
    expectElements(
      query.skipWhile(() => false),
      [1, 2],
    );
  });

  it("give the predicate nothing but elements, when it holds to the end", () => {
    for (const method of ["takeWhile", "skipWhile"]) {
      const predicate = spy(() => true);
      from(["a"])[method](predicate).count();
      expect(predicate.calls).to.eql([["a", 0]]);
    }
  });

  it("consume the element that ends the taking", () => {
    expect(traffic((query) => query.takeWhile((n) => n < 2))).to.include({ pulls: 3, closes: 1 });
  });
});

describe("chunk", () => {
  it("gives no empty chunk", () => {
    expectElements(from([1, 2, 3, 4]).chunk(2), [
      [1, 2],
      [3, 4],
    ]);
    expectElements(from([]).chunk(2), []);
  });

  it("takes any size from 1 up, without setting room aside", () => {
    expectElements(from([1, 2]).chunk(1), [[1], [2]]);
    expectElements(from([1, 2]).chunk(Number.MAX_SAFE_INTEGER), [[1, 2]]);
  });

  it("does not read ahead of a full chunk", () => {
    expect(traffic((query) => query.chunk(2), 1).pulls).to.equal(2);
  });
});
