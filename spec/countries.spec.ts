import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { expect } from "chai";

const countries = createRequire(import.meta.url)("world-countries");

describe("npm start", () => {
  const command = ["--import", "tsx", "examples/countries.ts"];
  let output: string;
  before(() => {
    output = execFileSync(process.execPath, command, { encoding: "utf8" });
  });

  it("prints the largest UN members by region, then by area descending", () => {
    const expected = countries
      .filter((country) => country.unMember && country.area >= 1e6)
      .sort((a, b) => a.region.localeCompare(b.region, "en") || b.area - a.area)
      .map((country) => country.name.common);
    const printed = [...output.matchAll(/^\w+ {2,}(.+?) {2,}.* [\d,]+$/gm)].map(([, name]) => name);
    expect(printed).to.eql(expected);
  });

  it("shows accented names where a person expects them", () => {
    expect(output).to.include("truelinq    Afghanistan, [Åland Islands], Albania");
    expect(output).to.include("truelinq    Republic of the Congo, [Réunion], Romania");
  });

  it("ends quietly when its reader has gone", async () => {
    const child = spawn(process.execPath, command);
    let errors = "";
    child.stderr.on("data", (text) => (errors += text));
    child.stdout.destroy();
    const [code] = await once(child, "close");
    expect({ code, errors }).to.eql({ code: 0, errors: "" });
  });
});
