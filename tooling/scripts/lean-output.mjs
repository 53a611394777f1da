// What keeps an install small. The package holds lib/ once, and the source maps point to it.
import { posix } from "node:path";
import { decode, encode } from "@jridgewell/sourcemap-codec";
import terser from "@rollup/plugin-terser";
import ts from "typescript";
import { entries } from "./entries.mjs";

/** A compiler transformer that leaves doc comments out of scripts. Editors read the declarations. */
export function withoutDocComments() {
  function visit(node) {
    if (node.jsDoc) ts.setEmitFlags(node, ts.EmitFlags.NoLeadingComments);
    ts.forEachChild(node, visit);
  }
  return (file) => {
    visit(file);
    return file;
  };
}

/** A rollup plugin that drops the declarations which no entry point's types lead to. */
export const publicDeclarationsOnly = {
  name: "public-declarations-only",
  generateBundle(_options, bundle) {
    const reached = new Set(entries.map(({ stem }) => `cjs/${stem}.d.ts`));
    for (const file of reached) {
      for (const { fileName } of ts.preProcessFile(bundle[file].source).importedFiles) {
        if (!fileName.startsWith(".")) continue;
        reached.add(posix.join(posix.dirname(file), fileName).replace(/\.js$/, ".d.ts"));
      }
    }
    for (const file of Object.keys(bundle)) {
      if (file.endsWith(".d.ts") && !reached.has(file)) delete bundle[file];
    }
  },
};

/**
 * A rollup plugin that shortens the translator, which is over half of the code. No query runs
 * through it, so users do not step into it. Stack traces keep the names of its functions.
 */
export function compactTranslator() {
  const { renderChunk } = terser({
    compress: false,
    keep_classnames: true,
    keep_fnames: true,
    format: { max_line_len: 200 },
  });
  return {
    name: "compact-translator",
    renderChunk: (code, chunk, options) =>
      chunk.name === "csharp/index" ? renderChunk(code, chunk, options) : null,
  };
}

/** A rollup plugin that makes source maps exact to the line, at a fifth of their size. */
export const mapLinesOnly = {
  name: "map-lines-only",
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) {
      if (!file.fileName.endsWith(".map")) continue;
      const map = JSON.parse(file.source);
      const mappings = encode(decode(map.mappings).map(firstOfEachSourceLine));
      file.source = JSON.stringify({ ...map, names: [], sourcesContent: undefined, mappings });
    }
  },
};

/** A segment is `[column, source, line in the source, column in the source, name]`. */
function firstOfEachSourceLine(segments) {
  const startsLine = ([, source, line], index) =>
    index === 0 || source !== segments[index - 1][1] || line !== segments[index - 1][2];
  return segments.filter(startsLine).map((segment) => segment.slice(0, 4));
}
