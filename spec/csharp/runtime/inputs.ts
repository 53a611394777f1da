// Random arguments for the helpers, all as text, which C# and TypeScript read alike.
import { Decimal } from "decimal.js";
import type { Random } from "../../dotnet/generator/random.js";

export function text(random: Random, pieces: Iterable<string>, most: number): string {
  return random.times(random.between(1, most), () => random.pick([...pieces])).join("");
}

export function integer(random: Random): string {
  return String(random.between(-1, 1) * random.between(0, 10 ** random.between(0, 9)));
}

/** Halves, numbers that round up to a power of ten, and the very large and small. */
export function double(random: Random): string {
  const magnitude = random.pick([
    random.between(0, 2000) / 8,
    random.between(0, 100_000) / 1000,
    random.next() * 10 ** random.between(-20, 24),
    random.between(0, 9) * 10 ** random.between(-8, 22),
    0.9995 * 10 ** random.between(0, 3),
  ]);
  return String(random.chance(0.3) ? -magnitude : magnitude);
}

export function decimal(random: Random): string {
  const digits = random.between(1, 10 ** random.between(0, 8));
  return new Decimal(`${random.pick(["", "-"])}${digits}e-${random.between(0, 6)}`).toFixed();
}

/** A decimal that may end in zeros, or be zero. */
export function scaledDecimal(random: Random): string {
  const digits = random.chance(0.5) ? decimal(random) : String(random.between(0, 12));
  const zeros = "0".repeat(random.between(0, 3));
  return digits + (zeros && !digits.includes(".") ? "." : "") + zeros;
}

export function numberFormat(random: Random): string {
  if (random.chance(0.5)) {
    return random.pick([..."CDEFGNPRXBcefgnpxZ"]) + random.pick(["", "0", "1", "2", "5", "17"]);
  }
  const section = () =>
    random.pick(["", "", "$", "'x' ", "\\#", "("]) +
    random.pick(["0", "#", "00", "#,0", "#,##0", "0,", "000-000", "#,0,,"]) +
    random.pick(["", "", ".0", ".00", ".##", ".0#"]) +
    random.pick(["", "", "", "%", "‰", " K"]);
  return random.pick([
    "",
    section(),
    section(),
    random.times(random.between(2, 3), section).join(";"),
    random.pick(["0.00E+00", "0.#e0", "00.0E-0", ".00", "0;;nil"]),
  ]);
}

export function dateFormat(random: Random): string {
  const tokens = [..."yMdHhmstf/: ,-T", "'at'", "MMM", "dddd", "yyyy", "ss.FFF", "F ", "\\d"];
  return random.chance(0.3) ? random.pick([..."dDfFgGmMoOrRstTuyYq"]) : text(random, tokens, 5);
}

export function dateText(random: Random): string {
  const iso = ["2024-03-05", "2024-02-30", "0001-01-02"];
  const others = [
    "2024/3/5",
    "3/5/2024",
    "03-05-24",
    "13/5/2024",
    "5 March 2024",
    "March 5, 2024",
    "Tue, 05 Mar 2024",
    "Wednesday, March 5, 2024",
    "5.3.2024",
    "20240305",
    "5-Mar-24",
    "12/31/99",
    "Sept 5 2024",
  ];
  const times = ["", " 14:30", " 2:30 PM", " 12:00:00 AM", " 3pm", " 25:00", " 14:30:15 GMT"];
  return random.pick([
    random.pick(iso) +
      random.pick(["T14:30:15", "T14:30:15.123Z", "T01:00:00+02:00", "T01:00-0330"]),
    random.pick([...iso, ...others]) + random.pick(times),
    random.pick(others) + random.pick(times),
    random.pick(["2024-03", "March 2024", "2024", " "]),
  ]);
}

export function pattern(random: Random): string {
  const pieces = String.raw`a b \w \W \d+ \s* \b \B . ^ $ (a)? (b|é) [^\w] [\W_] [a-z-[b]] [\w-] []a] \- { a{2} (?=b) (?<!a) \Z \z \A | \p{Lu} # [^\W\d] (?#note) (`;
  const start = random.pick(["", "", "", "(?i)", "(?<n>\\w)", "(\\w)\\1", "(?<n>.)\\k<n>"]);
  return start + text(random, [...pieces.split(" "), " "], 3);
}
