// What keeps an install small. The package holds lib/ once, and the source maps point to it.
import { decode, encode } from "@jridgewell/sourcemap-codec";
import ts from "typescript";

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
