import { isObject } from "../../../lib/values.js";
import { counted } from "../words.js";
import { DataError, type Reading } from "./reading.js";

const MAX_DEPTH = 200;
const ADVICE = "Names and text need double quotes, and no comma may follow the last item.";

/** A table's title or first name, such as "[Draft] Sales", where the next line is not JSON either. */
const BRACKETED_WORDS = /^\s*(\[[^[\]{}"\n]*\]|\{[^[\]{}":\n]*\}).*\n\s*[^\s[{]/;
/** A name, and then a number or a list of numbers in which one has a fraction. */
const FRACTIONAL = /(?:^|"([^"\\\n]*)"\s*:)\s*(?:\[[-\d\s,]*|-?\d+)\.\d/g;

/** Reads JSON or NDJSON. Gives nothing if the text does not look like either. */
export function readJson(text: string): Reading | undefined {
  const whole = parsed(text);
  if (!(whole instanceof Error)) {
    const notes = Array.isArray(whole)
      ? [`Read as JSON: ${counted(whole.length, "row")}, in \`data\`.`]
      : [];
    return reading(whole, text, notes);
  }
  if (!/^\s*([[{]|\/[/*])/.test(text) || BRACKETED_WORDS.test(text)) return undefined;

  const lines = text.split("\n");
  const isFilled = (line: string): boolean => line.trim() !== "";
  if (parsed(lines.find(isFilled)!) instanceof Error) {
    throw new DataError("The data is not valid JSON", ADVICE, whole.message);
  }
  const rows = lines.flatMap((line, index) => {
    if (!isFilled(line)) return [];
    const row = parsed(line);
    if (!(row instanceof Error)) return [row];
    throw new DataError(`Line ${index + 1} of the data is not valid JSON`, ADVICE, row.message);
  });
  return reading(rows, text, [`Read as NDJSON: ${counted(rows.length, "row")}, in \`data\`.`]);
}

/** The value, or the error. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    return error;
  }
}

function reading(value: unknown, text: string, notes: string[]): Reading {
  const rounding = "Whole numbers past 2⁵³ are rounded. To keep their digits, put them in quotes.";
  const fractional = new Set<string>();
  for (const [, name = "data"] of text.matchAll(FRACTIONAL)) fractional.add(name);
  return {
    value,
    notes: countUnsafeIntegers(value, 0) > 0 ? [...notes, rounding] : notes,
    doubts: [],
    fractional: [...fractional],
  };
}

function countUnsafeIntegers(value: unknown, depth: number): number {
  if (!isObject(value)) return Number(Number.isInteger(value) && !Number.isSafeInteger(value));
  if (depth > MAX_DEPTH) {
    throw new DataError("The data is nested too deeply", `The most is ${MAX_DEPTH} levels.`);
  }
  let count = 0;
  for (const part of Object.values(value)) count += countUnsafeIntegers(part, depth + 1);
  return count;
}
