// `npm test`: runs mocha. With `--coverage`, runs it under nyc, with the thresholds of .nycrc.json.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const { resolve } = createRequire(import.meta.url);
const mocha = resolve("mocha/bin/mocha.js");
const nyc = resolve("nyc/bin/nyc.js");
const mochaArguments = process.argv.slice(2).filter((argument) => argument !== "--coverage");

function node(args, env) {
  const { status } = spawnSync(process.execPath, args, {
    stdio: "inherit",
    env: { ...process.env, ...env },
  });
  if (status !== 0) process.exit(status ?? 1);
}

// Coverage of compiled output counts the compiler's helpers and misses an `if` that is never
// false. So the TypeScript itself is instrumented, and a copy of the specs runs beside it.
function testWithCoverage(copy) {
  rmSync(copy, { recursive: true, force: true });
  node([nyc, "instrument", "lib", `${copy}/lib`]);
  cpSync("spec", `${copy}/spec`, { recursive: true });
  // Its relative `paths` now lead "truelinq" to the instrumented lib/.
  cpSync("tsconfig.json", `${copy}/tsconfig.json`);

  const config = JSON.parse(readFileSync(".mocharc.json", "utf8"));
  const configFile = `${copy}/.mocharc.json`;
  writeFileSync(configFile, JSON.stringify({ ...config, spec: `${copy}/${config.spec}` }));
  node([nyc, process.execPath, mocha, "--config", configFile, ...mochaArguments], {
    TSX_TSCONFIG_PATH: `${process.cwd()}/${copy}/tsconfig.json`,
  });
}

if (process.argv.includes("--coverage")) testWithCoverage(".coverage-build");
else node([mocha, ...mochaArguments]);
