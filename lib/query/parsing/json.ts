import { requireInteger } from "../../arguments.js";
import { ArgumentError } from "../../errors.js";
import type { Segments } from "../../paths/segments.js";
import { requireWithin } from "../model/limits.js";
import {
  withFilters,
  withOrder,
  withSelection,
  withSkip,
  withTake,
  type State,
} from "../model/state.js";
import type { Rules } from "../rules/rules.js";
import { VERSION } from "../writing/json.js";
import { Reader } from "./argument-reader.js";
import { isRecord, requireList, requireRecord } from "./checks.js";
import { readCondition } from "./criterion.js";
import { readSortKeys, SORT_OPTIONS } from "./sort-options.js";

const KEYS = ["version", "where", "orderBy", "skip", "take", "select", "omit"];

/** Adds a stored query to `base` by the same steps that code takes, so it can only narrow it. */
export function withJSON(base: State, json: unknown, rules: Rules): State {
  const document = typeof json === "string" ? parse(json) : json;
  // Before the keys, since a later version may have more of them.
  if (isRecord(document)) requireVersion(document.version);
  const members = requireRecord(document, "json", KEYS);
  const { where = [], orderBy = [], skip, take, select, omit = [] } = members;

  const reader = new Reader(rules, "json", base.size);
  const readParts = (paths: unknown, name: string): Segments[] =>
    requireList(paths, name, "selected fields").map((path) => reader.part(path, name));
  const filters = requireList(where, "where", "conditions").map((criterion) =>
    readCondition(criterion, reader),
  );
  const keys = requireList(orderBy, "orderBy", "sort keys").flatMap((key) => {
    const { path, ...how } = requireRecord(key, "orderBy", ["path", ...SORT_OPTIONS]);
    return readSortKeys(path, how, reader);
  });
  if (base.isPaged && filters.length + keys.length > 0) {
    throw new ArgumentError(
      "These rows are already paged, so they take no filter or order.",
      "json",
    );
  }

  let state = withSelection(base, {
    include: select === undefined ? undefined : readParts(select, "select"),
    omit: readParts(omit, "omit"),
  });
  state = withFilters(state, filters, reader.size);
  state = withOrder(state, keys, state.order.length, reader.size);
  if (skip !== undefined) state = withSkip(state, requireInteger(skip, "skip", 0));
  if (take === undefined) return state;
  return withTake(state, requireInteger(take, "take", 0), "take", rules.maxTake);
}

function parse(text: string): unknown {
  requireWithin("characters of JSON", text.length);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new ArgumentError("The text is not JSON.", "json", (error as Error).message);
  }
}

function requireVersion(version: unknown): void {
  if (version === VERSION) return;
  const problem =
    typeof version === "number" ? `is in format version ${version}` : "has no format version";
  throw new ArgumentError(`The query ${problem}.`, "json", `Expected "version": ${VERSION}.`);
}
