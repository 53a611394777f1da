import { Diagnostics } from "../../../lib/csharp/diagnostics.js";
import { parse } from "../../../lib/csharp/syntax/parse.js";

/** The tree of `source`, and its errors as `line:column: message`. */
export function read(source: string) {
  const diagnostics = new Diagnostics(source);
  const program = parse(source, diagnostics);
  const errors = diagnostics
    .toArray()
    .map((each) => `${each.line}:${each.column}: ${each.message}`);
  return { program, errors };
}
