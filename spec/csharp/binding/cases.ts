// The C# that the binder is held to, and what Roslyn said of it.
import { readFileSync, writeFileSync } from "node:fs";
import type { Meaning, Meanings } from "../harness/host.js";
import type { File } from "./bound.js";

const FOLDER = "spec/csharp/binding";
const RECORD = `${FOLDER}/roslyn.jsonl`;

const read = (path: string) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");

/** Valid programs that try C#'s rules. Each file is named for its rule. */
export const VALID: File[] = read(`${FOLDER}/valid.txt`)
  .split(/^=== /m)
  .slice(1)
  .map((section) => {
    const [path, ...lines] = section.split("\n");
    return { path, text: lines.join("\n") };
  });

/** Programs that the compiler rejects, each with a part of what the binder is to say. */
export const REJECTED = read(`${FOLDER}/rejected.txt`)
  .trim()
  .split("\n")
  .map((line) => {
    const [text, says] = line.split(" // ");
    return { text, says };
  });

export function record(all: Meanings[]): void {
  const asRow = ({ start, end, type, converted, constant, target }: Meaning) => [
    start,
    end,
    type,
    converted === type ? "" : converted,
    constant,
    target?.name,
    target?.declaration?.split(":").at(-1),
  ];
  const lines = all.map(({ expressions }) =>
    JSON.stringify(expressions.map(asRow)).replace(/(?:,null)+\]/g, "]"),
  );
  writeFileSync(RECORD, `${lines.join("\n")}\n`);
}

/** Roslyn's answers for `VALID`, in its order. */
export function recorded(): Meanings[] {
  return read(RECORD)
    .trim()
    .split("\n")
    .map((line, index) => ({
      errors: [],
      expressions: JSON.parse(line).map(
        ([start, end, type, converted = null, constant = null, name, at]) => ({
          start,
          end,
          type,
          converted: converted === "" ? type : converted,
          constant,
          target: name ? { name, declaration: at ? `${VALID[index].path}:${at}` : null } : null,
        }),
      ),
    }));
}
