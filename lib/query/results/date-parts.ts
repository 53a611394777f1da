// Puts the parts of dates that a query selects into its results. No date has them as properties.
import { pathReader } from "../../paths/read.js";
import { joinPath, startsWith, type Segments } from "../../paths/segments.js";
import { isObject, isPlainObject } from "../../values.js";
import { ownersIn, partTaker } from "../dates/parts.js";
import { isPartName, type DatePart } from "../model/date-part.js";
import { partsOf, type Plan } from "../rules/plan.js";
import { toShaper } from "./shaping.js";

type Filler = (row: unknown, result: unknown) => void;

/** The zone for the parts of the date at a path, where that is not the query's. */
export type ZoneAt = (path: Segments) => string | undefined;

/** Turns a row into a plan's result. */
export function resultMaker(plan: Plan, zoneAt?: ZoneAt): (row: unknown) => unknown {
  const { view, selection, types } = plan;
  const shape = toShaper(view, selection);
  const fillers = partsOf(view, selection).flatMap(([name, source]) => {
    const [date, last] = [source.slice(0, -1), source.at(-1)];
    if (date.length === 0 || !isPartName(last)) return [];
    if (selection.omit.some((omitted) => startsWith(name, omitted))) return [];
    const timeZone = zoneAt?.(date) ?? plan.timeZone;
    const isDeclared = types.get(joinPath(date)) === "date";
    return [fillerOf(name, source, { name: last, timeZone, isDeclared })];
  });
  if (fillers.length === 0) return shape;
  return (row) => {
    const result = shape(row);
    for (const fill of fillers) fill(row, result);
    return result;
  };
}

/** Through lists, the row's dates and their places in the result come in the same order. */
function fillerOf(name: Segments, source: Segments, part: DatePart): Filler {
  const [readPlaces, readDates] = [name, source].map((path) => pathReader(path.slice(0, -1)));
  const key = name[name.length - 1];
  const partOf = partTaker(part);
  return (row, result) => {
    const [places, dates] = [readPlaces(result), readDates(row)];
    const parts = ownersIn(dates).map(partOf);
    if (parts.every((value) => value === undefined)) return;
    const values = Array.isArray(dates) && !Array.isArray(places) ? [parts] : parts;
    for (const [index, place] of ownersIn(places).entries()) {
      if (values[index] === undefined || !isObject(place) || !isPlainObject(place)) continue;
      (place as Record<string, unknown>)[key] = values[index];
    }
  };
}
