import { expect } from "chai";
import fc from "fast-check";
import {
  ArgumentError,
  ArgumentNullError,
  Enumerable,
  from,
  Grouping,
  InvalidOperationError,
  StringComparer,
} from "truelinq";
import {
  allEqual,
  cartesian,
  combinations,
  diffBy,
  distinctUntilChanged,
  duplicatesBy,
  findIndex,
  groupAdjacent,
  indexOf,
  interleave,
  isSubsetOf,
  lag,
  lead,
  pairwise,
  partition,
  scan,
  setEquals,
  symmetricExcept,
  takeUntil,
  tap,
  toMap,
  unzip,
  whereIf,
  window,
  zipLongest,
} from "truelinq/operators";
import { PolicedSource } from "../support/policed-source.js";

const naturals = Enumerable.infiniteSequence(0, 1);
const run = (source, operator) => from(source).pipe<Enumerable<unknown>>(operator).toArray();
const add = (a, b) => a + b;
const itself = (value) => value;
const withinOne = { equals: (a, b) => Math.abs(a - b) <= 1 };

describe("truelinq/operators", () => {
  it("takes any iterable without pipe, and refuses anything else", () => {
    expect([...pairwise()("abc")]).to.eql([
      ["a", "b"],
      ["b", "c"],
    ]);
    expect(() => pairwise()(42 as never)).to.throw(ArgumentError, "'source'");
    expect(() => allEqual()(null as never)).to.throw(ArgumentNullError, "'source'");
  });

  it("keeps no state in an operator that is used twice", () => {
    const totals = scan<number>(add);
    expect([run([1, 2], totals), run([5, 5], totals)]).to.eql([
      [1, 3],
      [5, 10],
    ]);
  });

  it("gives the right answer under the core's shortcuts", () => {
    const totals = from([1, 2, 3, 4]).pipe(scan(add));
    expect([totals.last(), totals.elementAt(2), totals.skip(3).first()]).to.eql([10, 6, 10]);
  });

  it("refuses a second sequence that is spent", () => {
    for (const operator of [zipLongest, interleave, cartesian, symmetricExcept]) {
      const query = from([1]).pipe(operator(new Set([2]).values()));
      query.toArray();
      expect(() => query.toArray()).to.throw(InvalidOperationError, "only once");
    }
  });

  it("refuses a predicate that returns a promise, and takes any other answer for its truth", () => {
    for (const operator of [takeUntil, partition, findIndex, (test) => whereIf(true, test)]) {
      const use = () => JSON.stringify(from([1]).pipe(operator(() => Promise.resolve(false))));
      expect(use).to.throw(InvalidOperationError, "fromAsync");
    }
    expect(from([null, 0, "a"]).pipe(findIndex(itself))).to.equal(2);
  });

  it("gives predicates and actions the index", () => {
    const letters = from("abc");
    const seen = [];
    letters.pipe(tap((letter, index) => seen.push(letter + index))).count();
    expect(seen).to.eql(["a0", "b1", "c2"]);
    expect(
      run(
        letters,
        takeUntil((_, index) => index === 1),
      ),
    ).to.eql(["a", "b"]);
    expect(
      run(
        letters,
        whereIf(true, (_, index) => index === 1),
      ),
    ).to.eql(["b"]);
    expect(letters.pipe(findIndex((_, index) => index === 2))).to.equal(2);
    expect(letters.pipe(partition((_, index) => index === 1))).to.eql([["b"], ["a", "c"]]);
  });

  describe("on an endless source, reads only what the first two results need", () => {
    const cases = {
      scan: [scan(add), 2],
      "scan with a seed": [scan(0, add), 1],
      window: [window(3), 4],
      pairwise: [pairwise(), 3],
      lag: [lag(5), 2],
      lead: [lead(5), 7],
      distinctUntilChanged: [distinctUntilChanged((n: number) => n >> 1), 3],
      groupAdjacent: [groupAdjacent((n: number) => n >> 1), 5],
      takeUntil: [takeUntil(() => true), 1],
      tap: [tap(itself), 2],
      zipLongest: [zipLongest(naturals), 2],
      interleave: [interleave(naturals), 1],
      cartesian: [cartesian(naturals), 1],
      combinations: [combinations(3), 4],
      duplicatesBy: [duplicatesBy((n: number) => n % 3), 5],
      symmetricExcept: [symmetricExcept([0]), 3],
    };
    for (const [name, [operator, pulls]] of Object.entries(cases)) {
      it(name, () => {
        const source = new PolicedSource(naturals);
        from(source)
          .pipe<Enumerable<unknown>>(operator as never)
          .take(2)
          .toArray();
        expect(source.pulls).to.equal(pulls);
        source.verify();
      });
    }
  });

  it("answers about an endless source as soon as it can", () => {
    const questions = [allEqual(), indexOf(9), isSubsetOf([0, 1]), setEquals([0, 1])];
    expect(questions.map((question) => question(naturals))).to.eql([false, 9, false, false]);
  });

  it("is linear in the number of composite keys", () => {
    const count = 50_000;
    const keys = Enumerable.range(0, count).select((n) => [n >> 8, n & 255]);
    expect(keys.concat(keys).pipe(duplicatesBy(itself)).count()).to.equal(count);
    expect(keys.pipe(diffBy(keys.skip(1), itself)).removed).to.eql([[0, 0]]);
    expect(keys.pipe(symmetricExcept(keys.skip(1))).count()).to.equal(1);
  });
});

// The expected values are what MoreLINQ 4.4.0 gives.
describe("the operators that MoreLINQ has too", () => {
  it("scan gives nothing for nothing, but always gives its seed", () => {
    expect(run([], scan(add))).to.eql([]);
    expect(run([], scan(10, add))).to.eql([10]);
  });

  it("window gives nothing for a source that is too short", () => {
    expect(run([1, 2, 3, 4], window(5))).to.eql([]);
  });

  it("lead fills every place when the offset is beyond the end", () => {
    expect(run([1, 2], lead(9, -1))).to.eql([
      [1, -1],
      [2, -1],
    ]);
  });

  it("groupAdjacent compares with the first key of the run", () => {
    const runs = from([1, 2, 3, 4, 9]).pipe(groupAdjacent(itself, withinOne));
    expect(runs.select((group) => [group.key, [...group]]).toArray()).to.eql([
      [1, [1, 2]],
      [3, [3, 4]],
      [9, [9]],
    ]);
    expect(runs.first()).to.be.instanceOf(Grouping);
  });

  it("duplicatesBy gives the second of each, once", () => {
    const repeats = duplicatesBy(itself, StringComparer.ordinalIgnoreCase);
    expect(run(["a", "b", "B", "A", "a"], repeats)).to.eql(["B", "A"]);
  });

  it("cartesian reads the other sequence once, and not at all for an empty source", () => {
    const other = new PolicedSource([5, 6]);
    run([], cartesian(other));
    expect(other.opens).to.equal(0);
    run([1, 2, 3], cartesian(other));
    expect(other.opens).to.equal(1);
  });
});

describe("at the edges", () => {
  it("scan takes undefined, or a function, for a seed", () => {
    expect(
      run(
        [1],
        scan(undefined, (_, n) => n),
      ),
    ).to.eql([undefined, 1]);
    expect(run([], scan(add, add))).to.eql([add]);
  });

  it("window is not disturbed by a reader that changes a window", () => {
    const emptied = from([1, 2, 3])
      .pipe(window(2))
      .select((each) => each.splice(0));
    expect(emptied.toArray()).to.eql([
      [1, 2],
      [2, 3],
    ]);
  });

  it("lag and lead tell an undefined element from a missing one", () => {
    expect(run([undefined, 1], lag(1, 0))).to.eql([
      [undefined, 0],
      [1, undefined],
    ]);
    expect(run([1, undefined], lead(1, 0))).to.eql([
      [1, undefined],
      [undefined, 0],
    ]);
  });

  it("a huge size or offset takes no room", () => {
    const huge = Number.MAX_SAFE_INTEGER;
    const counts = [window, lag, lead, combinations].map((make) => run([1], make(huge)).length);
    expect(counts).to.eql([0, 1, 1, 0]);
  });

  it("keys are compared by the default equality, null among them", () => {
    const values = [undefined, null, NaN, NaN, [1], [1], new Date(0), new Date(0)];
    expect(run(values, distinctUntilChanged())).to.eql([undefined, NaN, [1], new Date(0)]);
    expect(run(values, duplicatesBy(itself))).to.eql([null, NaN, [1], new Date(0)]);
    const keys = run(values, groupAdjacent(itself)).map((group) => group.key);
    expect(keys).to.eql([undefined, NaN, [1], new Date(0)]);
    expect(from(values).pipe(indexOf(new Date(0)))).to.equal(6);
  });

  it("distinctUntilChanged compares with the last element that it gave", () => {
    expect(run([1, 2, 3, 4], distinctUntilChanged(withinOne))).to.eql([1, 3]);
  });

  it("groupAdjacent finds no run in nothing", () => {
    expect(run([], groupAdjacent(itself))).to.eql([]);
  });

  it("zipLongest fills only what is missing", () => {
    const zipped = zipLongest([undefined], { first: "a", second: "b" });
    expect(run([null, 1], zipped)).to.eql([
      [null, undefined],
      [1, "b"],
    ]);
  });

  it("cartesian ends at once when another sequence is empty", () => {
    expect(run(naturals, cartesian(naturals, []))).to.eql([]);
  });

  it("there is one way to choose nothing", () => {
    expect(run(naturals, combinations(0))).to.eql([[]]);
  });

  it("nothing is all equal, a subset of anything, and has no index", () => {
    const questions = [allEqual(), isSubsetOf([]), setEquals([]), setEquals([1]), indexOf(1)];
    expect(questions.map((question) => question([]))).to.eql([true, true, true, false, -1]);
  });

  it("diffBy keeps the old version of an element that both sides have", () => {
    const { kept } = from([{ id: 1, age: "old" }]).pipe(diffBy([{ id: 1 }], (row) => row.id));
    expect(kept).to.eql([{ id: 1, age: "old" }]);
  });

  it("toMap gives a Map that finds composite keys, and holds the elements by default", () => {
    const map = from(["ab", "ax"]).pipe(toMap((word) => [word[0]], { onDuplicate: "last" }));
    expect(map).to.be.instanceOf(Map);
    expect(map.get(["a"])).to.equal("ax");
  });

  it("toMap refuses a null key, a misspelt option, and a repeat that it was not told about", () => {
    expect(() => toMap(itself, { onDuplicate: "first" })([null])).to.throw(ArgumentNullError);
    expect(() => toMap(itself, { onDuplicates: "last" } as never)).to.throw('"onDuplicates"');
    expect(() => toMap(itself)([7, 7])).to.throw(ArgumentError, "Key: 7");
  });
});

describe("unzip", () => {
  it("pulls 3 elements of an endless source to give 2 from one side and 3 from the other", () => {
    const source = new PolicedSource(naturals.select((n): [number, number] => [n, n * 10]));
    const [ones, tens] = from(source).pipe(unzip());
    expect(source.opens).to.equal(0);
    expect([ones.take(2).toArray(), tens.take(3).toArray()]).to.eql([
      [0, 1],
      [0, 10, 20],
    ]);
    expect([source.opens, source.pulls]).to.eql([1, 3]);
  });

  it("copes with a source that gives the same array each time", () => {
    const pair: [number, number] = [0, 0];
    const [ones, twos] = unzip()(from([1, 2]).select((n) => Object.assign(pair, [n, 2 * n])));
    expect([[...ones], [...twos]]).to.eql([
      [1, 2],
      [2, 4],
    ]);
  });

  it("names what it met in place of a pair", () => {
    expect(() => [...unzip()(["ab"] as never)[0]]).to.throw(InvalidOperationError, "got string");
    expect(() => [...unzip()([null] as never)[0]]).to.throw(InvalidOperationError, "got null");
  });
});

describe("on random arrays, agrees with its definition", () => {
  const numbers = fc.array(fc.nat(5), { maxLength: 8 });
  const choose = (xs, size) =>
    size === 0
      ? [[]]
      : xs.flatMap((x, i) => choose(xs.slice(i + 1), size - 1).map((c) => [x, ...c]));
  const lacking = (xs, ys) => xs.filter((x) => !ys.includes(x));
  const places = (xs, ys) => [...Array(Math.max(xs.length, ys.length)).keys()];

  // Each gives the operator and the expected result.
  const definitions = {
    window: (xs, _, n) => [
      window(n),
      xs.map((_, i) => xs.slice(i, i + n)).filter((w) => w.length === n),
    ],
    lag: (xs, _, n) => [lag(n), xs.map((x, i) => [x, xs[i - n]])],
    lead: (xs, _, n) => [lead(n), xs.map((x, i) => [x, xs[i + n]])],
    combinations: (xs, _, n) => [combinations(n), choose(xs, n)],
    distinctUntilChanged: (xs) => [distinctUntilChanged(), xs.filter((x, i) => x !== xs[i - 1])],
    zipLongest: (xs, ys) => [zipLongest(ys), places(xs, ys).map((i) => [xs[i], ys[i]])],
    interleave: (xs, ys) => [
      interleave(ys),
      places(xs, ys).flatMap((i) => [...xs.slice(i, i + 1), ...ys.slice(i, i + 1)]),
    ],
    cartesian: (xs, ys) => [
      cartesian(ys, xs),
      xs.flatMap((x) => ys.flatMap((y) => xs.map((z) => [x, y, z]))),
    ],
    symmetricExcept: (xs, ys) => [
      symmetricExcept(ys),
      [...new Set([...lacking(xs, ys), ...lacking(ys, xs)])],
    ],
    isSubsetOf: (xs, ys) => [isSubsetOf(ys), lacking(xs, ys).length === 0],
    setEquals: (xs, ys) => [setEquals(ys), lacking(xs, ys).length + lacking(ys, xs).length === 0],
    diffBy: (xs, ys) => [
      diffBy(ys, itself),
      { added: lacking(ys, xs), removed: lacking(xs, ys), kept: xs.filter((x) => ys.includes(x)) },
    ],
  };
  for (const [name, define] of Object.entries(definitions)) {
    it(name, () => {
      const agrees = (xs, ys, size) => {
        const [operator, expected] = define(xs, ys, size);
        const result = operator(xs);
        expect(result instanceof Enumerable ? result.toArray() : result).to.eql(expected);
      };
      fc.assert(fc.property(numbers, numbers, fc.integer({ min: 1, max: 4 }), agrees), { seed: 6 });
    });
  }
});
