// What makes two queries the same: for a cache, and for the deep equality of test tools.
import { joinPath } from "../../paths/segments.js";
import { leavesOf } from "../model/condition.js";
import type { State } from "../model/state.js";
import { aliasesOf } from "../rules/allowed-fields.js";
import type { Rules } from "../rules/rules.js";
import type { QueryJSON } from "../types/json.js";
import { conditionToJSON, sortKeyToJSON, stateToJSON } from "./json.js";

const serials = new WeakMap<object, string>();

/** No text can spell a function or an object, so each gets a name that no other process gives. */
function serialOf(value: object): { $serial: string } {
  const serial = serials.get(value) ?? [Math.random(), Math.random()].join();
  serials.set(value, serial);
  return { $serial: serial };
}

export function toCacheKey(state: State, rules: Rules): string {
  return JSON.stringify([rulesToJSON(state, rules), stateToJSON(state, serialOf)]);
}

/** Nothing reads this back. */
function rulesToJSON({ grouping, filters }: State, rules: Rules): unknown {
  const { view, wholeRows, types, scope, defaultOrder, maxTake, timeZone } = rules;
  const used = [scope ?? [], grouping?.rowFilters ?? [], filters]
    .flat()
    .flatMap(leavesOf)
    .flatMap((test) => (test.kind === "own" ? serialOf(rules.operators!.get(test.op)!) : []));
  return {
    allow: aliasesOf(view).map((alias) => alias.map(joinPath)),
    wholeRows,
    types: types && [...types],
    scope: scope && conditionToJSON(scope, serialOf),
    defaultOrder: defaultOrder.map((key) => sortKeyToJSON(key, serialOf)),
    maxTake,
    timeZone,
    operators: used.length > 0 ? used : undefined,
  };
}

/** What a query asks, as a console shows it. Like its JSON, it has none of the rules. */
export function toAsked(state: State): object {
  const asked: Partial<QueryJSON> = stateToJSON(state, (value) => value);
  delete asked.version;
  return asked;
}

/** Stands for a set of rules and tells nothing of them, as a hash of a user's id would. */
export interface RulesMark {
  readonly symbol: symbol;
}

const marks = new Map<string, WeakRef<RulesMark>>();
let forgetter: FinalizationRegistry<string> | undefined;

/** Equal rules get the same mark, for as long as anything holds it. */
export function markOfRules(state: State, rules: Rules): RulesMark {
  const operators = [...(rules.operators?.keys() ?? [])].sort();
  const key = JSON.stringify([
    rulesToJSON(state, rules),
    rules.hasAllow,
    rules.allowTotals,
    operators,
  ]);
  const known = marks.get(key)?.deref();
  if (known) return known;
  const mark = { symbol: Symbol("rules") };
  marks.set(key, new WeakRef(mark));
  forgetter ??= new FinalizationRegistry((old) => {
    if (!marks.get(old)?.deref()) marks.delete(old);
  });
  forgetter.register(mark, key);
  return mark;
}
