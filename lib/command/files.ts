import { readFile, stat, writeFile } from "node:fs/promises";
import type { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { decode, type Decoded } from "./decode.js";
import type { Options } from "./options.js";
import { Refusal, refuseFile } from "./refusal.js";

export interface Input extends Decoded {
  readonly name: string;
}

export async function readInput(file: string, stdin: Readable): Promise<Input> {
  const name = file === "-" ? "<stdin>" : file;
  const bytes = await (file === "-" ? buffer(stdin) : readFile(file)).catch((error) => {
    throw refuseFile("read", name, error);
  });
  return { name, ...decode(bytes, name) };
}

export async function writeOutput(out: string, code: string, options: Options): Promise<void> {
  for (const file of options.files) {
    if (await areSameFile(file, out)) {
      throw new Refusal(`Cannot write ${out}. It is the C# being translated. Name another file.`);
    }
  }
  await writeFile(out, code, { flag: options.force ? "w" : "wx" }).catch((error) => {
    throw refuseFile("write", out, error);
  });
}

async function areSameFile(...files: [string, string]): Promise<boolean> {
  const [first, second] = await Promise.all(
    files.map((file) => stat(file, { bigint: true }).catch(() => undefined)),
  );
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino;
}
