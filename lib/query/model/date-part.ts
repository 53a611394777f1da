// The fields that every date has, such as `placed.year`.
import type { Segments } from "../../paths/segments.js";
import type { DatePartName } from "../types/paths.js";

const NAMES: readonly string[] = ["year", "quarter", "month", "day", "hour"];

/** How to read a path's last name, wherever the value before it turns out to be a date. */
export interface DatePart {
  readonly name: DatePartName;
  /** The rule `timeZone`. Without it, UTC. */
  readonly timeZone: string | undefined;
  /** Whether the rule `types` says that the value before it is a date. */
  readonly isDeclared: boolean;
}

export function isPartName(name: string | undefined): name is DatePartName {
  return name !== undefined && NAMES.includes(name);
}

/** None if the path does not end in the name of a part. */
export function datePartOf(
  path: Segments,
  timeZone?: string,
  isDeclared = false,
): DatePart | undefined {
  const name = path.at(-1);
  return isPartName(name) ? { name, timeZone, isDeclared } : undefined;
}

/** Text that starts as a date does has no parts, until it is declared to be one. */
export const UNDECLARED_DATE = 'is a part of text: give that the type "date" in the rule types';
