import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { expect } from "chai";

const countries = createRequire(import.meta.url)("world-countries");

describe("npm start", () => {
  let output: string;
  before(() => {
    const command = ["--import", "tsx", "examples/countries.ts"];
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
});
