import { expect } from "chai";
import { translate } from "../../../lib/csharp/index.js";
import { load } from "../harness/execute.js";
import { codeOf } from "./translated.js";

// .NET throws for each of these, where JavaScript's own operation gives a likely-looking answer.
const PROGRAMS: [source: string, message: string][] = [
  ["new int?[] { 1, null }.Sum(n => n.Value);", "Nullable object must have a value"],
  ["int[] all = [1]; var n = all[all.Length];", "outside the bounds"],
  ["int[] all = [1]; for (var i = 0; i <= all.Length; i++) all[i] = 0;", "outside the bounds"],
  ["var list = new List<int> { 1 }; list[1]++;", "out of range"],
  ["int[] all = [1]; var part = all[0..2];", "length"],
  ['object o = "a"; var n = (int)o;', "Unable to cast"],
  ["int F(int n) => 1 % n; F(0);", "divide by zero"],
  ["int? n = null; if (n == null) { } var m = n.Value;", "must have a value"],
  ["new int[0].MinBy(n => -n);", "Sequence contains no elements"],
  [`var s = "Ada"; s.Substring(0, s.IndexOf(' '));`, "length"],
  [`var s = "Ada"; s.Substring(s.IndexOf(' '));`, "startIndex"],
  ['"Al".Substring(0, 3);', "location within the string"],
  [`var s = "Ada"; var first = s[..s.IndexOf(' ')];`, "length"],
  ["var list = new List<int> { 1 }; list.RemoveAt(list.IndexOf(2));", "out of range"],
  ["var list = new List<int> { 1 }; list.Insert(list.IndexOf(2), 3);", "bounds of the List"],
  ["new List<int> { 1 }.RemoveRange(0, 2);", "out of bounds"],
  ["new Dictionary<int, int>(new[] { 1, 1 }.Select(n => KeyValuePair.Create(n, n)));", "same key"],
];

describe("a translation that has no catch", () => {
  for (const [source, message] of PROGRAMS) {
    it(`throws for ${source}`, async () => {
      const run = await load(translate(source).code);
      expect(String((await run()).thrown)).to.include(message);
    });
  }

  for (const test of ["r.N.HasValue", "r.N != null", "r.N is not null"]) {
    it(`needs no helper for a Value after ${test}`, () => {
      const source = `record R(int? N); R[] rows = []; rows.Sum(r => ${test} ? r.N.Value : 0);`;
      expect(codeOf(source)).to.include("r.n != null ? r.n : 0");
    });
  }
});
