import { expect } from "chai";
import { ArgumentError, Enumerable, StringComparer } from "truelinq";
import { treeFromRows } from "truelinq/tree";

const build = (rows, comparer?) =>
  treeFromRows(
    rows,
    ([id]) => id,
    ([, parent]) => parent,
    comparer,
  );
const outline = (node) => {
  const below = node.children().select(outline).stringJoin(" ");
  return below ? `${node.value[0]}(${below})` : `${node.value[0]}`;
};

describe("treeFromRows", () => {
  it("takes rows in any order, and keeps that order among roots and among children", () => {
    const roots = build([
      [4, 2],
      [9, undefined],
      [3, 1],
      [1, null],
      [2, 1],
    ]);
    expect(roots.map(outline)).to.eql(["9", "1(3 2(4))"]);
    expect(roots[1].leaves().last().ancestors().count()).to.equal(2);
  });

  it("gives no roots for no rows", () => {
    expect(build([])).to.eql([]);
  });

  it('takes 0 and "" for ids like any other', () => {
    expect(
      build([
        [1, 0],
        [0, ""],
        ["", null],
      ]).map(outline),
    ).to.eql(["(0(1))"]);
  });

  it("matches ids by value, or by a comparer", () => {
    expect(
      build([
        [[1, 1], null],
        [
          [1, 2],
          [1, 1],
        ],
      ]).map(outline),
    ).to.eql(["1,1(1,2)"]);
    const roots = build(
      [
        ["a", null],
        ["b", "A"],
      ],
      StringComparer.ordinalIgnoreCase,
    );
    expect(roots.map(outline)).to.eql(["a(b)"]);
  });

  it("names a repeated id", () => {
    expect(() =>
      build([
        [7, null],
        [7, null],
      ]),
    ).to.throw(ArgumentError, "The id 7 is used");
    expect(() =>
      build([
        [[7], null],
        [[7], null],
      ]),
    ).to.throw("The id [7] is used");
    expect(() =>
      build([
        [[7n], null],
        [[7n], null],
      ]),
    ).to.throw('The id ["7"] is used');
  });

  it("names a missing parent and its row, and shows a string as one", () => {
    const rows = [
      [1, null],
      [2, "1"],
    ];
    expect(() => build(rows)).to.throw(ArgumentError, 'The parent "1" of the row 2 is missing');
  });

  it("names an id that is on a cycle, not one that hangs from it", () => {
    const rows = [
      [1, null],
      [2, 3],
      [3, 4],
      [4, 3],
    ];
    expect(() => build(rows)).to.throw(ArgumentError, "The row 3 is its own ancestor");
    expect(() => build([[5, 5]])).to.throw(ArgumentError, "The row 5 is its own ancestor");
  });

  it("names the position of a row with no id", () => {
    expect(() =>
      build([
        [1, null],
        [null, 1],
      ]),
    ).to.throw(ArgumentError, "index 1 has no id");
  });

  it("is linear on a chain of 100,000 rows, from either end", () => {
    const rows = Enumerable.range(0, 100_000).select((n) => [n, n === 0 ? null : n - 1]);
    expect(build(rows)).to.have.length(1);
    expect(build(rows.reverse())[0].leaves().single().depth).to.equal(99_999);
  });
});
