import { expect } from "chai";
import { asAsync, PolicedSource } from "./policed-source.js";

describe("PolicedSource", () => {
  it("counts opens, pulls and closes", () => {
    const source = new PolicedSource([1, 2]);
    const [first] = source;
    expect([first, ...source]).to.eql([1, 1, 2]);
    expect(source).to.include({ opens: 2, pulls: 4, closes: 1 });
    source.verify();
  });

  it("reports an iterator that was left open, unless that is allowed", () => {
    const source = new PolicedSource([1]);
    source[Symbol.iterator]().next();
    expect(() => source.verify()).to.throw("The source was left open.");
    source.verify({ mayStayOpen: true });
  });

  for (const [breach, steps] of [
    ["pulled after the end", ["next", "next"]],
    ["pulled after closing", ["return", "next"]],
    ["closed after closing", ["return", "return"]],
    ["closed after the end", ["next", "return"]],
  ] as const) {
    it(`throws when it is ${breach}, and remembers`, () => {
      const source = new PolicedSource([]);
      const iterator = source[Symbol.iterator]();
      iterator[steps[0]]();
      expect(() => iterator[steps[1]]()).to.throw(breach);
      expect(() => source.verify({ mayStayOpen: true })).to.throw(breach);
    });
  }

  const error = new Error("staged");

  it("fails once on opening", () => {
    const source = new PolicedSource([1], { in: "open", error });
    expect(() => [...source]).to.throw(error);
    expect([...source]).to.eql([1]);
    source.verify();
  });

  it("fails at a given pull, and then wants closing and no further pull", () => {
    const source = new PolicedSource([1, 2], { in: "next", position: 1, error });
    const iterator = source[Symbol.iterator]();
    expect(iterator.next().value).to.equal(1);
    expect(() => iterator.next()).to.throw(error);
    expect(() => source.verify()).to.throw("left open");
    expect(() => iterator.next()).to.throw("pulled after a failure");
  });

  it("fails on closing, which still counts as closed", () => {
    const source = new PolicedSource([1], { in: "return", error });
    expect(() => source[Symbol.iterator]().return()).to.throw(error);
    expect(source.faulted).to.equal(true);
    source.verify();
  });

  it("polices an async reader too", async () => {
    const source = new PolicedSource([1, 2]);
    for await (const element of asAsync(source)) if (element === 1) break;
    expect(source).to.include({ opens: 1, pulls: 1, closes: 1 });
  });
});
