import { expect } from "chai";
import fc from "fast-check";
import { from, StringComparer } from "truelinq";
import { expectElements, spy } from "../support/assertions.js";
import { check, identity } from "../support/data.js";
import { PolicedSource } from "../support/policed-source.js";

describe("the set operators", () => {
  it("keep the first spelling of an element", () => {
    expectElements(from([-0, 0, undefined, null]).distinct(), [-0, undefined]);
    expectElements(from([-0, null]).union([0, undefined]), [-0, null]);
    expectElements(from([-0, null]).intersect([undefined, 0]), [-0, null]);
    expectElements(from([-0, null, 1]).except([undefined, 0]), [1]);
  });

  it("yield the instances of the first sequence", () => {
    const point = { x: 1 };
    expect(
      from([point])
        .intersect([{ x: 1 }])
        .single(),
    ).to.equal(point);
  });

  it("read all of the second sequence first, in except and intersect, even for nothing", () => {
    for (const method of ["except", "intersect"]) {
      const second = new PolicedSource([1, 2]);
      const first = from(() => (expect(second.pulls).to.equal(3), []));
      expect(first[method](second).toArray()).to.eql([]);
    }
  });

  it("stream, in distinct and union", () => {
    const [first, second] = [new PolicedSource([1, 1, 2, 3]), new PolicedSource([4])];
    from(first).union(second).distinct().elementAt(1);
    expect([first.pulls, second.opens]).to.eql([3, 0]);
  });

  it("apply the key selector to the second sequence only in unionBy", () => {
    for (const [method, calls] of Object.entries({
      unionBy: [1, 2],
      exceptBy: [1],
      intersectBy: [1],
    })) {
      const keySelector = spy(identity);
      from([1])[method]([2], keySelector).toArray();
      expect(keySelector.calls.flat()).to.eql(calls);
    }
  });
});

describe("a chain of unions", () => {
  it("keeps each link's own equality", () => {
    const { ordinalIgnoreCase } = StringComparer;
    expectElements(from(["a"]).union(["A"], ordinalIgnoreCase).union(["A"]), ["a", "A"]);
    expectElements(from(["a"]).union(["A"]).union(["b", "B"], ordinalIgnoreCase), ["a", "b"]);
  });

  it("does not reach the duplicates of a concat above it", () => {
    expectElements(from([1, 1]).union([1]).concat([1, 1]), [1, 1, 1]);
  });

  it("gives what the same tree of eager steps gives", () => {
    const byParity = (n: number) => n % 2;
    const [sameParity, sameThirds] = [2, 3].map((m) => (a, b) => a % m === b % m);
    const unique = (all, equals) => all.filter((a, i) => all.findIndex((b) => equals(a, b)) === i);
    const steps = [
      [(a, b) => a.concat(b), identity],
      [(a, b) => a.union(b), (all) => unique(all, Object.is)],
      [(a, b) => a.union(b, sameParity), (all) => unique(all, sameParity)],
      [(a, b) => a.union(b, sameThirds), (all) => unique(all, sameThirds)],
      [(a, b) => a.unionBy(b, byParity), (all) => unique(all, sameParity)],
    ];
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof({ maxDepth: 4 }, fc.array(fc.nat(6), { maxLength: 3 }), {
        weight: 3,
        arbitrary: fc.record({ step: fc.nat(4), left: tie("tree"), right: tie("tree") }),
      }),
    }));
    const lazy = (node) =>
      node.left ? steps[node.step][0](lazy(node.left), lazy(node.right)) : from(node);
    const eager = (node) =>
      node.left ? steps[node.step][1]([...eager(node.left), ...eager(node.right)]) : node;
    check(fc.property(tree, (root) => expectElements(lazy(root), eager(root))));
  });
});
