import { FormatError } from "../errors.js";
import { fractionPart, roundDigits, shift, wholePart, type Digits, type Ties } from "./digits.js";

/** A format such as "N2": one letter, and perhaps a precision. */
export interface StandardFormat {
  readonly letter: string;
  readonly precision: number | undefined;
}

/** How a kind of number rounds, and whether it keeps its sign when it rounds to zero. */
export interface NumberRules {
  readonly ties: Ties;
  readonly signedZero: boolean;
}

export function readStandardFormat(format: string): StandardFormat | undefined {
  const [, letter, precision] = /^([a-z])(\d*)$/i.exec(format) ?? [];
  return letter ? { letter, precision: precision ? Number(precision) : undefined } : undefined;
}

/** The formats C, E, F, G, N and P, under the invariant culture. */
export function formatStandard(number: Digits, format: StandardFormat, rules: NumberRules): string {
  const { letter, precision } = format;
  switch (letter.toUpperCase()) {
    case "F":
      return fixed(number, precision ?? 2, rules);
    case "N":
      return grouped(fixed(number, precision ?? 2, rules));
    case "P":
      return `${grouped(fixed(shift(number, 2), precision ?? 2, rules))} %`;
    case "C": {
      const amount = grouped(fixed(number, precision ?? 2, rules));
      return amount.startsWith("-") ? `(¤${amount.slice(1)})` : `¤${amount}`;
    }
    case "E": {
      const places = precision ?? 6;
      return scientific(roundDigits(number, places + 1, rules.ties), places, letter, 3);
    }
    case "G":
    case "R": {
      const count = precision || Infinity;
      return general(roundDigits(number, count, rules.ties), count, letter);
    }
    default:
      throw new FormatError("Format specifier was invalid.");
  }
}

/** Plain digits, unless there would be over `limit` before the point or four zeros after it. */
export function general(number: Digits, limit: number, letter: string): string {
  if (number.scale <= limit && number.scale >= -3) return plain(number, 0);
  const exponentLetter = letter === letter.toUpperCase() ? "E" : "e";
  return scientific(number, 0, exponentLetter, 2);
}

/** Every digit, with no exponent, and at least `places` after the point. */
export function plain(number: Digits, places: number): string {
  const fraction = fractionPart(number).padEnd(places, "0");
  return (number.negative ? "-" : "") + (wholePart(number) || "0") + (fraction && `.${fraction}`);
}

function fixed(number: Digits, places: number, { ties, signedZero }: NumberRules): string {
  const rounded = roundDigits(number, number.scale + places, ties);
  return plain(rounded.digits || signedZero ? rounded : { ...rounded, negative: false }, places);
}

function grouped(text: string): string {
  return text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

function scientific(number: Digits, places: number, letter: string, width: number): string {
  const exponent = number.digits ? number.scale - 1 : 0;
  const power = String(Math.abs(exponent)).padStart(width, "0");
  return plain(shift(number, -exponent), places) + letter + (exponent < 0 ? "-" : "+") + power;
}
