import { expect } from "chai";
import fc from "fast-check";
import { EqualityComparer, from } from "truelinq";
import { expectElements, spy } from "../support/assertions.js";
import { check, identity } from "../support/data.js";
import { PolicedSource } from "../support/policed-source.js";

const JOINS = ["join", "leftJoin", "rightJoin", "fullJoin", "groupJoin"];

describe("the joins", () => {
  it("give what nested loops give, in the same order", () => {
    const rows = fc
      .array(fc.constantFrom(0, 1, 2, 3, null), { maxLength: 7 })
      .map((keys) => keys.map((key, id) => ({ key, id })));
    const key = (row) => row.key;
    const matches = (row, others) =>
      others.filter((other) => row.key !== null && row.key === other.key);
    const orMissing = (found) => (found.length > 0 ? found : [undefined]);

    check(
      fc.property(rows, rows, (outers, inners) => {
        const run = (method: string) => from(outers)[method](inners, key, key);
        const left = outers.flatMap((o) => orMissing(matches(o, inners)).map((i) => [o, i]));
        const right = inners.flatMap((i) => orMissing(matches(i, outers)).map((o) => [o, i]));
        const firstSeen = ([, inner]) => inners.findIndex((other) => other.key === inner.key);
        const leftOver = right
          .filter(([outer]) => !outer)
          .sort((a, b) => firstSeen(a) - firstSeen(b));
        expectElements(
          run("join"),
          left.filter(([, inner]) => inner),
        );
        expectElements(run("leftJoin"), left);
        expectElements(run("rightJoin"), right);
        expectElements(run("fullJoin"), [...left, ...leftOver]);
        expectElements(
          run("groupJoin").select((group) => [group.key, [...group]]),
          outers.map((outer) => [outer, matches(outer, inners)]),
        );
      }),
    );
  });

  it("apply each key selector to its own side", () => {
    for (const method of JOINS) {
      const query = from([1])[method](
        ["10"],
        (n) => n * 10,
        Number,
        () => "row",
      );
      expectElements(query, ["row"]);
    }
    expectElements(
      from([1]).rightJoin(["10"], (n) => n * 10, Number),
      [[1, "10"]],
    );
  });

  it("match a null inside a composite key, as C# does", () => {
    expect(
      from([[null]])
        .join([[undefined]], identity, identity)
        .count(),
    ).to.equal(1);
  });

  for (const method of JOINS) {
    it(`never show a null key to the comparer: ${method}`, () => {
      const keySelector = spy((key) => key ?? 0);
      const comparer = EqualityComparer.by(keySelector);
      const keys = [0, null, undefined];
      from(keys)[method](keys, identity, identity, comparer).toArray();
      expect(new Set(keySelector.calls.flat())).to.eql(new Set([0]));
    });
  }

  it("do not open the buffered side when the streamed one is empty", () => {
    const buffered = new PolicedSource([1]);
    for (const method of ["join", "leftJoin", "groupJoin"]) {
      expectElements(from([])[method](buffered, identity, identity), []);
    }
    expectElements(from(buffered).rightJoin([], identity, identity), []);
    expect(buffered.opens).to.equal(0);
  });

  it("read the buffered side once, and stream the other", () => {
    for (const method of JOINS) {
      const [streamed, buffered] = [new PolicedSource([1, 2, 3]), new PolicedSource([1, 2, 3])];
      const [outer, inner] = method === "rightJoin" ? [buffered, streamed] : [streamed, buffered];
      from(outer)[method](inner, identity, identity).elementAt(1);
      expect([streamed.pulls, buffered.pulls], method).to.eql([2, 4]);
    }
  });

  it("stop at once when an inner join has nothing to match", () => {
    const [outer, outerKey] = [new PolicedSource([1, 2]), spy(identity)];
    expect(from(outer).join([null], outerKey, identity).toArray()).to.eql([]);
    expect([outer.pulls, outer.closes, outerKey.calls.length]).to.eql([1, 1, 0]);
  });

  it("hand groupJoin's result selector a query", () => {
    const sums = from([1, 2]).groupJoin([2, 2], identity, identity, (_, inners) => inners.sum());
    expectElements(sums, [0, 4]);
  });
});
