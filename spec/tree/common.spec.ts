import { expect } from "chai";
import { from } from "truelinq";
import { flatten, tree, treeFromRows, TreeNode, TreeSelector } from "truelinq/tree";
import { describeOperators, methodsWithoutRow } from "../support/common-specs.js";
import { PolicedSource } from "../support/policed-source.js";
import {
  callback,
  comparer,
  deferred,
  immediate,
  plain,
  sequence,
  synchronous,
  type Loose,
} from "../support/rows.js";

// The tree is 1(2(4(8)), 3, 5(6, 7)). The children of 1 are the row's source, and those of 2 and 4
// are second sequences, so that faults are staged with up to three levels open.
const source = { source: [2, 3, 5] };
const below = { underTwo: sequence([4], []), underFour: sequence([8], []) };
const children = callback((n) => (n === 5 ? [6, 7] : null));
const key = synchronous((n) => n, [null, 42, "id"]);
const equality = comparer({ equals: (a, b) => a === b, getHashCode: (n) => n % 2 });
const plainTree = { ...below, children };
const keyedTree = { ...plainTree, key, comparer: equality };
const order = (name: string) => plain(name, ["Pre", "breadth", 0]);
const DESCENDANTS = {
  pre: [2, 4, 8, 3, 5, 6, 7],
  post: [8, 4, 2, 3, 6, 7, 5],
  level: [2, 3, 5, 4, 6, 7, 8],
  childrenFirst: [2, 3, 5, 4, 8, 6, 7],
};

const ROWS = [plainTree, keyedTree].flatMap((shape) => [
  ...Object.entries(DESCENDANTS).flatMap(([name, expected]) => {
    const args = { ...shape, order: order(name) };
    const withRoot = name === "post" ? [...expected, 1] : [1, ...expected];
    return [
      deferred("descendants", args, expected, source),
      deferred("descendantsAndSelf", args, withRoot, source),
      deferred("flatten", args, expected, source),
    ];
  }),
  deferred("children", shape, [2, 3, 5], source),
  deferred("leaves", shape, [8, 3, 6, 7], source),
  deferred("siblingsBefore", shape, [2], source),
  deferred("siblingsAfter", shape, [5], source),
  deferred("ancestors", shape, [1], source),
  deferred("ancestorsAndSelf", shape, [3, 1], source),
]);

function applyAxis(query, { method, args: names }, args) {
  const given = Object.fromEntries(Object.keys(names).map((name, index) => [name, args[index]]));
  const { underTwo, underFour, children, order, ...options } = given;
  const lists = { 1: query, 2: underTwo, 4: underFour };
  const childrenOf = typeof children === "function" ? (n) => children(n) ?? lists[n] : children;
  if (method === "flatten") return flatten(query, childrenOf, { ...options, order });
  const root = tree(1, childrenOf, options);
  const nodes = /^(siblings|ancestors)/.test(method)
    ? from(() => root.children().elementAt(1)[method]())
    : root[method](order);
  return nodes.select((node) => node.value);
}

describe("every axis of a tree", () => {
  it("has a row in the table", () => {
    const notAxes = ["parent", "equals", "getHashCode"];
    expect(methodsWithoutRow(ROWS, TreeNode.prototype)).to.have.members(notAxes);
  });

  describeOperators(ROWS, { from, apply: applyAxis });

  it("closes the innermost list first, and all of them though each fails to close", () => {
    const failing = (list, error) => new PolicedSource(list, { in: "return", error });
    const lists = [failing([1], new Error("outer")), failing([2], new Error("inner"))];
    const walk = tree(0, (n) => lists[n]).descendants();
    expect(() => walk.elementAt(1)).to.throw("inner");
    expect(lists.map((list) => list.closes)).to.eql([1, 1]);
  });

  it("refuses at the call an async children function, and roots that are no list", () => {
    expect(() => tree(1, (async () => []) as never)).to.throw(/'children'.*fromAsync/);
    expect(() => flatten({} as never, () => null)).to.throw("'roots'");
  });
});

describe("what else reads a sequence in truelinq/tree", () => {
  const id = synchronous((n) => n);
  const parentId = synchronous((n) => (n > 1 ? n >> 1 : null));
  const rows = { source: [4, 3, 1, 2] };
  describeOperators(
    [
      immediate("treeFromRows", { id, parentId }, [1, 2, 3, 4], rows),
      immediate("treeFromRows", { id, parentId, comparer: equality }, [1, 2, 3, 4], rows),
    ],
    {
      from,
      apply: (query, _, args) => {
        const [root] = treeFromRows(query, ...(args as [never, never]));
        return root
          .descendantsAndSelf()
          .select((node) => node.value)
          .order()
          .toArray();
      },
    },
  );

  const selector = synchronous((n) => n * 2);
  const doubled = [6, 2, 8, 2, 10];
  describeOperators(
    [
      deferred("addRange", { selector }, doubled),
      deferred("addCollection", { selector }, doubled),
      immediate("pick", { selector: callback((n) => n * 2, []) }, doubled),
    ],
    {
      from,
      apply: (list, { method }, [double]: Loose[]) => {
        const picks = method === "pick";
        // pick first tries a selector on a stand-in. That is no number, so it stages no fault.
        const part = picks ? (n) => double(+n) : double;
        const selected = TreeSelector.of<{ list }>()[picks ? "addCollection" : method](
          (owner) => owner.list,
          (item) => item.add(part, { tag: "double" }),
        );
        if (picks) return selected.pick({ list }).list.map((item) => item.double);
        return selected
          .select({ list })
          .leaves()
          .select((node) => node.value.value);
      },
    },
  );
});
