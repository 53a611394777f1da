import ts from "typescript";

/** A declaration as it is written, without its body. */
export function signatureOf(node: ts.Declaration): string {
  const file = node.getSourceFile();
  const start = node.getStart();
  const lineStart = file.text.lastIndexOf("\n", start) + 1;
  const [indent] = /^ */.exec(file.text.slice(lineStart, start))!;
  return file.text
    .slice(start, endOfHead(node))
    .replaceAll(`\n${indent}`, "\n")
    .replace(/^(export |declare |override )+/, "")
    .replace(/[\s;{=]+$/, "");
}

function endOfHead(node: ts.Declaration): number {
  if (ts.isClassDeclaration(node)) return node.members.pos;
  if (ts.isPropertyDeclaration(node) || ts.isVariableDeclaration(node)) {
    return node.type?.end ?? node.end;
  }
  return (node as ts.FunctionLikeDeclaration).body?.getStart() ?? node.end;
}
