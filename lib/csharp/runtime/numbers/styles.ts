const NUMBER =
  /^([\t-\r ]*)(\(?)([+-]?)(¤?)(\d[\d,]*)?(\.\d*)?(?:e([+-]?\d+))?(¤?)([+-]?)(\)?)([\t-\r ]*)$/i;
/** For each group of `NUMBER`, the flag of `NumberStyles` that allows it. */
const FLAGS = [1, 16, 4, 256, 0, 32, 128, 256, 8, 16, 2];
const THOUSANDS = 64;
/** Beyond this a `double` is 0 or infinite, and any other number too large or 0. */
const MAX_EXPONENT = 1000;

/** A number in one of .NET's `NumberStyles`, as plain digits. `undefined` if the style does not allow it. */
export function inStyle(
  text: string | null | undefined,
  style: number,
  isWhole = false,
): string | undefined {
  const parts = NUMBER.exec(text ?? "")?.slice(1);
  // The names of NaN and infinity are read in any style.
  if (!parts) return /\d/.test(text ?? "0") ? undefined : text!;
  const [, open, before, , grouped = "", point = "", exponent = "0", , after, close] = parts;
  const [whole, fraction] = [grouped.replaceAll(",", ""), point.slice(1)];
  const isAllowed =
    parts.every((part, index) => !part || (style & FLAGS[index]) === FLAGS[index]) &&
    (whole === grouped || (style & THOUSANDS) !== 0) &&
    open.length === close.length &&
    (open + before + after).length <= 1;
  if (!isAllowed || whole + fraction === "") return undefined;
  const shift = Math.max(-MAX_EXPONENT, Math.min(Number(exponent), MAX_EXPONENT));
  const digits = "0".repeat(Math.max(-shift, 0) + 1) + whole + fraction.padEnd(shift, "0");
  const cut = digits.length - Math.max(fraction.length - shift, 0);
  const rest = isWhole ? digits.slice(cut).replace(/0+$/, "") : digits.slice(cut);
  return (open || before + after === "-" ? "-" : "") + digits.slice(0, cut) + (rest && `.${rest}`);
}
