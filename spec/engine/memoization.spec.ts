import { expect } from "chai";
import { from, InvalidOperationError } from "truelinq";
import { expectElements, spy } from "../support/assertions.js";
import { PolicedSource } from "../support/policed-source.js";

describe("memoize", () => {
  it("reads its source once, only as far as asked, and leaves it open for more", () => {
    const source = new PolicedSource([1, 2, 3]);
    const query = from(source).memoize();
    expect([query.elementAt(1), query.first()]).to.eql([2, 1]);
    expect(source).to.include({ opens: 1, pulls: 2, closes: 0 });
    expectElements(query, [1, 2, 3]);
    expect(source).to.include({ opens: 1, pulls: 4, closes: 0 });
    source.verify();
  });

  it("lets a one-shot iterator be read against itself", () => {
    const query = from([1, 2, 3].values()).memoize();
    expectElements(query.zip(query.skip(1)), [
      [1, 2],
      [2, 3],
    ]);
  });

  it("replays the elements before a failure, and then the failure", () => {
    const error = new Error("staged");
    const source = new PolicedSource([1, 2], { in: "next", position: 1, error });
    const query = from(source).memoize();
    expect(() => query.toArray()).to.throw(error);
    expect(query.first()).to.equal(1);
    expect(() => query.toArray()).to.throw(error);
    expect(source).to.include({ opens: 1, pulls: 2, closes: 1 });
  });

  it("replays a failure that is undefined", () => {
    const selector = spy(() => {
      throw undefined;
    });
    const query = from([1]).select(selector).memoize();
    const rejection = () =>
      Promise.resolve()
        .then(() => query.count())
        .then(String, () => "failed");
    return Promise.all([rejection(), rejection()]).then((results) => {
      expect([...results, selector.calls.length]).to.eql(["failed", "failed", 1]);
    });
  });

  it("lets its source read what is remembered already", () => {
    const fibonacci = from(function* () {
      yield* [1, 1];
      for (let index = 0; ; index++)
        yield fibonacci.elementAt(index) + fibonacci.elementAt(index + 1);
    }).memoize();
    expectElements(fibonacci.take(6), [1, 1, 2, 3, 5, 8]);
  });

  it("throws when its source asks for the element that it is making", () => {
    const query = from([1, 2, 3])
      .select((n) => (n === 1 ? query.count() : n))
      .memoize();
    expect(() => query.toArray()).to.throw(InvalidOperationError, "cannot read ahead of itself");
  });
});
