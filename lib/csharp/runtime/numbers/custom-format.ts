import { fractionPart, roundDigits, shift, wholePart, type Digits } from "./digits.js";

/** What one section of a format such as "#,##0.00;(#,##0.00)" asks for. */
interface Layout {
  readonly tokens: readonly string[];
  /** The placeholders, "0" and "#", on each side of the point. */
  readonly whole: string;
  readonly fraction: string;
  readonly grouped: boolean;
  /** The power of ten that "%", "‰" and trailing commas multiply by. */
  readonly power: number;
  readonly scientific: boolean;
}

const TOKEN = /'[^']*'?|"[^"]*"?|\\.?|[eE][+-]?0+|./gs;
const EXPONENT = /^[eE][+-]?0/;

/** A custom format, under the invariant culture. */
export function formatCustom(number: Digits, format: string, signedZero: boolean): string {
  const sections = splitSections(format);
  const sectionAt = (index: number): number => (sections[index]?.length ? index : 0);
  let section = sectionAt(!number.digits ? 2 : number.negative ? 1 : 0);
  let layout = readLayout(sections[section]);
  const rounded = roundFor(layout, number);
  if (!rounded.digits) {
    section = sectionAt(2);
    layout = readLayout(sections[section]);
  }
  const text = fill(layout, rounded);
  const signed = number.negative && section === 0 && (signedZero || rounded.digits !== "");
  return signed && text ? `-${text}` : text;
}

function splitSections(format: string): string[][] {
  const sections: string[][] = [[]];
  for (const token of format.match(TOKEN) ?? []) {
    if (token === ";") sections.push([]);
    else sections[sections.length - 1].push(token);
  }
  return sections;
}

function readLayout(tokens: readonly string[]): Layout {
  const [before, ...after] = tokens
    .filter((token) => "0#.,".includes(token))
    .join("")
    .split(".");
  const count = (token: string): number => tokens.filter((other) => other === token).length;
  const thousands = /[0#](,*)$/.exec(before)?.[1].length ?? 0;
  return {
    tokens,
    whole: before.replaceAll(",", ""),
    fraction: after.join("").replaceAll(",", ""),
    grouped: /[0#],+[0#]/.test(before),
    power: 2 * count("%") + 3 * count("‰") - 3 * thousands,
    scientific: tokens.some((token) => EXPONENT.test(token)),
  };
}

function roundFor({ whole, fraction, power, scientific }: Layout, number: Digits): Digits {
  const scaled = shift(number, power);
  return roundDigits(scaled, (scientific ? whole.length : scaled.scale) + fraction.length, "away");
}

function fill(layout: Layout, number: Digits): string {
  const exponent = layout.scientific && number.digits ? number.scale - layout.whole.length : 0;
  const mantissa = shift(number, -exponent);
  const whole = wholePart(mantissa).padStart(layout.whole.replace(/^#+/, "").length, "0");
  const fraction = fractionPart(mantissa).padEnd(layout.fraction.lastIndexOf("0") + 1, "0");
  const pieces = [...wholePieces(whole, layout), ...fraction].values();
  let point = (layout.whole ? "" : whole) + (fraction && ".");
  let hasExponent = false;
  let text = "";
  for (const token of layout.tokens) {
    if (token === "0" || token === "#") {
      text += pieces.next().value ?? "";
    } else if (token === ".") {
      text += point;
      point = "";
    } else if (EXPONENT.test(token) && !hasExponent) {
      text += exponentText(token, exponent);
      hasExponent = true;
    } else if (token !== ",") {
      text += literal(token);
    }
  }
  return text;
}

/** What each placeholder before the point shows. The first takes all the digits that are over. */
function wholePieces(whole: string, layout: Layout): string[] {
  const pieces = Array.from(layout.whole, () => "");
  if (!layout.whole) return pieces;
  for (let index = 0; index < whole.length; index++) {
    const following = whole.length - 1 - index;
    const separator = layout.grouped && following > 0 && following % 3 === 0 ? "," : "";
    pieces[Math.max(0, pieces.length - 1 - following)] += whole[index] + separator;
  }
  return pieces;
}

function exponentText(token: string, exponent: number): string {
  const sign = exponent < 0 ? "-" : token[1] === "+" ? "+" : "";
  const width = token.length - token.indexOf("0");
  return token[0] + sign + String(Math.abs(exponent)).padStart(width, "0");
}

/** The text of a token that may be quoted or escaped. */
export function literal(token: string): string {
  const [first] = token;
  if (first === "\\") return token.slice(1);
  return first === "'" || first === '"' ? token.replaceAll(first, "") : token;
}
