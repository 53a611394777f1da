// What a console and a test tool see of a query. tooling/consumers/orms tries Jest and Vitest.
import assert from "node:assert";
import { inspect } from "node:util";
import { expect } from "chai";
import { Query } from "truelinq/query";

const ownedBy = (owner: string) => Query.of({ scope: { path: "owner", op: "=", value: owner } });
const build = (owner = "user-7", age = 18) =>
  ownedBy(owner).where("age", ">", age).orderBy("name").page(2, 10);

describe("a Query in tools", () => {
  it("shows its filter, order and page", () => {
    expect(inspect(build(), { breakLength: Infinity, compact: true })).to.equal(
      "Query { where: [ { path: 'age', op: '>', value: 18 } ], " +
        "orderBy: [ { path: 'name', direction: 'asc' } ], skip: 10, take: 10 }",
    );
    expect(inspect({ query: build() }, { depth: 0 })).to.equal("{ query: [Query] }");
  });

  it("never shows its scope", () => {
    const options = { depth: null, showHidden: true, getters: true };
    for (const customInspect of [true, false]) {
      expect(inspect(build(), { ...options, customInspect }))
        .to.contain("age")
        .and.not.to.match(/owner|user-7/);
    }
  });

  it("equals one that asks the same under the same rules, and no other", () => {
    assert.deepStrictEqual(build(), build());
    expect(build()).to.eql(build());
    for (const other of [build("user-8"), build("user-7", 19), build().select("name")]) {
      assert.notDeepStrictEqual(build(), other);
      expect(build()).not.to.eql(other);
    }
    expect(Query.of({ allowTotals: true })).not.to.eql(Query.of());
  });
});
