import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sqlApp } from "./support/apps.mjs";
import { compilers, typeCheck } from "./support/compile.mjs";
import { checkout } from "./support/run.mjs";

const programs = join(checkout, "tooling/consumers/app/released");
const files = readdirSync(programs)
  .filter((name) => name.endsWith(".ts"))
  .map((name) => `released/${name}`);

describe("Programs that were written against a release", () => {
  before(() => {
    cpSync(programs, join(sqlApp(), "released"), { recursive: true });
    writeFileSync(join(sqlApp(), "released/package.json"), JSON.stringify({ type: "module" }));
  });

  for (const [age, compiler] of Object.entries(compilers)) {
    it(`compile with the ${age} TypeScript`, () => {
      typeCheck(sqlApp(), compiler, "node16", files, { skipLibCheck: true });
    });
  }
});
