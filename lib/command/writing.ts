import * as fs from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { Refusal, refuseFile } from "./refusal.js";

function attempt<T>(file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw refuseFile("write", file, error);
  }
}

/** Tells a file from all others, by whatever name or descriptor it is reached. */
function identityOf(file: string | number): string | undefined {
  try {
    const options = { bigint: true } as const;
    const stats =
      typeof file === "number" ? fs.fstatSync(file, options) : fs.statSync(file, options);
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** Writes the one module, but never over one of the `inputs`. */
export function writeModule(
  out: string,
  code: string,
  force: boolean,
  inputs: readonly (string | number)[],
): void {
  const identity = identityOf(out);
  if (identity !== undefined && inputs.map(identityOf).includes(identity)) {
    throw new Refusal(`Cannot write ${out}. It is the C# being translated. Name another file.`);
  }
  attempt(out, () => fs.writeFileSync(out, code, { flag: force ? "w" : "wx" }));
}

/** Whether the file exists. It is refused if the way to it could lead out of the folder. */
function checkTarget(folder: string, file: string): boolean {
  const parts = relative(folder, file).split(sep);
  const refuse = (reason: string): never => {
    throw new Refusal(`Cannot write ${file}. ${reason} Nothing was written.`);
  };
  if (parts[0] === "..") refuse(`It is outside ${folder}.`);
  let path = folder;
  for (const part of parts) {
    path = join(path, part);
    const stats = attempt(file, () => fs.lstatSync(path, { throwIfNoEntry: false }));
    if (!stats) return false;
    if (stats.isSymbolicLink()) refuse(`${path} is a link, which may lead out of ${folder}.`);
    if (path === file && stats.isDirectory()) refuse("It is a folder.");
    if (path !== file && !stats.isDirectory()) refuse(`${path} is not a folder.`);
  }
  return true;
}

/** The old file stays whole until the new one is, and what shares its contents is not changed. */
function replace(file: string, code: string): void {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(draft, code, { flag: "wx" });
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Writes the modules into the folder, or none of them if one may not be written. */
export function writeModules(
  folder: string,
  modules: readonly { readonly path: string; readonly code: string }[],
  force: boolean,
): void {
  const files = modules.map(({ path, code }) => ({ file: join(folder, path), code }));
  const existing = files.filter(({ file }) => checkTarget(folder, file));
  if (existing.length > 0 && !force) {
    const others = existing.length > 1 ? `, as do ${existing.length - 1} more` : "";
    throw new Refusal(
      `Cannot write ${existing[0].file}. It exists already${others}. Nothing was written. Add --force to replace what exists.`,
    );
  }
  for (const { file, code } of files) {
    attempt(file, () => {
      fs.mkdirSync(dirname(file), { recursive: true });
      replace(file, code);
    });
  }
}
