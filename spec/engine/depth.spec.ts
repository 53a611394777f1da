import { expect } from "chai";
import { from, InvalidOperationError } from "truelinq";
import { expectError } from "../support/assertions.js";
import { identity } from "../support/data.js";
import { opaque } from "../support/source-kinds.js";

const TOO_DEEP = "A query is over 1000 operators deep. Restart it from toArray() along the way.";

function nest(links: number, step, query = from(opaque([1]))) {
  for (let link = 0; link < links; link++) query = step(query);
  return query;
}

describe("a deep query", () => {
  it("may have 1,000 operators, and is refused the next as it is built", () => {
    const deepest = nest(1000, (query) => query.select((n) => n + 1));
    expect([...deepest]).to.eql([1001]);
    expectError(() => deepest.select(identity), InvalidOperationError, TOO_DEEP);
  });

  const one = from([1]);
  const steps = {
    where: (query) => query.where(() => true),
    selectMany: (query) => query.selectMany((n) => [n]),
    skip: (query) => query.skip(0),
    takeLast: (query) => query.takeLast(1),
    distinct: (query) => query.distinct(),
    orderBy: (query) => query.orderBy(identity),
    thenBy: (query) => (query.thenBy ? query.thenBy(identity) : query.order()),
    reverse: (query) => query.reverse(),
    shuffle: (query) => query.shuffle(),
    memoize: (query) => query.memoize(),
    groupBy: (query) => query.groupBy(() => 1),
    countBy: (query) => query.countBy(() => 1),
    "zip, on the left": (query) => query.zip(one, identity),
    "zip, on the right": (query) => one.zip(query, identity),
    "except, on the left": (query) => query.except([2]),
    "intersect, on the right": (query) => one.intersect(query),
    "join, on the left": (query) => query.join(one, identity, identity, identity),
    "groupJoin, on the right": (query) => one.groupJoin(query, identity, identity, identity),
    fullJoin: (query) => query.fullJoin(one, identity, identity, identity),
    "unions that differ": (query) => query.unionBy(one, (n) => n),
    "unions that differ, between concats": (query) =>
      one.concat(query).union(one, (a, b) => a === b),
  };

  for (const [name, step] of Object.entries(steps)) {
    it(`runs at 990 operators, and fails clearly past the limit: ${name}`, () => {
      const deep = nest(990, step);
      expect([[...deep].length, deep.toArray().length]).to.eql([1, 1]);
      expectError(() => nest(20, step, deep), InvalidOperationError, TOO_DEEP);
    });
  }

  it("walks a run of appends that is far longer than the call stack is deep", () => {
    expect(nest(30_000, (query) => query.append(2)).first()).to.equal(1);
  });

  it("is no deeper for a run of concat, append, prepend, or unions that agree", () => {
    const equals = (a, b) => a === b;
    for (const [step, count] of [
      [(query) => query.concat(one).append(1).prepend(1), 3601],
      [(query) => query.union(one), 1],
      [(query) => one.union(query, equals), 1],
      [(query) => query.append(1).unionBy(one, identity), 1],
    ]) {
      expect(nest(1200, step).count()).to.equal(count);
    }
  });
});
