import { expect } from "chai";
import { faultsOf } from "./faults.js";
import { typeCheck } from "./type-check.js";

describe("The check of a recorded program", () => {
  const faults = async (source: string, recorded?: string) =>
    (await faultsOf({ file: "a.cs", recordFile: "a.txt", source, recorded })).join();

  it("fails on other output, an exception, an error or a missing record", async () => {
    expect(await faults('Console.WriteLine("a");', "a\n")).to.equal("");
    expect(await faults('Console.WriteLine("a");', "b\n")).to.include('should be "b", but is "a"');
    expect(await faults('throw new Exception("a");', "")).to.include("It throws");
    expect(await faults("goto a;", "")).to.include("a.cs:1:1");
    expect(await faults('Console.WriteLine("a");')).to.include("It has no record");
  });

  it("fails on a type error, and on an any that is written or inferred", () => {
    const modules = ["1;", "const a: string = 1;", "1 as any;", "const [a] = JSON.parse('');"];
    const faultsIn = typeCheck(modules);
    expect(modules.map((module) => faultsIn(module).length)).to.deep.equal([0, 1, 1, 1]);
  });
});
