// Parses and binds C#, with the real library, and writes types as the host does.
import { bind, type BindOptions } from "../../../lib/csharp/binding/bind.js";
import { Catalog } from "../../../lib/csharp/bound/catalog.js";
import type { SourceFile, Type } from "../../../lib/csharp/bound/symbols.js";
import { ANY_OBJECT, describe, partsOf, writtenName } from "../../../lib/csharp/bound/types.js";
import { Diagnostics } from "../../../lib/csharp/diagnostics.js";
import { library } from "../../../lib/csharp/library/index.js";
import { parse } from "../../../lib/csharp/syntax/parse.js";

export type File = Omit<SourceFile, "syntax">;

const catalog = new Catalog(library);

/** A file that the parser gives up on is left out. */
export function bindFiles(files: readonly File[], options?: BindOptions) {
  const sources = files.flatMap((file) => {
    const syntax = parse(file.text, new Diagnostics(file.text));
    return syntax ? [{ ...file, syntax }] : [];
  });
  return bind(sources, catalog, options);
}

export function nameOf(type: Type): string {
  const parts = partsOf(type).map(nameOf);
  const list = parts.join(", ");
  switch (type.kind) {
    case "named": {
      const name = writtenName(type).split(".").at(-1);
      const isPlain = list === "" || type.args[0] === ANY_OBJECT || name === "Type";
      return isPlain ? name : `${name}<${list}>`;
    }
    case "tuple":
      return type.isClass ? `Tuple<${list}>` : `(${list})`;
    case "anonymous":
      return `{${list}}`;
    case "array":
      return `${list}[${",".repeat(type.rank - 1)}]`;
    case "nullable":
      return `${list}?`;
    case "unknown":
      return "!";
    default:
      return describe(type);
  }
}
