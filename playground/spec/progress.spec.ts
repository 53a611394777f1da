import { expect } from "chai";
import type { Position } from "../src/running/protocol.js";
import { execute } from "../src/worker/execute.js";
import { rowsOf, run } from "./support/running.js";

/** Where the code last said that it was. It calls `stop()`, which throws after a while. */
async function lastPosition(code: string): Promise<Position> {
  let last: Position;
  const stop = `const end = Date.now() + 400, stop = () => { if (Date.now() > end) throw 0; };`;
  await execute(stop + code, undefined, { onProgress: (position) => (last = position) });
  return last!;
}

describe("code that does not end has told the page", () => {
  const cases: [code: string, line: number][] = [
    ["\nlet i = 0;\nwhile (i < 1) stop()", 3],
    ["if (true) {\nwhile (true) {\nfor (let i = 0; i < 99; i++) stop();\n}}", 2],
    ["for (let i = 0; i < 9; i++) {\ndo stop(); while (i === 8);\n}", 2],
    ["function f() {\nfor (;;) stop();\n}\nfrom([1]).select(f).toArray()", 2],
    ["for (const n of [1, 2]) n;\nwhile (true) { await 0; stop(); }", 2],
  ];
  for (const [code, line] of cases) {
    it(`its line, in ${code.replaceAll("\n", " ")}`, async () => {
      expect((await lastPosition(code)).line).to.equal(line);
    });
  }

  it("what it has printed", async () => {
    const { logs } = await lastPosition(`import { write } from "truelinq/csharp/runtime";
      console.log("a"); write("b"); while (true) stop();`);
    expect(logs).to.eql(["a", "b"]);
  });
});

describe("counting laps", () => {
  it("leaves loops as they were", async () => {
    const code = `const all = []
      a: b: for (let i = 0; i < 3; i++) for (const j of [0, 1]) if (j) continue a; else all.push(i)
      if (!all) while (true); else do all.push(9); while (false)
      for (var k = 0; k < 2; k++);all.push(k);for(;;){break}all`;
    expect(await rowsOf(code)).to.eql(["0", "1", "2", "9", "2"]);
  });

  it("does not show on a stage's card", async () => {
    const callback = "(n) => { while (n > 4) n--; return n; }";
    const { recording } = await run(`from(numbers).sum(${callback})`);
    expect(recording!.stages[1].code).to.equal(callback);
  });
});
