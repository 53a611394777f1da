import { readFileSync } from "node:fs";
import { expect } from "chai";
import { ArgumentError, Enumerable, from } from "truelinq";
import { formatTrace, trace } from "truelinq/trace";

const lastLine = (text: string) => text.split("\n").at(-1);
const shown = (value: unknown) =>
  lastLine(formatTrace(trace([value], (q) => q.first()))).replace("Result: ", "");

describe("formatTrace", () => {
  it("gives a column to each stage and a line to each event", () => {
    expect(formatTrace(trace([1, 2], (q) => q.first((n) => n > 1))).split("\n")).to.eql([
      "    source       first",
      "    streaming    immediate",
      "    ───────────  ────────────",
      " 1  ·            open",
      " 2  open         ·",
      " 3  ← pull       ·",
      " 4  1 →          ·",
      " 5  ·            (1) => false",
      " 6  ·            drop 1",
      " 7  ← pull       ·",
      " 8  2 →          ·",
      " 9  ·            (2) => true",
      "10  close early  ·",
      "11  ·            return 2",
      "12  ·            close",
      "",
      "Result: 2",
    ]);
  });

  it("prints the timeline that the manual shows", () => {
    const timeline = formatTrace(trace([3, 8, 5], (q) => q.where((n) => n > 4).first()));
    expect(readFileSync(`${process.cwd()}/docs/tracing.md`, "utf8")).to.include(timeline);
  });

  it("marks a second enumeration", () => {
    expect(formatTrace(trace([], (q) => q.any() || q.count()))).to.include("open again (2)");
  });

  it("shows what threw, and for which element", () => {
    const text = formatTrace(
      trace([5], (q) =>
        q.all((n) => {
          throw new RangeError(`${n}!`);
        }),
      ),
    );
    expect(text).to.include("(5) throws RangeError: 5!").and.include("close on error");
    expect(lastLine(text)).to.equal("Threw RangeError: 5!");
    expect(formatTrace(trace([], (q) => q.first()))).to.match(/· +throws InvalidOperationError/);
  });

  it("says when the query was stopped, and when nothing ran", () => {
    const endless = trace(Enumerable.infiniteSequence(1, 1), (q) => q.last(), { maxEvents: 9 });
    expect(lastLine(formatTrace(endless))).to.match(/^Stopped at the limit of 9 events/);
    expect(lastLine(formatTrace(trace([1], (q) => q.skip(1))))).to.equal(
      "Result: a query. Nothing ran, since nothing was enumerated.",
    );
  });

  it("cuts values to valueWidth, between characters", () => {
    const traced = trace(["😀😀😀😀😀😀"], (q) => q.any());
    expect(formatTrace(traced, { valueWidth: 4 })).to.include('"😀😀… →');
  });

  it("shows each kind of value", () => {
    class Point {
      x = 1;
    }
    const lookup = from([1, 3]).toLookup((n) => n % 2);
    const cases = [
      [[null, undefined, -0, 1n, "a", Symbol("s")], '[null, undefined, -0, 1n, "a", Symbol(s)]'],
      [{ a: { b: [1] } }, "{a: {b: [1]}}"],
      [new Point(), "Point {x: 1}"],
      [[new Date(0), new Date(NaN)], "[1970-01-01T00:00:00.000Z, Invalid Date]"],
      [[new Set([1]), new Map([[1, 2]])], "[Set {1}, Map {1 => 2}]"],
      [lookup, "Lookup {1: [1, 3]}"],
      [[Math.max, new Uint8Array(2), /x/], "[function max, Uint8Array, RegExp]"],
    ];
    for (const [value, text] of cases) expect(shown(value)).to.equal(text);
  });

  it("runs no query and no getter, and ends on a cycle", () => {
    const value = {
      query: from(() => expect.fail("enumerated")),
      get lazy() {
        return expect.fail("read");
      },
    };
    expect(shown(value)).to.equal("{query: a query, lazy: (getter)}");
    const cycle = { next: [] };
    cycle.next.push(cycle, cycle);
    expect(shown(cycle)).to.match(/^\{next: \[\{next: .{184}…$/);
  });

  it("lets no control character reach the terminal", () => {
    expect(shown({ "\x1b[2J": "\n\x9b" })).to.equal('{\\u001b[2J: "\\n\\u009b"}');
  });

  it("refuses what is no trace, and a bad option", () => {
    const traced = trace([], (q) => q);
    expect(() => formatTrace(null)).to.throw(ArgumentError, "'trace'");
    expect(() => formatTrace(traced, 3 as never)).to.throw(ArgumentError, "'options'");
    expect(() => formatTrace(traced, { valueWidth: 0 })).to.throw(ArgumentError, "'valueWidth'");
    expect(() => formatTrace(traced, { width: 9 } as never)).to.throw(ArgumentError, '"width"');
  });
});
