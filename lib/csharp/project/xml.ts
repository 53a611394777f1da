import type { Place, Report } from "./problems.js";

export interface Element extends Place {
  /** In lower case, as are the attributes' names, since MSBuild ignores the case of most. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: Element[];
  text: string;
}

const MAX_NESTING = 100;
const NAME = String.raw`[^\s<>/="'!?]+`;
const ATTRIBUTE = String.raw`\s+(${NAME})\s*=\s*("[^"]*"|'[^']*')`;
const PIECE = new RegExp(
  [
    String.raw`<!--[^]*?-->|<\?[^]*?\?>`,
    String.raw`<!\[CDATA\[(?<verbatim>[^]*?)\]\]>`,
    String.raw`</(?<closes>${NAME})\s*>`,
    String.raw`<(?<opens>${NAME})(?<attributes>(?:${ATTRIBUTE})*)\s*(?<empty>/)?>`,
    `(?<text>[^<]+)`,
  ].join("|"),
  "gy",
);
const ENTITIES = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));

function unescape(text: string): string {
  return text.replace(
    /&(?:#(\d{1,6}|x[\da-f]{1,5})|(\w+));/gi,
    (whole, code?: string, name = "") =>
      code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES.get(name as string) ?? whole),
  );
}

function readAttributes(text: string): Map<string, string> {
  const matches = [...text.matchAll(new RegExp(ATTRIBUTE, "g"))];
  return new Map(
    matches.map(([, name, value]) => [name.toLowerCase(), unescape(value.slice(1, -1))]),
  );
}

/** The root element of a project or a solution, or `undefined` after a report of why there is none. */
export function readXml(file: string, source: string, report: Report): Element | undefined {
  const create = (name: string, attributes: string, start: number): Element => ({
    file,
    start,
    name: name.toLowerCase(),
    attributes: readAttributes(attributes),
    children: [],
    text: "",
  });
  const fail = (start: number, reason: string): undefined =>
    void report("unreadable", { file, start }, `This is not well-formed XML: ${reason}.`);

  const open = [create("", "", 0)];
  let end = 0;
  for (const { 0: piece, index, groups } of source.matchAll(PIECE)) {
    const { verbatim, closes, opens, attributes, empty, text } = groups!;
    const parent = open[open.length - 1];
    parent.text += verbatim ?? unescape(text ?? "");
    if (closes && open.pop()!.name !== closes.toLowerCase()) {
      return fail(index, `</${closes}> closes nothing here`);
    }
    if (opens) {
      const element = create(opens, attributes, index);
      parent.children.push(element);
      if (!empty && open.push(element) > MAX_NESTING) return fail(index, "it nests too deeply");
    }
    end = index + piece.length;
  }
  if (end < source.length) return fail(end, "this tag cannot be read");
  if (open.length > 1) return fail(open[open.length - 1].start, "this element is never closed");
  const [first, second] = open[0].children;
  if (second) return fail(second.start, "this element is outside the first");
  return first ?? fail(0, "it has no element");
}

/** The element and all that it holds. */
export function descendants(element: Element): Element[] {
  return [element, ...element.children.flatMap(descendants)];
}
