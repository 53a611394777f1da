// The stored form of a cursor. Every later release has to read what this one writes.
// Version 1 is "1", and then a row's position as sealed JSON. The seal ties it to its order.
import { ArgumentError } from "../../errors.js";
import { joinPath, startsWith, type Segments } from "../../paths/segments.js";
import { typeName } from "../../values.js";
import { LIMITS } from "../model/limits.js";
import { nullsComeFirst, type SortKey } from "../model/sort-key.js";
import { partsOf, type Plan } from "../rules/plan.js";
import { sortKeyToJSON } from "../writing/json.js";
import { randomKey, seal, toBytes, unseal } from "./sealing.js";

/** Where a row lies in an order, in JSON's values. Each runner has its own way to say that. */
export type Position = readonly unknown[];

const VERSION = "1";

let keyOfProcess: Uint8Array | undefined;

/** Writes and reads the cursors of one order, on one runner. */
export class Cursors {
  readonly #key: Uint8Array;
  readonly #context: string;

  constructor(plan: Plan, runner: string) {
    this.#key = keyFor(plan);
    this.#context = JSON.stringify([runner, ...plan.order.map(describe)]);
  }

  write(position: Position): string {
    return VERSION + seal(JSON.stringify(position), this.#key, this.#context);
  }

  /** Without a secret anyone can make a cursor, so the runner has to check each value. */
  read(cursor: string): Position {
    const mayBeOurs = cursor.startsWith(VERSION) && cursor.length <= LIMITS["characters of JSON"];
    const position = mayBeOurs && parse(unseal(cursor.slice(1), this.#key, this.#context));
    if (Array.isArray(position)) return position;
    throw badCursor();
  }
}

export function badCursor(): ArgumentError {
  const message = "The cursor is damaged, has expired, or belongs to another order.";
  return new ArgumentError(message, "after", "Start again from the first page.");
}

/** A cursor that tells nothing new needs no secret, and so works in every process. */
function keyFor(plan: Plan): Uint8Array {
  if (plan.cursorSecret !== undefined) return toBytes(JSON.stringify(plan.cursorSecret));
  const isShown = plan.order.every(({ field }) => maySee(field.source, plan));
  return isShown ? new Uint8Array() : (keyOfProcess ??= randomKey());
}

/** Whether `allow` lists a path of the row, or else the results hold it, and nothing omits it. */
function maySee(path: Segments, { view, selection }: Plan): boolean {
  const sourcesOf = (include?: readonly Segments[]): Segments[] =>
    partsOf(view, { include, omit: [] }).map(([, source]) => source);
  const shown = sourcesOf(view.children ? undefined : selection.include);
  const touches = (other: Segments): boolean => startsWith(path, other) || startsWith(other, path);
  // An omission reaches further than its path: `_pin` for `pin`, and the row in another place.
  const isOmitted = view.children
    ? sourcesOf(selection.omit).some(touches)
    : selection.omit.length > 0;
  return !isOmitted && shown.some((source) => startsWith(path, source));
}

function describe(key: SortKey): unknown {
  const { rank, locale } = sortKeyToJSON(key, typeName);
  const nulls = rank ? key.nulls : nullsComeFirst(key);
  const zone = key.field.part?.timeZone ?? [];
  return [joinPath(key.field.source), key.direction, nulls, rank, locale].concat(zone);
}

function parse(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? "");
  } catch {
    return undefined;
  }
}
