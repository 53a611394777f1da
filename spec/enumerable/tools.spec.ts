import assert from "node:assert/strict";
import { inspect } from "node:util";
import { expect } from "chai";
import { Enumerable, from } from "truelinq";
import { fromAsync } from "truelinq/async";
import { pairwise } from "truelinq/operators";
import { CORE_OPERATORS } from "../support/core-operators.js";

const rows = [{ id: 1 }, { id: 2 }];
const oneLine = (value: unknown, options?: object) => inspect(value, options).replace(/\s+/g, " ");
const byLength = (...words: string[]) => from(words).groupBy((word) => word.length);
const lookup = (...words: string[]) => from(words).toLookup((word) => word.length);
const never = () => expect.fail("The query ran.");

describe("the console", () => {
  const group = "Grouping { key: 'a', elements: [ { id: 1 }, { id: 2 } ] }";

  it("shows a group's key and elements, also inside an array", async () => {
    const groups = (start) =>
      start(rows)
        .groupBy(() => "a")
        .toArray();
    expect(oneLine(groups(from))).to.equal(`[ ${group} ]`);
    expect(oneLine(await groups(fromAsync))).to.equal(`[ ${group} ]`);
  });

  it("shows a lookup's groups, and what it has for a key", () => {
    const all = from(rows).toLookup(() => "a");
    expect(oneLine(all)).to.equal(`Lookup(1) [ ${group} ]`);
    expect(oneLine(all.get("a"))).to.equal("Enumerable { from([ { id: 1 }, { id: 2 } ]) }");
  });

  it("keeps to the depth that it is given", () => {
    expect(oneLine([lookup("a")], { depth: 0 })).to.equal("[ [Lookup(1)] ]");
    expect(oneLine(lookup("a"), { depth: 0 })).to.equal("Lookup(1) [ [Grouping] ]");
  });

  it("shows a query's operators without running it", () => {
    const query = from([1]).where(never).orderBy(never).thenByDescending(never).pipe(pairwise());
    expect(oneLine(query)).to.equal(
      "Enumerable { from([ 1 ]).where(…).orderBy(…).thenByDescending(…).pairwise(…) }",
    );
    expect(oneLine(fromAsync(never).select(never))).to.equal(
      "AsyncEnumerable { fromAsync(function).select(…) }",
    );
    expect(oneLine(from(new Set()).take(1))).to.equal("Enumerable { from(Set).take(…) }");
    expect(oneLine(Enumerable.range(1, 2))).to.equal("Enumerable { range(…) }");
  });

  it("shows how a query starts", () => {
    const starts = { empty: [], repeat: [1, 2], sequence: [1, 2, 1], infiniteSequence: [1, 1] };
    for (const [name, args] of Object.entries(starts)) {
      expect(oneLine(Enumerable[name](...args))).to.equal(`Enumerable { ${name}(…) }`);
    }
    expect(oneLine(byLength("ox").first().take(1))).to.contain("{ from([ 'ox' ]).take(…) }");
    expect(oneLine(lookup("ox").take(1))).to.contain("{ from([ Grouping {");
  });

  it("shows a query's array to the depth that is left, and at most five levels", () => {
    const query = from([[[[[[1]]]]]]);
    expect(oneLine(query, { depth: 0 })).to.equal("Enumerable { from([ [Array] ]) }");
    expect(oneLine(query, { depth: 9 })).to.contain("from([ [ [ [ [ [Array] ] ] ] ] ])");
  });

  it("calls each operator by its own name", () => {
    const deferred = CORE_OPERATORS.filter((row) => !row.immediate);
    for (const { method, args, on = (query) => query } of deferred) {
      for (const start of [from, fromAsync]) {
        const input = on(start([1]));
        const query = input[method]?.(...Object.values(args).map(({ value }) => value)) ?? input;
        if (query !== input && method !== "pipe")
          expect(oneLine(query)).to.contain(`.${method}(…) }`);
      }
    }
  });

  it("shows only the last 20 operators of a long query", () => {
    let query = from([0]);
    for (let count = 0; count < 10_000; count++) query = query.append(count);
    expect(oneLine(query)).to.equal(`Enumerable { …${".append(…)".repeat(20)} }`);
  });

  it("comes to an end on a cycle, with no limit to the depth", () => {
    const row = { group: {}, query: {} };
    row.query = from([row]);
    row.group = from([row])
      .groupBy(() => 1)
      .first();
    expect(oneLine(row, { depth: null })).to.contain("[Circular");
  });
});

describe("node:assert and chai", () => {
  const pairs = {
    groups: [(word) => byLength(word).first(), "ox", "ax"],
    "lists of groups": [(word) => byLength("a", word).toArray(), "ox", "ax"],
    lookups: [(word) => lookup("a", word), "ox", "ax"],
  } as const;

  for (const [name, [make, one, other]] of Object.entries(pairs)) {
    it(`tell unequal ${name} apart, and pass equal ones`, () => {
      assert.deepEqual(make(one), make(one));
      assert.notDeepEqual(make(one), make(other));
      expect(make(one)).to.deep.equal(make(one)).and.not.deep.equal(make(other));
    });
  }

  it("tell two async queries apart", () => {
    assert.notDeepEqual(fromAsync([1]), fromAsync([2]));
    expect(fromAsync([1])).not.to.deep.equal(fromAsync([2]));
  });

  it("leave chai to compare two queries by their elements", () => {
    const odd = from([1, 2]).where((n) => n < 2);
    expect(odd)
      .to.deep.equal(from([1]))
      .and.not.deep.equal(from([2]));
  });
});

describe("a tool that gives no inspect function, as Vitest 3.2 does", () => {
  const show = (value) => value[inspect.custom](Infinity, {});

  it("gets a query's operators, and the contents of a group or a lookup", () => {
    expect(show(from([1]).where(never))).to.equal("Enumerable { from(Array).where(…) }");
    expect(show(fromAsync([1]))).to.equal("AsyncEnumerable { fromAsync(Array) }");
    expect(show(byLength("ox").first())).to.eql({ key: 2, elements: ["ox"] });
    expect(show(lookup("ox")).map(show)).to.eql([{ key: 2, elements: ["ox"] }]);
  });
});

describe("using", () => {
  it("closes the source of an enumeration that is left unfinished", () => {
    const events = [];
    const query = from(function* () {
      try {
        yield* [1, 2];
      } finally {
        events.push("closed");
      }
    });
    {
      using cursor = query[Symbol.iterator]();
      events.push(cursor.next().value);
    }
    expect(events).to.eql([1, "closed"]);
  });
});

describe("structuredClone", () => {
  it("gives a group as its key and elements, nested groups too", () => {
    const nested = byLength("ox", "elk").groupBy(() => "all");
    const elements = [
      { key: 2, elements: ["ox"] },
      { key: 3, elements: ["elk"] },
    ];
    assert.deepEqual(structuredClone(nested.toArray()), [{ key: "all", elements }]);
    assert.deepEqual(structuredClone(lookup("ox", "elk")), { groups: elements });
  });
});
