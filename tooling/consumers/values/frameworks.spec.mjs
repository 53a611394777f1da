// Tools that rebuild a Map or a Set lose its equality. These are the ways round that the docs give.
import { expect } from "chai";
import { produce } from "immer";
import _ from "lodash";
import { autorun, observable, observableRef, runInAction } from "mobx";
import { truelinq } from "./library.mjs";

const { Comparer, Dictionary, HashSet, StringComparer } = truelinq;
const { ordinalIgnoreCase } = StringComparer;

describe("A dictionary in a framework", () => {
  it("MobX refuses it as a deep observable, and sees it replaced as observableRef", () => {
    const byId = new Dictionary([[[0, 1], "a"]]);
    expect(() => observable({ byId })).to.throw("inherit from Map");
    const state = observable({ byId }, { byId: observableRef });
    const seen = [];
    const stop = autorun(() => seen.push(state.byId.get([0, 1])));
    runInAction(() => (state.byId = new Dictionary(state.byId).set([0, 1], "b")));
    stop();
    expect(seen).to.deep.equal(["a", "b"]);
  });

  it("Immer keeps a new one that replaces the old", () => {
    const state = { byId: new Dictionary([[[0, 1], "a"]]) };
    const next = produce(state, (draft) => {
      draft.byId = new Dictionary(state.byId).set([0, 1], "b");
    });
    expect([next.byId.size, next.byId.get([0, 1]), state.byId.get([0, 1])]).to.eql([1, "b", "a"]);
  });

  it("lodash's cloneDeep keeps the default equality, and a comparer has to be given again", () => {
    expect(_.cloneDeep(new Dictionary([[[0, 1], "a"]])).get([0, 1])).to.equal("a");
    expect(_.cloneDeep(new HashSet([[0, 1]])).has([0, 1])).to.equal(true);
    const counts = new Dictionary([["a", 1]], ordinalIgnoreCase);
    expect(_.cloneDeep(counts).has("A")).to.equal(false);
    expect(new Dictionary(_.cloneDeep([...counts]), ordinalIgnoreCase).has("A")).to.equal(true);
  });
});

describe("A comparer in a framework", () => {
  it("works after MobX, Immer or cloneDeep has had it", () => {
    const state = { order: Comparer.by((word) => word.length), equality: ordinalIgnoreCase };
    for (const held of [observable(state), _.cloneDeep(state), produce(state, () => {})]) {
      const { compare } = held.order.thenByDescending((word) => word);
      expect(["cc", "a", "b"].sort(compare)).to.deep.equal(["b", "a", "cc"]);
      expect(new HashSet("aA", held.equality).size).to.equal(1);
    }
  });
});
