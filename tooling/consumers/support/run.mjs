import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const checkout = fileURLToPath(new URL("../../..", import.meta.url));

/** The path of a file in consumers/node_modules. */
export const tool = (path) => fileURLToPath(new URL(`../node_modules/${path}`, import.meta.url));

// What `npm run` adds would tie a child npm to the checkout, which a user's shell does not.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^npm_(package_|lifecycle_|config_local_prefix$)/.test(name),
);
const env = { ...Object.fromEntries(inherited), DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

/** Runs a command and returns its standard output. If it fails, throws all that it printed. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
    timeout: 280_000,
  });
  if (status === 0) return stdout;
  throw new Error(`${command} ${args.join(" ")} failed:\n${error ?? stdout + stderr}`);
}

export const node = (cwd, ...args) => run(cwd, process.execPath, ...args);
