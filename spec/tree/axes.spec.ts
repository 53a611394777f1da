import { expect } from "chai";
import { reactive } from "@vue/reactivity";
import fc from "fast-check";
import {
  ArgumentError,
  Enumerable,
  EqualityComparer,
  from,
  InvalidOperationError,
  StringComparer,
} from "truelinq";
import { flatten, tree } from "truelinq/tree";

const ORDERS = ["pre", "post", "level", "childrenFirst"] as const;
const values = (nodes) => nodes.select((node) => node.value).toArray();
const childrenIn = (table) => (value) => table[value];
const key = (value) => value;
const find = (root, value) => root.descendants().first((node) => node.value === value);

describe("the axes of 1(2(4), 3, 5(6, 7))", () => {
  const root = tree(1, childrenIn({ 1: [2, 3, 5], 2: [4], 3: null, 4: [], 5: [6, 7] }));

  it("give the descendants in each order, and in pre-order by default", () => {
    expect(values(root.descendants())).to.eql([2, 4, 3, 5, 6, 7]);
    expect(values(root.descendants("pre"))).to.eql([2, 4, 3, 5, 6, 7]);
    expect(values(root.descendants("post"))).to.eql([4, 2, 3, 6, 7, 5]);
    expect(values(root.descendants("level"))).to.eql([2, 3, 5, 4, 6, 7]);
    expect(values(root.descendants("childrenFirst"))).to.eql([2, 3, 5, 4, 6, 7]);
  });

  it("put the node itself first, but last in post-order", () => {
    expect(root.descendantsAndSelf().first()).to.equal(root);
    expect(root.descendantsAndSelf("post").last()).to.equal(root);
  });

  it("lead on from a node that a query found", () => {
    const six = find(root, 6);
    expect([six.depth, six.parent.value, root.depth, root.parent]).to.eql([2, 5, 0, undefined]);
    expect(six.parent.parent).to.equal(root);
    expect(values(six.ancestors())).to.eql([5, 1]);
    expect(values(six.ancestorsAndSelf())).to.eql([6, 5, 1]);
    expect(values(six.parent.siblingsBefore().selectMany((node) => node.leaves()))).to.eql([4, 3]);
  });

  it("give the leaves from left to right, and a leaf as its own", () => {
    expect(values(root.leaves())).to.eql([4, 3, 6, 7]);
    expect(values(find(root, 3).leaves())).to.eql([3]);
  });

  it("give a root no ancestors and no siblings", () => {
    expect([...root.ancestors(), ...root.siblingsBefore(), ...root.siblingsAfter()]).to.eql([]);
  });

  it("give nodes that are equal when they are at the same place", () => {
    const common = find(root, 6).ancestors().intersect(find(root, 7).ancestors());
    expect(values(common)).to.eql([5, 1]);
    expect(values(root.descendants().except(root.leaves()))).to.eql([2, 5]);
    expect(find(root, 4).equals(find(root, 6))).to.equal(false);
    expect([root.equals(tree(1, () => null)), root.equals(1)]).to.eql([false, false]);
    expect(root.equals(find(root, 2))).to.equal(false);
  });

  it("work inside reactive state", () => {
    expect(values(reactive({ root }).root.children())).to.eql([2, 3, 5]);
  });
});

describe("a tree", () => {
  it("tells childrenFirst from level when it is deeper", () => {
    const root = tree(1, childrenIn({ 1: [2, 3], 2: [4], 3: [5], 4: [6] }));
    expect(values(root.descendants("level"))).to.eql([2, 3, 4, 5, 6]);
    expect(values(root.descendants("childrenFirst"))).to.eql([2, 3, 4, 6, 5]);
  });

  it("gives siblings in their order, by position and not by value", () => {
    const five = find(tree(0, childrenIn({ 0: [2, 3, 5, 8, 9] })), 5);
    expect([values(five.siblingsBefore()), values(five.siblingsAfter())]).to.eql([
      [2, 3],
      [8, 9],
    ]);
    const twin = tree(0, () => [7, 1, 7, 2])
      .children()
      .elementAt(2);
    expect([values(twin.siblingsBefore()), values(twin.siblingsAfter())]).to.eql([[7, 1], [2]]);
  });

  it("keeps nodes apart whose paths differ anywhere, whatever was compared before", () => {
    const nodes = tree(0, (depth) => (depth < 3 ? [depth + 1, depth + 1] : null)).descendants();
    const walks = [nodes.toArray(), nodes.toArray(), nodes.toArray()].flat();
    for (const [i, left] of walks.entries()) {
      expect(walks.map((right) => left.equals(right))).to.eql(
        walks.map((_, j) => i % 14 === j % 14),
      );
    }
  });

  it("flattens 1(2(4), 3) to 1 2 4 3", () => {
    expect(flatten([1], childrenIn({ 1: [2, 3], 2: [4] })).toArray()).to.eql([1, 2, 4, 3]);
  });

  it("may hold null and undefined", () => {
    const children = (value) => (value === 1 ? [null, undefined] : null);
    expect(flatten([1], children, { order: "post" }).toArray()).to.eql([null, undefined, 1]);
  });

  it("sees a change made before an enumeration, and refuses one made during it", () => {
    const list = [1];
    const children = tree(0, childrenIn({ 0: list })).descendants();
    list.push(2);
    expect(values(children)).to.eql([1, 2]);
    expect(() => children.forEach(() => list.push(3))).to.throw("Collection was modified");
  });

  it("asks for a node's children only when the walk goes on past it", () => {
    for (const order of ["pre", "level", "childrenFirst"] as const) {
      const asked = [];
      const root = tree(1, (n) => (asked.push(n), [2 * n, 2 * n + 1]));
      root.descendants(order).first();
      expect(asked, order).to.eql([1]);
    }
  });

  it("can be endless in depth and in width", () => {
    const deep = tree(1, (n) => [2 * n, 2 * n + 1]);
    expect(values(deep.descendants().take(3))).to.eql([2, 4, 8]);
    expect(values(deep.descendants("level").take(5))).to.eql([2, 3, 4, 5, 6]);
    expect(values(deep.descendants("childrenFirst").take(5))).to.eql([2, 3, 4, 5, 8]);
    const wide = tree(0, (n) => (n === 0 ? Enumerable.infiniteSequence(1, 1) : null));
    for (const order of ORDERS) expect(values(wide.descendants(order).take(2))).to.eql([1, 2]);
    expect(values(wide.leaves().take(2))).to.eql([1, 2]);
    expect(values(find(wide, 3).siblingsBefore())).to.eql([1, 2]);
    expect(values(find(wide, 3).siblingsAfter().take(1))).to.eql([4]);
  });

  it("names what a children function gave in place of a list", () => {
    const walk = (children) => () => tree(1, children).children().toArray();
    expect(walk(() => ({}))).to.throw(InvalidOperationError, /children function.*plain object/);
    expect(walk(() => Promise.resolve([]))).to.throw(InvalidOperationError, "fromAsync");
  });

  it("refuses options that it does not know", () => {
    expect(() => tree(1, key, { order: "post" } as never)).to.throw(ArgumentError, '"order"');
    expect(() => flatten([1], key, "post" as never)).to.throw(ArgumentError, "'options'");
    expect(() => tree(1, key, { comparer: EqualityComparer.default })).to.throw("needs the key");
  });
});

describe("a tree 100,000 deep", () => {
  const DEPTH = 100_000;
  const next = ({ n }) => (n < DEPTH ? [{ n: n + 1 }] : null);

  for (const order of ORDERS) {
    it(`is walked in ${order} order, with one call for each node`, () => {
      let calls = 0;
      const root = tree({ n: 0 }, (value) => (calls++, next(value)));
      expect([root.descendants(order).count(), calls]).to.eql([DEPTH, DEPTH + 1]);
    });
  }

  it("is climbed, hashed, and left early at the bottom", () => {
    const leaf = tree({ n: 0 }, next).leaves().first();
    expect([leaf.depth, leaf.ancestors().distinct().count()]).to.eql([DEPTH, DEPTH]);
  });

  // A climb to the root for each node would take five billion steps.
  it("is descended by hand, though every level shares an object that has children", () => {
    const shared = { n: -1 };
    let node = tree({ n: 0 }, (value) =>
      value === shared ? [{ n: DEPTH }] : [shared, ...next(value)],
    );
    node.children().first().children().first();
    while (node.depth < DEPTH) node = node.children().last();
    expect(node.value).to.eql({ n: DEPTH });
  });

  // So would a climb for each pair of equal nodes.
  it("has the nodes of two walks matched", () => {
    const leaves = tree(0, (n) => (n < DEPTH ? [n + 1] : null)).leaves();
    const [left, right] = [leaves.first(), leaves.first()].map((leaf) => leaf.ancestors());
    for (let pass = 0; pass < 5; pass++) expect(left.sequenceEqual(right)).to.equal(true);
  });

  it("is walked as a graph whose edges lead both ways", () => {
    const root = tree(0, (n) => [Math.max(n - 1, 0), Math.min(n + 1, DEPTH)], { key });
    expect(values(root.leaves())).to.eql([DEPTH]);
  });
});

describe("a tree 50,000 wide", () => {
  it("gives each node's next sibling without passing the earlier ones", () => {
    const row = Enumerable.range(0, 50_000).toArray();
    const children = tree(-1, () => row).children();
    const followed = children.count(
      (node) => node.siblingsAfter().firstOrDefault()?.value === node.value + 1,
    );
    expect(followed).to.equal(49_999);
  });
});

describe("a graph without key", () => {
  const ring = (size) => {
    const nodes = Array.from({ length: size }, (_, id) => ({ id, next: [] }));
    nodes.forEach((node, id) => node.next.push(nodes[(id + 1) % size]));
    return nodes[0];
  };
  const next = (node) => node.next;

  it("throws an error that names the option, before it gives any node twice", () => {
    for (const order of ORDERS) {
      for (const size of [1, 2, 100]) {
        const seen = [];
        const walk = () =>
          flatten([ring(size)], next, { order }).forEach((node) => seen.push(node));
        expect(walk).to.throw(InvalidOperationError, /own ancestor.*key option/);
        expect(seen).to.have.length(order === "post" ? 0 : size);
      }
    }
  });

  it("throws from every axis that leads down, also from a node inside the cycle", () => {
    const last = tree(ring(2), next).children().first();
    for (const axis of ["children", "descendants", "leaves"]) {
      expect(() => last[axis]().toArray(), axis).to.throw(InvalidOperationError, "key");
    }
  });

  it("finds a cycle through an object that it first met deeper down", () => {
    const loop = { next: [] };
    const back = { next: [loop] };
    loop.next.push(back);
    const root = tree({ next: [{ next: [{ next: [loop] }] }, loop] }, next);
    root.descendants().take(4).toArray();
    const shallow = root.children().last().children().first();
    expect(() => shallow.children().toArray()).to.throw("own ancestor");
  });

  it("visits a shared object once for each way to it", () => {
    const shared = { id: 2, next: [{ id: 3 }] };
    const ids = flatten([{ id: 0, next: [shared, { id: 1, next: [shared] }] }], next);
    expect(ids.select((node) => node.id).toArray()).to.eql([0, 2, 3, 1, 2, 3]);
  });

  it("lets a primitive repeat, and finds a cycle that leads through one", () => {
    expect(
      flatten([1], () => [1])
        .take(3)
        .toArray(),
    ).to.eql([1, 1, 1]);
    const object = {};
    const walk = flatten<unknown>([object], (value) => [value === 1 ? object : 1]);
    expect(() => walk.toArray()).to.throw("own ancestor");
  });
});

describe("a graph with key", () => {
  const edges = childrenIn({ a: ["b", "c", "b", "a"], b: ["a", "d"], c: ["d"], d: ["a"] });
  const root = tree("a", edges, { key });

  it("leaves repeats and the way back up out of a node's children", () => {
    expect(values(root.children())).to.eql(["b", "c"]);
    expect(values(find(root, "b").descendants())).to.eql(["d"]);
    expect(values(find(root, "c").siblingsAfter())).to.eql([]);
  });

  it("leaves the repeats of earlier siblings out of the later ones", () => {
    const second = find(tree(0, childrenIn({ 0: [1, 2, 1, 3] }), { key }), 2);
    expect(values(second.siblingsAfter())).to.eql([3]);
  });

  it("does not take a node for a leaf because its child was reached another way", () => {
    expect(values(root.leaves())).to.eql(["d"]);
  });

  it("visits a node once, however many roots lead to it", () => {
    expect(flatten(["c", "b", "c"], edges, { key }).toArray()).to.eql(["c", "d", "a", "b"]);
  });

  it("compares keys by value, or by a comparer", () => {
    const steps = ([x, y]) => [
      [(x + 1) % 3, y],
      [x, (y + 1) % 3],
    ];
    expect(flatten([[0, 0]], steps, { key }).count()).to.equal(9);
    const comparer = StringComparer.ordinalIgnoreCase;
    expect(flatten(["a"], () => ["A", "b", "B"], { key, comparer }).toArray()).to.eql(["a", "b"]);
  });

  it("refuses a key that is missing or a promise", () => {
    const walk = (key) => () => flatten([1], () => null, { key }).toArray();
    expect(walk((node) => node.id)).to.throw(
      InvalidOperationError,
      "key function returned undefined",
    );
    expect(walk(() => Promise.resolve(1))).to.throw(InvalidOperationError, "fromAsync");
  });
});

describe("on random input, agrees with the recursive definitions", () => {
  const SIZE = 9;
  const graphs = fc.array(fc.array(fc.nat(SIZE - 1), { maxLength: 3 }), {
    minLength: SIZE,
    maxLength: SIZE,
  });
  const check = (holds) => fc.assert(fc.property(graphs, holds), { seed: 6 });

  function reference(order, roots, children, admits: (n: number) => boolean = () => true) {
    const under = (nodes) => nodes.flatMap(children).filter(admits);
    const deep = (nodes, place) =>
      nodes.flatMap((n) => (admits(n) ? place(n, deep(children(n), place)) : []));
    const level = (nodes) => (nodes.length > 0 ? [...nodes, ...level(under(nodes))] : []);
    const family = (nodes) => [...nodes, ...nodes.flatMap((n) => family(under([n])))];
    if (order === "pre") return deep(roots, (n, below) => [n, ...below]);
    if (order === "post") return deep(roots, (n, below) => [...below, n]);
    return (order === "level" ? level : family)(roots.filter(admits));
  }

  for (const order of ORDERS) {
    it(`of ${order} order over a forest`, () =>
      check((graph) => {
        const children = (n) => graph[n].filter((child) => child > n);
        const expected = reference(order, [0, 1], children);
        expect(flatten([0, 1], children, { order }).toArray()).to.eql(expected);
      }));

    it(`of ${order} order over a graph`, () =>
      check((graph) => {
        const seen = new Set();
        const expected = reference(
          order,
          [0],
          childrenIn(graph),
          (n) => seen.size < seen.add(n).size,
        );
        expect(values(tree(0, childrenIn(graph), { key }).descendantsAndSelf(order))).to.eql(
          expected,
        );
      }));
  }

  it("of a node's children and of the leaves in a graph", () =>
    check((graph) => {
      const root = tree(0, childrenIn(graph), { key });
      const visit = (node, line) => {
        const expected = from(graph[node.value]).except(line).toArray();
        expect(values(node.children())).to.eql(expected);
        for (const child of node.children()) visit(child, [...line, child.value]);
      };
      visit(root, [0]);
      const childless = root.descendantsAndSelf().where((node) => !node.children().any());
      expect(values(root.leaves())).to.eql(values(childless));
    }));
});
