import { expect } from "chai";
import { from, InvalidOperationError, OrderedEnumerable } from "truelinq";
import { expectElements, expectError, spy } from "../support/assertions.js";
import { identity, scrambled, seededRandom, times } from "../support/data.js";

const codes = from(["a1", "b1", "a2", "b2"]);
const letter = (code: string) => code[0];
const digit = (code: string) => code[1];

describe("an ordering", () => {
  it("is stable, descending too", () => {
    expectElements(codes.orderBy(letter), ["a1", "a2", "b1", "b2"]);
    expectElements(codes.orderByDescending(letter), ["b1", "b2", "a1", "a2"]);
  });

  it("gives the earliest of a tie as first, and the latest as last", () => {
    const sorted = codes.orderByDescending(letter);
    expect([sorted.first(), sorted.last()]).to.eql(["b1", "a2"]);
  });

  it("reads nothing for a page that lies beyond what was taken", () => {
    const key = spy(identity);
    const top = from([3, 1, 2]).orderBy(key).take(2);
    expectElements(top.skip(2), []);
    expectElements(top.skip(1).skip(1), []);
    expect(key.calls).to.eql([]);
  });

  it("asks for later keys only where they may matter, when few elements are wanted", () => {
    const later = spy(identity);
    expect(from(times(1000, identity)).order().thenBy(later).first()).to.equal(0);
    expect(later.calls.length).to.be.below(100);
  });

  it("is left alone by thenBy", () => {
    const parent = codes.orderBy(() => 0);
    const [byLetter, byDigit] = [parent.thenBy(letter), parent.thenByDescending(digit)];
    expect(byLetter).to.be.instanceOf(OrderedEnumerable);
    expectElements(byLetter, ["a1", "a2", "b1", "b2"]);
    expectElements(byDigit, ["a2", "b2", "a1", "b1"]);
    expectElements(parent, ["a1", "b1", "a2", "b2"]);
  });

  it("only breaks the ties of a later orderBy", () => {
    expectElements(codes.orderByDescending(letter).orderBy(digit), ["b1", "a1", "b2", "a2"]);
  });

  it("has thenBy, which no other query has", () => {
    expect([codes.thenBy, codes.order().take(1).thenBy]).to.eql([undefined, undefined]);
  });

  it("computes each key once, level after level", () => {
    for (const length of [3, 100]) {
      const numbers = scrambled(length);
      const key = spy((n) => n % 3);
      from(numbers).orderBy(key).thenBy(key).toArray();
      expect(key.calls.flat()).to.eql([...numbers, ...numbers]);
    }
  });

  it("shows nulls to a comparer, and calls it as a method", () => {
    const comparer = {
      missing: 9,
      compare(a, b) {
        return (a ?? this.missing) - (b ?? this.missing);
      },
    };
    expectElements(from([null, 2, 1]).order(comparer), [1, 2, null]);
  });

  it("takes an Intl.Collator, and null for the default order", () => {
    const names = from(["a10", "a9"]);
    expectElements(names.order(new Intl.Collator("en", { numeric: true })), ["a9", "a10"]);
    expectElements(names.order(null), ["a10", "a9"]);
  });

  it("takes a comparer's NaN for a tie, as a - b gives for two infinities", () => {
    const sorted = from([2, 1])
      .orderBy(
        () => Infinity,
        (a, b) => a - b,
      )
      .thenBy(identity);
    expectElements(sorted, [1, 2]);
    expect(sorted.first()).to.equal(1);
  });

  it("loses no element to a comparer that contradicts itself", () => {
    const random = seededRandom();
    const sorted = from(scrambled(100)).order(() => random() - 0.5);
    expect(sorted.toArray()).to.have.members(times(100, identity));
  });

  it("needs no order among later keys where there is no tie, however long it is", () => {
    const unordered = [{}, {}];
    const query = from(scrambled(200))
      .order()
      .thenBy((n) => unordered[n % 2]);
    expectElements(query, times(200, identity));
  });

  it("has nothing to compare in a single element", () => {
    expectElements(from([{}]).order(), [{}]);
  });

  it("lets a key selector or a comparer sort something else meanwhile", () => {
    const other = from(scrambled(60));
    const key = (n: number) => other.order().toArray()[n];
    const sorted = times(60, identity);
    expectElements(other.orderBy(key), sorted);
    expectElements(other.orderBy(key).take(5), sorted.slice(0, 5));
    expectElements(
      other.orderBy((n) => n >> 2).thenBy(identity, (a, b) => key(a) - key(b)),
      sorted,
    );
  });
});

describe("shuffle", () => {
  it("gives each order for exactly one outcome of its draws", () => {
    const orders = [0, 0.34, 0.99].flatMap((first) =>
      [0.49, 0.5].map((second) => {
        const draws = [first, second];
        return from("abc")
          .shuffle(() => draws.shift())
          .stringJoin("");
      }),
    );
    expect(orders).to.have.members(["abc", "acb", "bac", "bca", "cab", "cba"]);
  });

  it("draws anew for each enumeration", () => {
    const shuffled = from(times(50, identity)).shuffle();
    expect(shuffled.toArray()).to.have.members(times(50, identity)).but.not.eql(shuffled.toArray());
  });

  it("refuses a draw that is not from 0 up to 1", () => {
    for (const draw of [1, -0.1, NaN, "0.5"]) {
      const message = `The random source returned ${typeof draw}. Expected a number from 0 up to 1.`;
      expectError(() => codes.shuffle(() => draw).toArray(), InvalidOperationError, message);
    }
  });
});
