// `npm run build`: writes dist/, unless it was built from these very files.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const FINGERPRINT_FILE = "dist/.fingerprint";

const filesIn = (folder, options) =>
  readdirSync(folder, options)
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());

function fingerprint() {
  const inputs = [
    "package.json",
    "package-lock.json",
    "rollup.config.mjs",
    "tsconfig.json",
    "tsconfig.build.json",
    ...filesIn("tooling/scripts"),
    ...filesIn("lib", { recursive: true }),
  ];
  const hash = createHash("sha256");
  for (const file of inputs.filter(existsSync).sort()) {
    hash.update(`${file}\0`).update(readFileSync(file));
  }
  return hash.digest("hex");
}

const current = fingerprint();
if (!existsSync(FINGERPRINT_FILE) || readFileSync(FINGERPRINT_FILE, "utf8") !== current) {
  execSync("rollup --config", { stdio: "inherit" });
  writeFileSync(FINGERPRINT_FILE, current);
}
