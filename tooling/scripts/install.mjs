// Runs `npm ci` in a folder that has a package.json of its own, unless it is installed already.
import { execSync } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";

const folder = process.argv[2];
const lockedAt = statSync(join(folder, "package-lock.json")).mtimeMs;
const installed = statSync(join(folder, "node_modules/.package-lock.json"), {
  throwIfNoEntry: false,
});

if (installed === undefined || installed.mtimeMs < lockedAt) {
  execSync("npm ci", { cwd: folder, stdio: "inherit" });
}
