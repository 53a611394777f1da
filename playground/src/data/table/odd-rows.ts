// Rows that may not be data: totals, footnotes and repeated headers. None is left out unasked.
import { capitalized } from "../../words.js";
import { leavingOut, type Choices } from "../choices.js";
import { rowsInWords } from "../ranges.js";
import type { Doubt } from "../reading.js";
import type { TypedColumn } from "./columns.js";
import { isNumeral } from "./numbers.js";
import { countFilled, type Row } from "./rows.js";

const TOTAL_WORDS = `(sub)?totals? totaal totale totalt sum sums (zwischen|gesamt)?summe summa
  suma soma somme (ins)?gesamt (gesamt)?ergebnis razem celkem yhteensä итого всего 合計 合计
  average durchschnitt mittelwert moyenne promedio`
  .split(/\s+/)
  .join("|");
const TOTAL = new RegExp(`^(${TOTAL_WORDS})(?!\\p{L})|\\s(${TOTAL_WORDS}):?$`, "iu");

/** As in "* Net, before tax" and "Source: Eurostat, 2024", which a separator may have split. */
const REMARK = /^([*#†]+|\p{L}+:)\s/u;

/** Two numbers add up to a third too often by chance. */
const FEWEST_ADDED = 3;

export function findOddRows(
  header: readonly Row[],
  body: readonly Row[],
  columns: readonly TypedColumn[],
  choices: Choices,
): { numbers: number[]; doubt?: Doubt } {
  const hasAmounts = columns.some(({ type }) => type === "number" || type === "integer");
  const isRemark = ({ cells }: Row): boolean =>
    REMARK.test(cells[0]) && !REMARK.test(body[0].cells[0]);
  const end = body.findLastIndex((row) => !isRemark(row) && !isLoneText(row, columns.length));
  const kindOf = (row: Row, index: number): string | undefined => {
    const { cells } = row;
    if (header.some((names) => names.cells.every((name, at) => name === cells[at]))) {
      return "a repeat of the header";
    }
    if (cells.every((cell) => /^(:?-{2,}:?|={3,}|)$/.test(cell))) return "a ruled line";
    if (TOTAL.test(cells.find(Boolean)!) && (hasAmounts || cells.some(isNumeral))) return "a total";
    if (index === end && addsUp(columns, index)) return "a total";
    const isSetOff = index > 0 && row.number > body[index - 1].number + 1;
    return index > end && (isSetOff || /[\s*:#]/.test(cells.find(Boolean)!)) ? "a note" : undefined;
  };

  const kept = new Set(choices.kept);
  const odd = body.flatMap((row, index) => {
    const kind = kept.has(row.number) ? undefined : kindOf(row, index);
    return kind ? { kind, number: row.number } : [];
  });
  const numbers = odd.map(({ number }) => number);
  if (odd.length === 0) return { numbers };

  const findings = [...new Set(odd.map(({ kind }) => kind))].map((kind) => {
    const own = odd.filter((row) => row.kind === kind).map(({ number }) => number);
    return `${capitalized(rowsInWords(own))} ${own.length > 1 ? "each look" : "looks"} like ${kind}.`;
  });
  const [they, them] = odd.length > 1 ? ["they are", "them"] : ["it is", "it"];
  const answers = [
    { label: `Leave ${them} out`, choices: leavingOut(choices, numbers) },
    { label: `Keep ${them}`, choices: { ...choices, kept: [...kept, ...numbers] } },
  ];
  const question = `${findings.join(" ")} For now ${they} read as data.`;
  return { numbers, doubt: { question, answers } };
}

function isLoneText(row: Row, width: number): boolean {
  return width > 1 && countFilled(row) === 1 && !isNumeral(row.cells.find(Boolean)!);
}

/** Whether at least half of a row's numbers are the sums of those above them. */
function addsUp(columns: readonly TypedColumn[], row: number): boolean {
  const numeric = columns.filter(({ values }) => typeof values[row] === "number");
  const sums = numeric.filter(({ values }) => {
    const above = values.slice(0, row).filter((v): v is number => typeof v === "number" && v !== 0);
    const sum = above.reduce((total, value) => total + value, 0);
    const gap = Math.abs(sum - (values[row] as number));
    return above.length >= FEWEST_ADDED && gap <= Math.abs(sum) * 1e-9;
  });
  return sums.length > 0 && sums.length >= numeric.length / 2;
}
