import { NotSupportedError } from "../errors.js";

/** .NET's `RegexOptions`, which are combined with `|`. */
export const RegexOptions = {
  None: 0,
  IgnoreCase: 1,
  Multiline: 2,
  ExplicitCapture: 4,
  Compiled: 8,
  Singleline: 16,
  IgnorePatternWhitespace: 32,
  RightToLeft: 64,
  ECMAScript: 256,
  CultureInvariant: 512,
  NonBacktracking: 1024,
};

/** A .NET pattern in JavaScript's terms. */
export interface Pattern {
  readonly source: string;
  readonly flags: string;
  /** In .NET's order, which has the named groups last, with each one's number in JavaScript. */
  readonly groups: readonly { readonly name: string; readonly position: number }[];
}

const WORD = "\\p{L}\\p{Mn}\\p{Nd}\\p{Pc}";
const BOUNDARY = `(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}])`;

/** Escapes that differ, inside a class and outside. .NET's classes take in every script. */
const ESCAPES: Readonly<Record<string, string>> = {
  d: "\\p{Nd}",
  D: "\\P{Nd}",
  s: "\\p{White_Space}",
  S: "\\P{White_Space}",
  a: "\\x07",
  e: "\\x1b",
};

/** Escapes that differ outside a class. */
const ASSERTIONS: Readonly<Record<string, string>> = {
  w: `[${WORD}]`,
  W: `[^${WORD}]`,
  b: `(?:${BOUNDARY})`,
  B: `(?!${BOUNDARY})`,
  A: "(?<![^])",
  z: "(?![^])",
  Z: "(?=\\n?(?![^]))",
};

const ESCAPE = String.raw`\\(?:[pP]\{[^}]*\}|k[<'][^>']*[>']|\d+|.)`;
const CLASS = String.raw`\[\^?\]?(?:\\.|-\[[^\]]*\]|[^\]\\])*\]`;
const GROUP = String.raw`\(\?#[^)]*\)|\(\?(?:<?[=!]|[<'][^>']*[>']|.)`;
const TOKEN = String.raw`${ESCAPE}|${CLASS}|${GROUP}|\{\d+(?:,\d*)?\}`;
/** The letter that sets each bit of the options from inside a pattern. */
const LETTERS = "imn sx";

/** Rewrites a .NET pattern. It throws `NotSupportedError` for what JavaScript has no form of. */
export function convertPattern(pattern: string, givenOptions: number): Pattern {
  const [prefix = "", letters = ""] = /^\(\?([imnsx]+)\)/.exec(pattern) ?? [];
  const options = [...letters].reduce((all, at) => all | (1 << LETTERS.indexOf(at)), givenOptions);
  if (options & (RegexOptions.RightToLeft | RegexOptions.ECMAScript)) {
    throw unsupported("RightToLeft or ECMAScript");
  }
  const tokens = tokenize(pattern.slice(prefix.length), options);
  const groups = numberGroups(tokens);
  const source = tokens.map((token) => convertToken(token, options, groups)).join("");
  return { source, flags: options & RegexOptions.IgnoreCase ? "iu" : "u", groups };
}

export function tokenize(pattern: string, options: number): string[] {
  const spaced = options & RegexOptions.IgnorePatternWhitespace;
  const tokens = pattern.match(new RegExp(`${TOKEN}|${spaced ? "#[^\\n]*|" : ""}.`, "gs")) ?? [];
  return tokens
    .filter((token) => !token.startsWith("(?#") && !(spaced && /^[\s#]/.test(token)))
    .map((token) => (token === "(" && options & RegexOptions.ExplicitCapture ? "(?:" : token));
}

function numberGroups(tokens: readonly string[]): Pattern["groups"] {
  const captures = tokens
    .filter((token) => token === "(" || nameOf(token))
    .map((token, index) => ({ name: nameOf(token), position: index + 1 }));
  const named = captures.filter(({ name }) => name);
  if (new Set(named.map(({ name }) => name)).size < named.length) {
    throw unsupported("two groups with one name");
  }
  const numbered = [{ position: 0 }, ...captures.filter(({ name }) => !name)];
  return [...numbered.map(({ position }, index) => ({ name: `${index}`, position })), ...named];
}

function nameOf(token: string): string {
  return /^\(\?[<']([\p{L}_][\p{L}\d_]*)[>']$/u.exec(token)?.[1] ?? "";
}

function convertToken(token: string, options: number, groups: Pattern["groups"]): string {
  const multiline = options & RegexOptions.Multiline;
  if (token === ".") return options & RegexOptions.Singleline ? "[^]" : "[^\\n]";
  if (token === "^") return multiline ? "(?<![^\\n])" : "^";
  if (token === "$") return multiline ? "(?![^\\n])" : "(?=\\n?$)";
  if ("{}]".includes(token)) return `\\${token}`;
  if (token.startsWith("[")) return convertClass(token);
  if (nameOf(token)) return "(";
  if (token.startsWith("(?") && !/^\(\?(?::|<?[=!])$/.test(token)) throw unsupported(token);
  const reference = /^\\(?:k.(.*).|([1-9]\d*))$/.exec(token);
  if (reference) {
    const group = groups.find(({ name }) => name === reference[1]) ?? groups[Number(reference[2])];
    return `(?:\\${group?.position ?? groups.length})`;
  }
  return token.startsWith("\\") ? (ASSERTIONS[token.slice(1)] ?? convertEscape(token)) : token;
}

function convertClass(token: string): string {
  const subtraction = /^(.*[^\\[])-(\[.*\])\]$/s.exec(token);
  if (subtraction) {
    return `(?:(?!${convertClass(subtraction[2])})${convertClass(`${subtraction[1]}]`)})`;
  }
  const negation = token[1] === "^" ? "^" : "";
  const parts: string[] =
    token.slice(1 + negation.length, -1).match(new RegExp(`${ESCAPE}|.`, "gs")) ?? [];
  const isSet = (part = ""): boolean => /^\\[dswp]/i.test(part);
  const members = parts.map((part, index) => {
    if (part === "\\w") return WORD;
    if (part === "\\W") return "";
    if (part === "-" && (isSet(parts[index - 1]) || isSet(parts[index + 1]))) return "\\-";
    return part === "]" ? "\\]" : part.startsWith("\\") ? convertEscape(part) : part;
  });
  const listed = members.join("").replace(/^\^/, "\\^");
  if (!parts.includes("\\W")) return `[${negation}${listed}]`;
  return negation ? `(?:(?![${listed}])[${WORD}])` : `(?:[${listed}]|[^${WORD}])`;
}

function convertEscape(token: string): string {
  if (/^\\(?:G|[pP]\{Is|0\d)/.test(token)) throw unsupported(token);
  const escaped = token.slice(1);
  // JavaScript allows a backslash only before a letter, a digit or a character of its own syntax.
  if (/^[\w\\^$.*+?()[\]{}|/]/.test(escaped)) return ESCAPES[escaped] ?? token;
  return `\\u${escaped.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

function unsupported(construct: string): NotSupportedError {
  return new NotSupportedError(`JavaScript's regular expressions have no form of ${construct}.`);
}
