import assert from "node:assert/strict";
import {
  computed,
  isReactive,
  markRaw,
  reactive,
  readonly,
  ref,
  shallowReactive,
  watch,
} from "@vue/reactivity";
import { expect } from "chai";
import {
  ArgumentError,
  Comparer,
  Dictionary,
  EqualityComparer,
  from,
  HashSet,
  StringComparer,
} from "truelinq";

const { ordinalIgnoreCase } = StringComparer;

/** What a `computed` gives at first, and after each change. */
function seen(read: () => unknown, ...changes: (() => unknown)[]): unknown[] {
  const result = computed(read);
  return [() => {}, ...changes].map((change) => {
    change();
    return result.value;
  });
}

for (const [kind, hold] of Object.entries({
  reactive,
  shallowReactive,
  "a ref": (value) => ref(value).value,
  "a member of reactive state": (value) => reactive({ value }).value,
})) {
  describe(`a collection in Vue, as ${kind}`, () => {
    it("shows a computed each change under a composite key", () => {
      const board = hold(new Dictionary());
      expect(
        seen(
          () => board.get([0, 1]),
          () => board.set([0, 1], "a"),
          () => board.set([0, 1], "b"),
          () => board.delete([0, 1]),
          () => board.add([0, 1], "c"),
          () => board.clear(),
          () => board.getOrInsert([0, 1], "d"),
        ),
      ).to.eql([undefined, "a", "b", undefined, "c", undefined, "d"]);
    });

    it("shows a computed a change under another spelling", () => {
      const counts = hold(new Dictionary([["a", 1]], ordinalIgnoreCase));
      const tags = hold(new HashSet([], ordinalIgnoreCase));
      const read = () => `${counts.getOrThrow("a")} ${tags.has("x")}`;
      const changes = [() => counts.set("A", 2), () => tags.tryAdd("X"), () => tags.delete("X")];
      expect(seen(read, ...changes)).to.eql(["1 false", "2 false", "2 true", "2 false"]);
    });

    it("shows a computed a change in whatever lists the collection", () => {
      const listed = (counts) => {
        const keys = [];
        counts.forEach((_, key) => keys.push(key));
        return keys.length;
      };
      for (const count of [
        (counts) => counts.size,
        (counts) => from(counts).count(),
        (counts) => [...counts.keys()].length,
        (counts) => [...counts.values()].length,
        (counts) => [...counts.entries()].length,
        (counts) => Object.keys(counts.toJSON()).length,
        listed,
      ]) {
        const counts = hold(new Dictionary());
        const change = () => counts.set("a", 1);
        expect(seen(() => count(counts), change)).to.eql([0, 1]);
      }
    });

    it("keeps the set methods, with the set's equality", () => {
      const tags = hold(new HashSet("ab", ordinalIgnoreCase));
      const union = () => [...tags.union(new Set("Bc"))].join("");
      expect(seen(union, () => tags.add("C"))).to.eql(["abc", "abC"]);
      expect([...tags.symmetricDifference(hold(new HashSet("AB")))]).to.eql(["C"]);
      expect(tags.isSupersetOf(new Set("A"))).to.equal(true);
    });

    it("refuses a key twice, and gives the proxy back for chaining", () => {
      const [counts, tags] = [hold(new Dictionary([["a", 1]])), hold(new HashSet())];
      expect(() => counts.add("a", 2)).to.throw(ArgumentError, "same key");
      expect([counts.set("b", 1) === counts, tags.add(1) === tags]).to.eql([true, true]);
    });

    it("keeps comparers working", () => {
      const byLength = hold(Comparer.by((word: string) => word.length));
      const words = from(["b", "cc", "a", "A"]);
      const longestFirst = byLength.reverse().thenBy(hold(Comparer.default)).nullsLast();
      expect(words.order(longestFirst).toArray()).to.eql(["cc", "a", "A", "b"]);
      const comparers = [ordinalIgnoreCase, EqualityComparer.by((word: string) => word.length)];
      expect(comparers.map((comparer) => words.distinct(hold(comparer)).count())).to.eql([3, 2]);
    });
  });
}

describe("a collection that Vue has wrapped", () => {
  it("has reactive values", () => {
    const rows = reactive(new Dictionary([[[1], { n: 1 }]]));
    const change = () => [...rows.values()][0].n++;
    expect(seen(() => rows.get([1]).n, change)).to.eql([1, 2]);
  });

  it("does not rerun a computed for another key that has one spelling", () => {
    const counts = reactive(new Dictionary());
    let runs = 0;
    const read = () => [counts.get("a"), ++runs];
    const changes = [() => counts.set("b", 1), () => counts.set("a", 2)];
    expect(seen(read, ...changes).at(-1)).to.eql([2, 2]);
  });

  it("does not rerun a computed for a read, or for what it only wrote", () => {
    for (const wrap of [reactive, shallowReactive]) {
      const counts = wrap(new Dictionary());
      let runs = 0;
      const read = () => [counts.get([1]), ++runs];
      expect(seen(read, () => counts.has([1])).at(-1)).to.eql([undefined, 1]);
      const write = () => counts.set([1], 1) && ++runs;
      expect(seen(write, () => counts.set([2], 2))).to.eql([2, 2]);
    }
  });

  it("is seen through a read-only view, and by a deep watcher", () => {
    const board = reactive(new Dictionary());
    const view = readonly(board);
    let calls = 0;
    watch(board, () => calls++, { deep: true });
    const change = () => board.set([1], "a");
    expect([seen(() => view.get([1]), change), calls]).to.eql([[undefined, "a"], 1]);
  });

  it("is still a Map or a Set to everyone else", () => {
    for (const make of [() => new Dictionary([[[1], 2]]), () => new HashSet([[1]])]) {
      const collection = make();
      const state = reactive({ collection });
      expect(state.collection).to.equal(state.collection);
      assert.deepEqual(collection, make());
      expect(collection).to.eql(make());
      expect(Object.keys(collection)).to.eql([]);
    }
  });

  it("says so if a second kind of proxy drops the value that is added", () => {
    const counts = new Dictionary();
    reactive(counts);
    expect(() => shallowReactive(counts).add("a", 1)).to.throw(
      ArgumentError,
      "a key and a value. (Parameter 'value')",
    );
  });
});

describe("a collection that Vue must leave alone", () => {
  it("is not wrapped when it is marked raw, or frozen", () => {
    for (const shield of [markRaw, Object.freeze]) {
      expect(isReactive(reactive({ set: shield(new HashSet()) }).set)).to.equal(false);
    }
  });

  it("may be behind a Proxy of another's", () => {
    for (const collection of [new Dictionary(), new HashSet()]) {
      expect(Reflect.get(new Proxy(collection, {}), "__v_skip")).to.equal(undefined);
    }
  });
});
