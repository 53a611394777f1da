import { createRequire } from "node:module";
import { bareApp, newestSqlApp, sqlApp } from "./support/apps.mjs";
import { compilers, typeCheck } from "./support/compile.mjs";

const require = createRequire(import.meta.url);
const formatsUnder = { node16: ["esm", "cjs"], bundler: ["esm"] };

for (const compiler of Object.values(compilers)) {
  describe(`TypeScript ${require(`${compiler}/package.json`).version}, with skipLibCheck off`, () => {
    for (const [resolution, formats] of Object.entries(formatsUnder)) {
      const inEachFormat = (file) => formats.map((format) => `${format}/${file}`);

      it(`types every entry point but SQL under ${resolution}, with Kysely absent`, () => {
        const files = [...inEachFormat("tour.ts"), ...inEachFormat("types.ts"), "esm/mixed.ts"];
        typeCheck(bareApp(), compiler, resolution, files);
      });

      it(`types the SQL entry under ${resolution}`, () => {
        typeCheck(sqlApp(), compiler, resolution, inEachFormat("sql.ts"));
      });
    }
  });
}

describe("The newest TypeScript", () => {
  it("types the package against the newest standard library and the DOM", () => {
    const files = ["esm/tour.ts", "esm/types.ts", "esm/using.ts"];
    typeCheck(bareApp(), compilers.newest, "bundler", files, { lib: ["ESNext", "DOM"] });
  });

  it("types the SQL entry against the newest Kysely", () => {
    // Its own declarations name AbortSignal and Blob.
    typeCheck(newestSqlApp(), compilers.newest, "bundler", ["esm/sql.ts"], {
      lib: ["ESNext", "DOM"],
    });
  });

  it("types it from CommonJS too, under a module setting that can require an ES module", () => {
    const options = { module: "nodenext", lib: ["ESNext", "DOM"] };
    typeCheck(newestSqlApp(), compilers.newest, "nodenext", ["cjs/sql.ts"], options);
  });
});
