// Test classes whose names say how each test must end: in `Passes…`, `Fails…` or `Skips…`.
import { existsSync, readFileSync } from "node:fs";

const FOLDER = "spec/csharp/testing";

export type Outcome = "passed" | "failed" | "skipped";
export type Result = { title: string; outcome: Outcome; error?: unknown };

const XUNIT = { xunit: "2.9.3", "xunit.runner.visualstudio": "3.1.5" };
const FACT = { attribute: "Fact", usings: ["Xunit"], packages: XUNIT };

/** The versions are those on which the outcomes are checked. */
export const FRAMEWORKS = {
  xunit: FACT,
  nunit: {
    attribute: "Test",
    usings: ["NUnit.Framework", "NUnit.Framework.Legacy"],
    packages: { NUnit: "4.2.2", NUnit3TestAdapter: "4.5.0" },
  },
  mstest: {
    attribute: "TestMethod",
    usings: ["Microsoft.VisualStudio.TestTools.UnitTesting"],
    packages: { "MSTest.TestFramework": "4.0.2", "MSTest.TestAdapter": "4.0.2" },
  },
  fluent: {
    ...FACT,
    usings: ["Xunit", "FluentAssertions"],
    packages: { ...XUNIT, FluentAssertions: "6.12.0" },
  },
  moq: { ...FACT, usings: ["Xunit", "Moq"], packages: { ...XUNIT, Moq: "4.20.72" } },
};

export type Framework = keyof typeof FRAMEWORKS;

const read = (file: string) => readFileSync(`${FOLDER}/${file}`, "utf8");

/** The files of a test project, and how many of its tests end in each way. */
export function suiteOf(framework: Framework) {
  const { attribute, usings } = FRAMEWORKS[framework];
  // Each line is the body of a test, after `+` if it passes and `-` if it fails.
  const lines = read(`assertions/${framework}.txt`).trim().split(/\r?\n/);
  const methods = lines.map((line, index) => {
    const name = `${line[0] === "+" ? "Passes" : "Fails"}OnLine${index + 1}`;
    return `[${attribute}] public ${/\bawait\b/.test(line) ? "async Task" : "void"} ${name}() {${line.slice(1)} }`;
  });
  const attributes = `attributes/${framework}.cs`;
  const others = existsSync(`${FOLDER}/${attributes}`) ? read(attributes) : "// 0 0 0";
  const [passed, failed, skipped] = others.match(/\d+/g)!.map(Number);
  const passing = lines.filter((line) => line[0] === "+").length;
  return {
    files: {
      "Usings.cs": usings.map((name) => `global using ${name};\n`).join(""),
      "Shared.cs": read("assertions/shared.cs"),
      "Assertions.cs": `${framework === "mstest" ? "[TestClass] " : ""}public class Assertions {\n${methods.join("\n")}\n}`,
      "Attributes.cs": others,
    },
    counts: { passed: passed + passing, failed: failed + lines.length - passing, skipped },
  };
}

/** Where the results are not what the names and the counts say. */
export function surprisesIn(results: Result[], counts: Record<Outcome, number>): string[] {
  const WORDS = { passed: "Passes", failed: "Fails", skipped: "Skips" };
  const surprises = results
    .filter(({ title, outcome }) => outcome !== "skipped" && !title.includes(WORDS[outcome]))
    .map(({ title, outcome, error }) => `${title} ${outcome}. ${error ?? ""}`);
  for (const [outcome, count] of Object.entries(counts)) {
    const found = results.filter((result) => result.outcome === outcome).length;
    if (found !== count) surprises.push(`${found} ${outcome}, and not ${count}.`);
  }
  return surprises;
}
