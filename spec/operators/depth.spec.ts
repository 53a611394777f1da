import { expect } from "chai";
import { from, InvalidOperationError, type Enumerable } from "truelinq";
import { interleave, scan, tap, zipLongest } from "truelinq/operators";
import { PolicedSource } from "../support/policed-source.js";

type Query = Enumerable<unknown>;

function nest(times: number, step: (query: Query) => Query, source: Iterable<unknown> = [1]) {
  let query = from(source);
  for (let count = 0; count < times; count++) query = step(query);
  return query;
}

const tapped = (query: Query) => query.pipe(tap(() => {}));

describe("operators piped in a loop", () => {
  const steps: Record<string, (query: Query) => Query> = {
    alone: tapped,
    "with ten of the core's between each two": (query) =>
      tapped(nest(10, (inner) => inner.where(() => true), query)),
    "that step through their inputs by hand": (query) => query.pipe(zipLongest([])),
    "that open their source after a first result": (query) => query.pipe(scan(0, () => 0)),
    "as the second sequence": (query) => from([1]).pipe(interleave(query)),
  };
  for (const [kind, step] of Object.entries(steps)) {
    it(`work 250 deep, and fail clearly 2,000 deep, ${kind}`, () => {
      expect(() => nest(2000, step).count()).to.throw(InvalidOperationError, "over 250 piped");
      expect(nest(250, step).count()).to.be.oneOf([1, 251]);
    });
  }

  it("close what was opened on the way to the limit", () => {
    const source = new PolicedSource([1, 2]);
    const query = from(source).pipe(zipLongest(nest(250, tapped)));
    expect(() => query.count()).to.throw(InvalidOperationError);
    expect([source.opens, source.closes]).to.eql([1, 1]);
  });

  it("are not limited when they stand side by side", () => {
    const parts = Array.from({ length: 1000 }, () => tapped(from([1, 2])));
    expect(
      from([])
        .pipe(interleave(...parts))
        .count(),
    ).to.equal(2000);
  });
});
