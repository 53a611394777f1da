/** .NET's white space. JavaScript's `\s` differs: it has U+FEFF, and lacks U+0085. */
export function isWhiteSpace(char: string): boolean {
  return /\p{White_Space}/u.test(char);
}

/** `char.IsDigit`: a decimal digit of any script. */
export function isDigit(char: string): boolean {
  return /\p{Nd}/u.test(char);
}

/** `char.IsLetter`. */
export function isLetter(char: string): boolean {
  return /\p{L}/u.test(char);
}

/** `char.IsLetterOrDigit`. */
export function isLetterOrDigit(char: string): boolean {
  return /[\p{L}\p{Nd}]/u.test(char);
}

/** `char.IsUpper`. */
export function isUpper(char: string): boolean {
  return /\p{Lu}/u.test(char);
}

/** `char.IsLower`. */
export function isLower(char: string): boolean {
  return /\p{Ll}/u.test(char);
}

/**
 * `ToUpper`, which maps one character to one, where JavaScript's may lengthen the text.
 *
 * @example
 * toUpper("straße"); // => "STRAßE"
 */
export function toUpper(text: string): string {
  return isAscii(text) ? text.toUpperCase() : text.replace(/[^ı]/gu, upperOf);
}

/** `ToLower`, which maps one character to one, whatever stands beside it. */
export function toLower(text: string): string {
  return isAscii(text) ? text.toLowerCase() : text.replace(/[^İ]/gu, (char) => char.toLowerCase());
}

/** `TextInfo.ToTitleCase`, which leaves a word that is all in capitals as it is. */
export function toTitleCase(text: string): string {
  return text.replace(
    /(\p{L})([\p{L}\p{M}\p{N}]*)('[\p{L}\p{M}\p{N}']*)?/gu,
    (_, first: string, rest: string, suffix: string = "") =>
      toUpper(first) + (isLower(first + rest) ? toLower(rest) : rest) + toLower(suffix),
  );
}

function upperOf(char: string): string {
  const upper = char.toUpperCase();
  if (upper.length === char.length) return upper;
  // A Greek letter with an iota beneath has a capital of one character, which JavaScript passes by.
  const [base, ...marks] = char.normalize("NFD");
  const composed = (base.toUpperCase() + marks.join("")).normalize("NFC");
  return marks.includes("\u0345") && composed.length === 1 ? composed : char;
}

function isAscii(text: string): boolean {
  return !/[^\0-\x7f]/.test(text);
}
