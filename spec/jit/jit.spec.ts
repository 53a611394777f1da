import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { inspect } from "node:util";
import { expect } from "chai";
import fc from "fast-check";
import { ArgumentError, Enumerable, InvalidOperationError, from as plainFrom } from "truelinq";
import { from } from "truelinq/jit";
import { check, identity, times } from "../support/data.js";
import { opaque } from "../support/source-kinds.js";

const numbers = times(100, identity);

/** The text of each function that is made while `action` runs. */
function codeMadeDuring(action: () => unknown): string[] {
  const original = Function;
  const texts: string[] = [];
  globalThis.Function = new Proxy(original, {
    construct: (target, args) => (texts.push(args.at(-1)), Reflect.construct(target, args)),
  });
  try {
    action();
    return texts;
  } finally {
    globalThis.Function = original;
  }
}

let written = 0;
/** A selector whose text no other has. */
const newSelector = () => (0, eval)(`(n) => n + 0 * ${written++}`);

describe("truelinq/jit's from", () => {
  before(() => from(numbers).sum());

  it("gives the core's Enumerable, for every kind of source", () => {
    for (const source of [numbers, [1], new Set([1]), "a", () => [1], plainFrom([1])]) {
      expect(from(source)).to.be.instanceOf(Enumerable);
      expect(from(source).toArray()).to.eql(plainFrom(source).toArray());
      expect(inspect(from(source))).to.equal(inspect(plainFrom(source)));
    }
    expect(() => from(5)).to.throw(ArgumentError);
  });

  it("obeys an array's own iterator", () => {
    const odd = Object.assign([...numbers], { [Symbol.iterator]: () => [7].values() });
    expect(from(odd).select(identity).toArray()).to.eql([7]);
  });

  it("makes the calls of plain enumeration, in its order, for any chain", () => {
    const steps = {
      where: (n, index) => (n + index) % 5,
      select: (n, index) => (n * 3 + index) % 11,
      skipWhile: (n) => n < 2,
      distinctBy: (n) => n * 2,
    };
    const endings = { toArray: undefined, sum: identity, count: (n) => n > 3, any: (n) => n === 9 };
    function record(start, chain: string[], ending: string) {
      const calls = [];
      const logged = (callback, at) =>
        function (this: unknown, ...args) {
          calls.push([at, this, ...args]);
          return callback(...args);
        };
      const query = chain.reduce((query, name, at) => query[name](logged(steps[name], at)), start);
      const args = endings[ending] ? [logged(endings[ending], "end")] : [];
      return { result: query[ending](...args), calls };
    }
    const chains = fc.array(fc.constantFrom("where", "select", ...Object.keys(steps)), {
      maxLength: 11,
      size: "max",
    });
    check(
      fc.property(chains, fc.constantFrom(...Object.keys(endings)), (chain, ending) =>
        assert.deepEqual(
          record(from(numbers), chain, ending),
          record(plainFrom(opaque(numbers)), chain, ending),
        ),
      ),
      100,
    );
  });

  it("refuses a promise from a predicate, and an array that changes length", () => {
    expect(() => from(numbers).count(() => Promise.resolve(true))).to.throw(
      InvalidOperationError,
      "predicate",
    );
    for (const kept of [true, false]) {
      const array = [...numbers];
      const query = from(array).where(() => (array.pop(), kept));
      expect(() => query.toArray()).to.throw(InvalidOperationError, "Collection was modified");
    }
  });

  it("shares a copy between closures of one text, and calls each with its own values", () => {
    const above = (least: number) => from(numbers).count((n) => n > least + 0.25);
    expect(codeMadeDuring(() => expect([above(89), above(49)]).to.eql([10, 50]))).to.have.length(1);
  });

  it("makes a copy for each callback, be it a step's or the last operator's", () => {
    const code = codeMadeDuring(() => {
      for (const selector of times(2, newSelector)) {
        from(numbers).sum(selector);
        from(numbers).select(selector).sum();
        from(numbers).where(selector).sum();
      }
    });
    expect(new Set(code).size).to.equal(6);
  });

  it("puts no text of a callback's into code, nor runs its toString", () => {
    const callback = Object.assign((n) => n + "*/ secret /*".length, { toString: assert.fail });
    const [code] = codeMadeDuring(() => expect(from(numbers).sum(callback)).to.equal(6150));
    expect(code).not.to.include("secret");
  });

  it("makes no copy for a short array, or for the core's from", () => {
    const code = codeMadeDuring(() => {
      from(numbers.slice(0, 63)).sum(newSelector());
      plainFrom(numbers).sum(newSelector());
    });
    expect(code).to.eql([]);
  });

  it("keeps the newest 1,000 copies", () => {
    const selectors = times(1001, newSelector);
    const copiesFor = (some) =>
      codeMadeDuring(() => some.forEach((selector) => from(numbers).sum(selector))).length;
    expect([selectors, selectors.slice(1), selectors.slice(0, 1)].map(copiesFor)).to.eql([
      1001, 0, 1,
    ]);
  });

  it("runs the plain loops where code generation is forbidden, and tries only once", () => {
    const command = [
      "--disallow-code-generation-from-strings",
      "--import",
      "tsx",
      "spec/jit/forbidden-probe.ts",
    ];
    // Not the copy that coverage instruments: its counters make code from strings.
    const env = { ...process.env, TSX_TSCONFIG_PATH: "tsconfig.json" };
    expect(execFileSync(process.execPath, command, { env, encoding: "utf8" })).to.equal(
      "2550 2550 1\n",
    );
  });
});
