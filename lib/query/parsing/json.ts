// Reads the stored form of a query, in every version that has been released.
import { ArgumentError } from "../../errors.js";
import type { Segments } from "../../paths/segments.js";
import type { Members } from "../../values.js";
import { requireWithin } from "../model/limits.js";
import type { Selection } from "../model/selection.js";
import type { SortKey } from "../model/sort-key.js";
import {
  withFilters,
  withGrouping,
  withOrder,
  withSelection,
  withSkip,
  withTake,
  type State,
} from "../model/state.js";
import { fitsVersion1 } from "../model/version.js";
import { schemaOf } from "../rules/groups.js";
import type { Rules } from "../rules/rules.js";
import { Reader } from "./argument-reader.js";
import { isRecord, requireList, requireRecord } from "./checks.js";
import { readCondition } from "./criterion.js";
import { readGrouping } from "./grouping.js";
import { readWhole, requireWithinMaxTake } from "./paging.js";
import { readSortKeys, SORT_OPTIONS } from "./sort-options.js";

const VERSION_1_KEYS = ["version", "where", "orderBy", "skip", "take", "select", "omit"];
const VERSION_2_KEYS = [...VERSION_1_KEYS, "groupBy", "having", "expand"];

/** Adds a stored query to `base` by the same steps that code takes, so it can only narrow it. */
export function withJSON(base: State, json: unknown, rules: Rules): State {
  const document = typeof json === "string" ? parse(json) : json;
  // Before the keys, since a later version may have more of them.
  const version = isRecord(document) ? readVersion(document.version) : undefined;
  const members = requireRecord(document, "json", version === 1 ? VERSION_1_KEYS : VERSION_2_KEYS);
  const { where = [], groupBy, having = [] } = members;

  let state = addFilters(base, where, "where", rules);
  if (groupBy !== undefined) {
    state = addFilters(addGrouping(state, groupBy, rules), having, "having", rules);
  } else if (members.having !== undefined) {
    throw new ArgumentError('The query has a "having", but no "groupBy".', "json");
  }
  const reader = new Reader(schemaOf(state, rules), "json", state.size);
  const keys = readOrder(members, reader);
  if (keys.length > 0) requireUnpaged(base);
  if (version === 1 && !fitsVersion1(state.filters.slice(base.filters.length), keys)) {
    throw new ArgumentError(
      "The query uses what format version 1 lacks.",
      "json",
      'Say "version": 2.',
    );
  }
  state = withSelection(state, readSelection(members, reader));
  state = withOrder(state, keys, state.order.length, reader.size);
  return addPage(state, members, rules);
}

function addFilters(state: State, criteria: unknown, name: string, rules: Rules): State {
  const reader = new Reader(schemaOf(state, rules), "json", state.size);
  const filters = requireList(criteria, name, "conditions").map((criterion) =>
    readCondition(criterion, reader),
  );
  if (filters.length > 0) requireUnpaged(state);
  return withFilters(state, filters, reader.size);
}

function addGrouping(state: State, groupBy: unknown, rules: Rules): State {
  if (!rules.allowTotals) {
    throw new ArgumentError(
      "Totals are not allowed here.",
      "groupBy",
      "They need the rule allowTotals.",
    );
  }
  if (state.grouping) throw new ArgumentError("These rows are already grouped.", "groupBy");
  requireUnpaged(state);
  const { fields = [], totals = {} } = requireRecord(groupBy, "groupBy", ["fields", "totals"]);
  const reader = new Reader(rules, "json");
  return withGrouping(state, readGrouping(fields, totals, reader, state.selection));
}

function readOrder({ orderBy = [] }: Members, reader: Reader): SortKey[] {
  return requireList(orderBy, "orderBy", "sort keys").flatMap((key) => {
    const { path, ...how } = requireRecord(key, "orderBy", ["path", ...SORT_OPTIONS]);
    return readSortKeys(path, how, reader);
  });
}

function readSelection({ select, omit = [], expand = [] }: Members, reader: Reader): Selection {
  const readParts = (paths: unknown, name: string): Segments[] =>
    requireList(paths, name, "selected fields").map((path) => reader.part(path, name));
  return {
    include: select === undefined ? undefined : readParts(select, "select"),
    omit: readParts(omit, "omit"),
    expand: readParts(expand, "expand"),
  };
}

function addPage(state: State, { skip, take }: Members, { maxTake }: Rules): State {
  const rest = skip === undefined ? state : withSkip(state, readWhole(skip, "skip", 0));
  if (take === undefined) return rest;
  return withTake(rest, requireWithinMaxTake(readWhole(take, "take", 0), "take", maxTake));
}

/** In code this is a slip of the server's. Here it is the client's. */
function requireUnpaged({ isPaged }: State): void {
  if (!isPaged) return;
  const message = "These rows are already paged, so they take no filter, grouping or order.";
  throw new ArgumentError(message, "json");
}

function parse(text: string): unknown {
  requireWithin("characters of JSON", text.length);
  try {
    // Editors on Windows start a file with a byte-order mark.
    return JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (error) {
    throw new ArgumentError("The text is not JSON.", "json", (error as Error).message);
  }
}

function readVersion(version: unknown): 1 | 2 {
  if (version === 1 || version === 2) return version;
  const problem =
    typeof version === "number" ? `is in format version ${version}` : "has no format version";
  throw new ArgumentError(`The query ${problem}.`, "json", 'Expected "version": 1 or 2.');
}
