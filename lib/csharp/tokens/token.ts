/**
 * An interpolated string is a run of tokens: the symbol `$"`, then any `text` and holes, then the
 * symbol `"`. A hole is `{`, the tokens of its expression, perhaps a `format`, and `}`.
 */
export type TokenKind =
  "identifier" | "keyword" | "symbol" | "number" | "string" | "char" | "text" | "format" | "end";

export interface Token {
  readonly kind: TokenKind;
  readonly start: number;
  readonly end: number;
  /** What the grammar matches: a symbol, or a word as written, with any `@`. Otherwise empty. */
  readonly text: string;
  /** A name without its `@`, a number as written, or text with its escapes resolved. */
  value: string;
  /** For an opening bracket, the index of its closing one. Also for a `<` that may be a bracket. */
  partner?: number;
  readonly blankLineBefore: boolean;
}

export interface Comment {
  readonly text: string;
  /** The index of the token that follows it. */
  readonly before: number;
  /** Whether it ends the line of the token before it. */
  readonly trailing: boolean;
}

export const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

export const PREDEFINED_TYPES = words(`
  bool byte char decimal double float int long object sbyte short string uint ulong ushort void`);

export const KEYWORDS: ReadonlySet<string> = new Set([
  ...PREDEFINED_TYPES,
  ...words(`
    abstract as base break case catch checked class const continue default delegate do else enum
    event explicit extern false finally fixed for foreach goto if implicit in interface internal is
    lock namespace new null operator out override params private protected public readonly ref
    return sealed sizeof stackalloc static struct switch this throw true try typeof unchecked unsafe
    using virtual volatile while`),
]);

/** The name that `global::` is read as. What follows it is read as if after a dot. */
export const GLOBAL = "global::";
