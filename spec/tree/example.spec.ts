import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { expect } from "chai";

const countries = createRequire(import.meta.url)("world-countries");
const named = (name) => countries.find((country) => country.name.common === name);

function run(...args: string[]) {
  const command = ["--import", "tsx", "examples/borders.ts", ...args];
  return spawnSync(process.execPath, command, { encoding: "utf8" });
}

describe("examples/borders.ts", () => {
  let output: string;
  before(() => void (output = run().stdout));

  it("rebuilds the regions from flat rows", () => {
    for (const region of new Set(countries.map((country) => country.region))) {
      const { length } = countries.filter((country) => country.region === region);
      expect(output).to.include(`  ${region}: ${length}\n`);
    }
    expect(output).to.include("World > Europe > Southern Europe > Portugal\n");
  });

  it("finds a shortest overland route from Portugal to China", () => {
    let here = named("Portugal");
    let withinReach = new Set([here.cca3]);
    for (const [, left, entered] of output.matchAll(/ {2}(.+) -> (.+)/g)) {
      expect(withinReach).not.to.include("CHN");
      expect(left).to.equal(here.name.common);
      expect(here.borders).to.include(named(entered).cca3);
      here = named(entered);
      const reached = countries.filter((country) => withinReach.has(country.cca3));
      withinReach = new Set(reached.flatMap((country) => [country.cca3, ...country.borders]));
    }
    expect(here.cca3).to.equal("CHN");
  });

  it("says when there is no route", () => {
    expect(run("prt", "AUS").stdout).to.include("to Australia\nThere is no route.");
  });

  it("names a code that no country has", () => {
    const { status, stderr } = run("XXX");
    expect(status).to.equal(1);
    expect(stderr).to.include('"XXX"');
  });
});
