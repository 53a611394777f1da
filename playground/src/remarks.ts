// What is worth saying beside a result that is right, but may not be what was meant.
import { toMemberName } from "./csharp/declarations.js";
import type { Gap } from "./data/gaps.js";
import type { Result, Table } from "./running/protocol.js";
import type { Language } from "./saving/link.js";
import { capitalized, counted } from "./words.js";

const MAX_GAPS = 3;
/** A short decimal, but for an error in its last digits. */
const ROUNDING_ERROR = /^-?(?=[\d.]{15})\d+\.\d*(0{4}|9{4})\d{1,3}$/;

const NULL_RULES: Record<Language, string> = {
  typescript: "In TypeScript, `null < 3` is true, as null counts as 0. Test for `!== null` first.",
  csharp: "In C#, `null < 3` and `null >= 3` are both false, so such rows pass neither test.",
};
const EXACT_SUMS: Record<Language, string> = {
  typescript:
    "To add amounts exactly, use `decimalSum`, as in `.pipe(decimalSum((r) => r.amount))`.",
  csharp: "To add amounts exactly, use `decimal`, as in `.Sum(r => (decimal?)r.Amount)`.",
};

/** For the fields with empty cells that the code names. */
export function remarksOnGaps(gaps: readonly Gap[], code: string, language: Language): string[] {
  const words = new Set([...code.split(/[^\p{ID_Continue}$]+/u), ...code.split(/["'`]/)]);
  const named = gaps
    .map((gap) =>
      language === "csharp" ? { ...gap, name: capitalized(toMemberName(gap.name)) } : gap,
    )
    .filter(({ name }) => name !== "" && words.has(name))
    .slice(0, MAX_GAPS);
  const sentences = named.map(({ name, count }) => `${name} is empty in ${counted(count, "row")}.`);
  if (named.some(({ isNumeric }) => isNumeric)) sentences.push(NULL_RULES[language]);
  return named.length > 0 ? [sentences.join(" ")] : [];
}

export function remarksOnRounding(results: readonly Result[], language: Language): string[] {
  const number = results
    .flatMap(({ table }) => numbersIn(table))
    .find((text) => ROUNDING_ERROR.test(text));
  if (!number) return [];
  return [`${number} has a rounding error, as numbers are held in binary. ${EXACT_SUMS[language]}`];
}

function numbersIn({ rows }: Table): string[] {
  return rows.flat().flatMap((cell) => {
    if (cell.kind === "table") return numbersIn(cell.table);
    return cell.kind === "number" ? cell.text : [];
  });
}
