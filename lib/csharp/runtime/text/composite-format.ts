import { FormatError } from "../errors.js";

/** A `{index,alignment:format}` of a composite format. */
export interface FormatItem {
  readonly index: number;
  readonly alignment: number;
  readonly format: string | undefined;
}

const PART = /\{\{|\}\}|\{(\d+) *(?:, *(-?\d+) *)?(?::([^{}]*))?\}|[^{}]+|./gs;

/** Splits a format such as "{0,5:F1} km" into its text and its items. */
export function readComposite(format: string, argumentCount: number): (string | FormatItem)[] {
  return Array.from(format.matchAll(PART), ([text, index, alignment, itemFormat]) => {
    if (text === "{" || text === "}") {
      throw new FormatError("Input string was not in a correct format.");
    }
    if (!index) return text === "{{" || text === "}}" ? text[0] : text;
    if (Number(index) >= argumentCount) {
      throw new FormatError(
        "Index (zero based) must be greater than or equal to zero and less than the size of the argument list.",
      );
    }
    return { index: Number(index), alignment: Number(alignment ?? 0), format: itemFormat };
  });
}
