import { wrongArgument } from "../arguments.js";
import { InvalidOperationError } from "../errors.js";
import { isDate, isFunction, isNull, isObject, isPlainObject, tagOf, typeName } from "../values.js";
import { isBranch, type SelectedValue } from "./expansion.js";
import { toJson } from "./json.js";
import type { TreeNode } from "./tree-node.js";

// Expat and others keep to the fourth edition of XML 1.0, whose names are far fewer than the
// fifth's. These letters are in both: Latin, Greek, Cyrillic, Hebrew, Arabic, kana, Han and Hangul.
const LETTERS =
  "A-Za-z\xc0-\xd6\xd8-\xf6\xf8-\u0131\u0134-\u013e\u0141-\u0148\u014a-\u017e\u1ea0-\u1ef9" +
  "\u038e-\u03a1\u03a3-\u03ce\u0401-\u040c\u040e-\u044f\u0451-\u045c\u05d0-\u05ea\u0621-\u063a" +
  "\u0641-\u064a\u3041-\u3094\u30a1-\u30fa\u4e00-\u9fa5\uac00-\ud7a3";

// A colon would need a namespace. An underscore is encoded where it could be taken for a code.
const NOT_IN_NAME = /* @__PURE__ */ new RegExp(
  `^[^${LETTERS}_]|[^${LETTERS}\u30fc\\d_.-]|_(?=x[\\dA-Fa-f]{4})`,
  "gu",
);
const NOT_IN_TEXT = /[<>&]|[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** A parser would turn a bare carriage return into a line feed. */
const ESCAPES: Readonly<Record<string, string>> = {
  "<": "&lt;",
  ">": "&gt;",
  "&": "&amp;",
  "\r": "&#13;",
};

/**
 * Writes a node and all under it as well-formed XML, with no declaration or indentation. A character
 * that a name cannot hold becomes its code, as in `_x0020_`; one that XML cannot hold at all, such
 * as NUL, becomes U+FFFD in text.
 *
 * Immediate.
 *
 * @example
 * toXml(TreeSelector.fromPaths(["full name"]).select({ "full name": "A & B" }, "firm"));
 * // => "<firm><full_x0020_name>A &amp; B</full_x0020_name></firm>"
 */
export function toXml(node: TreeNode<SelectedValue>): string {
  // Not `instanceof`: with both `import` and `require`, the node may come from another copy of us.
  if (tagOf(node) !== "TreeNode") throw wrongArgument(node, "node", "a TreeNode");
  let xml = "";
  const endTags: string[] = [];
  // An element is written when the next node shows whether it has children.
  const write = (selected: SelectedValue, nextLevel: number): void => {
    const name = toName(selected);
    const isLeaf = nextLevel <= endTags.length;
    const hasText = !isBranch(selected) && (isLeaf || !isObject(selected.value));
    const text = hasText ? escape(toText(selected.value)) : "";
    const isEmpty = isLeaf && text === "";
    xml += isEmpty ? `<${name}/>` : `<${name}>${text}`;
    if (!isEmpty) endTags.push(`</${name}>`);
    while (endTags.length > nextLevel) xml += endTags.pop()!;
  };
  let previous = node;
  for (const next of node.descendants()) {
    write(previous.value, next.depth - node.depth);
    previous = next;
  }
  write(previous.value, 0);
  return xml;
}

function toName(selected: SelectedValue): string {
  const tag: unknown = selected?.tag;
  if (typeof tag !== "string") {
    throw new InvalidOperationError(
      `Each node must hold { tag, value }, but the tag of one is ${typeName(tag)}.`,
    );
  }
  return tag.replace(NOT_IN_NAME, toCode) || "_";
}

/** The form that .NET's `XmlConvert.DecodeName` reads back. */
function toCode(character: string): string {
  const digits = character.codePointAt(0)!.toString(16).toUpperCase();
  return `_x${digits.padStart(4 * character.length, "0")}_`;
}

function escape(text: string): string {
  return text.replace(NOT_IN_TEXT, (character) => ESCAPES[character] ?? "\ufffd");
}

function toText(value: unknown): string {
  if (isNull(value) || isFunction(value)) return "";
  if (!isObject(value)) return (value as string | number | bigint | boolean | symbol).toString();
  if (isDate(value)) return value.toJSON() ?? "Invalid Date";
  if (Array.isArray(value) || isPlainObject(value)) return toJson(value);
  const text = (value as { toString(): string }).toString();
  return text === `[object ${tagOf(value)}]` ? toJson(value) : text;
}
