// Comments, documentation and diagnostics, as notes on the nodes.
import type { Origin, SourceFile } from "../bound/symbols.js";
import type { Report } from "../diagnostics.js";
import { LINE_BREAK } from "../lines.js";
import * as make from "../tree/build.js";
import type * as Tree from "../tree/nodes.js";
import { mapChildren } from "../tree/walk.js";
import type { Site } from "./site.js";

const ENTITIES = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));

/** How each of XML documentation's tags is written in JSDoc. Any other is dropped. */
const TAGS: readonly (readonly [RegExp, string])[] = [
  [/<(?:see|seealso|paramref|typeparamref)\s+\w+="(?:\w:)?([^"]*)"\s*\/>|<c>(.*?)<\/c>/g, "`$1$2`"],
  [/<(?:see|a)\s+href="([^"]*)"\s*>(.*?)<\/\w+>/g, "$2 ($1)"],
  [/\s*<param\s+name="([^"]*)"\s*>\s*/g, "\n@param $1 - "],
  [/\s*<typeparam\s+name="([^"]*)"\s*>\s*/g, "\n@typeParam $1 - "],
  [/\s*<exception\s+cref="(?:\w:)?([^"]*)"\s*>\s*/g, "\n@throws `$1` "],
  [/\s*<(returns|remarks|example)>\s*/g, "\n@$1 "],
  [/<\/?code>/g, "\n```\n"],
  [/<item>\s*/g, "- "],
  [/<\/?[a-z]+(?:\s+\w+="[^"]*")*\s*\/?>/g, ""],
];

function isDocumentation(comment: string): boolean {
  return /^\/\/\/(?!\/)/.test(comment);
}

function documentationOf(comments: readonly string[]): string[] {
  const xml = comments.map((line) => line.slice(3).trim()).join("\n");
  const text = TAGS.reduce((rest, [tag, written]) => rest.replace(tag, written), xml)
    .replace(/&(\w+);/g, (entity, name: string) => ENTITIES.get(name) ?? entity)
    .replace(/\n{3,}/g, "\n\n")
    .replace(/\n+(?=\n@)/g, "")
    .trim();
  return text === "" ? [] : text.split("\n");
}

/** The comments of a part of an expression, if it has any. */
export function commentsOf({ leadingComments, trailingComments }: Origin): Tree.Notes | undefined {
  return leadingComments || trailingComments
    ? { above: leadingComments, beside: trailingComments }
    : undefined;
}

/** Ties the nodes that a statement or a member has become to it. */
export function placed<N extends Tree.Node>(
  site: Site,
  at: Origin | undefined,
  nodes: readonly N[],
): (N | Tree.Comment)[] {
  if (!at) return [...nodes];
  const { start, end, leadingComments = [], trailingComments, blankLineBefore } = at;
  if (nodes.length === 0 && leadingComments.length === 0 && !trailingComments) return [];
  const line = site.lineOf(at);
  const all: readonly (N | Tree.Comment)[] = nodes.length > 0 ? nodes : [{ kind: "comment" }];
  const opening: Tree.Notes = {
    line: all[0].notes?.line ?? line,
    span: { file: site.around.file, start, end },
    above: leadingComments.filter((comment) => !isDocumentation(comment)),
    documentation:
      leadingComments.length > 0
        ? documentationOf(leadingComments.filter(isDocumentation))
        : undefined,
    isSpaced: blankLineBefore,
  };
  return all.map((node, index) => {
    const tied = make.noted(node, index === 0 ? opening : { line: node.notes?.line ?? line });
    const isLast = index === all.length - 1;
    return isLast && trailingComments ? make.noted(tied, { beside: trailingComments }) : tied;
  });
}

/** The comments before a closing brace. */
export function closingOf(syntax: object | undefined): Tree.Comment[] {
  const { closingComments } = (syntax ?? {}) as { closingComments?: readonly string[] };
  return closingComments?.length ? [{ kind: "comment", notes: { above: closingComments } }] : [];
}

/** Some C#, as comments. */
export function quotationOf({ text }: SourceFile, { start, end }: Origin): string[] {
  const margin = start - text.lastIndexOf("\n", start) - 1;
  const lines = text.slice(start, end).split(LINE_BREAK);
  const indent = (line: string): number => Math.min(margin, line.length - line.trimStart().length);
  return lines.map((line) => `// ${line.slice(indent(line))}`);
}

export function remarkOn({ severity, code, message }: Report): string {
  return `// truelinq ${severity} ${code}: ${message}`;
}

/** Writes each diagnostic above the innermost node that holds it, and takes it out of `waiting`. */
export function withRemarks<N extends Tree.Node>(node: N, waiting: Map<object, Set<Report>>): N {
  const span = node.notes?.span;
  const inside = (): Report[] =>
    [...(waiting.get(span!.file) ?? [])].filter(
      ({ start }) => start >= span!.start && start < span!.end,
    );
  if (span && node.kind !== "class" && inside().length === 0) return node;
  const result = mapChildren(node, (child) => withRemarks(child, waiting));
  const own = span ? inside() : [];
  for (const report of own) waiting.get(span!.file)!.delete(report);
  if (own.length === 0) return result;
  return {
    ...result,
    notes: { ...result.notes, above: [...(result.notes?.above ?? []), ...own.map(remarkOn)] },
  };
}
