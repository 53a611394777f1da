// Makes a case from a seed and an index: a source, then one to five calls.
import {
  callsOf,
  isLambdaParameter,
  SEQUENCE_PARAMETERS,
  type Case,
  type Query,
  type Step,
} from "../case.js";
import { Values } from "./data.js";
import { Draft, type Call, type Recipe } from "./draft.js";
import { factories, operators } from "./operators.js";
import { Random } from "./random.js";
import { terminals } from "./terminals.js";
import { isLiteral } from "./types.js";

/** Joins and `selectMany` multiply lengths; a call that could pass this one is drawn again. */
const MAX_LENGTH = 3200;

const times = (count: number, ...names: string[]) =>
  names.flatMap((name) => Array(count).fill(name));

const SORTS = ["Order", "OrderDescending", ...times(2, "OrderBy", "OrderByDescending")];
const OPERATORS = [...Object.keys(operators), ...times(2, "Where", "Select", "Take", "GroupBy")];
// Methods with many overloads come up more often.
const TERMINALS = [
  ...Object.keys(terminals),
  ...times(4, "Sum", "Average", "Min", "Max", "ToDictionary", "ToArray"),
];

/** Shortcuts live where these methods meet, so some cases draw from one such family alone. */
const FAMILIES = [
  {
    operators: ["Skip", "Take", "Select", "Reverse", "SkipLast", "TakeLast", "DefaultIfEmpty"],
    terminals: ["Count", "Any", "Last", "ElementAt", "ToArray", "TryGetNonEnumeratedCount"],
  },
  { operators: ["Where", "Select"], terminals: TERMINALS },
  { operators: ["Concat", "Append", "Prepend", "Union", "UnionBy"], terminals: TERMINALS },
];
const AFTER_SORT = {
  operators: [...times(2, "Take", "Select"), "Skip", "Where", ...SORTS.slice(-1)],
  terminals: ["First", "FirstOrDefault", "Last", "ElementAt", "ElementAtOrDefault", "ToArray"],
};

/** Long sources take half of a run's time. `rarity` makes them so many times rarer. */
export function generateCase(seed: number, index: number, async = false, rarity = 1): Case {
  const random = new Random(seed, index);
  // The sort changes its method at 12, 48 and 2,048 elements.
  const huge = random.chance(0.003 / rarity);
  const long = huge || random.chance(0.06 / rarity);
  const values = new Values(random, long ? 0.6 : 0.15);
  const draft = new Draft(random, values, values.type(), async);
  const [least, most] = huge ? [2048, 2600] : [44, random.pick([120, 300, 700])];
  draft.length = long ? random.between(least, most) : draft.shortLength();

  const testCase: Case = { ...start(draft), steps: draft.steps };
  if (async) testCase.async = true;
  if (long) testCase.untraced = true;

  const sorts = huge || random.chance(long ? 0.7 : 0.12);
  const family = sorts
    ? AFTER_SORT
    : random.chance(0.2)
      ? random.pick(FAMILIES)
      : { operators: OPERATORS, terminals: TERMINALS };
  const hasTerminal = random.chance(sorts ? 0.4 : 0.6);
  const chained = random.pick([1, 1, 2, 2, 2, 3, 3, 4, 5]) - Number(hasTerminal);
  if (sorts) extend(draft, SORTS, operators);
  while (draft.steps.length < chained) {
    const goesOn = draft.ordered && random.chance(0.55);
    extend(draft, goesOn ? ["ThenBy", "ThenByDescending"] : family.operators, operators);
  }

  if (hasTerminal) finish(testCase, draft, family.terminals);
  else if (draft.steps.length < 5 && random.chance(0.02)) draft.steps.push(["Shuffle", {}]);
  else if (random.chance(0.25)) testCase.stopAfter = random.between(1, 4);

  if (random.chance(0.1)) testCase.twice = true;
  if (random.chance(0.015)) dropArgument(random, testCase);
  else if (!long && random.chance(0.15)) {
    const part = random.between(0, countParts(testCase) - 1);
    testCase.fault = { part, after: random.pick([0, 0, 1, 1, 2, 3]) };
  }
  return testCase;
}

function start(draft: Draft): Query {
  if (draft.random.chance(0.9)) return draft.source(draft.type, draft.length);
  extend(draft, [...Object.keys(factories), "Range", "Repeat"], factories);
  if (draft.steps[0][0] === "InfiniteSequence") draft.steps.push(["Take", { count: draft.length }]);
  return {};
}

function propose(draft: Draft, names: string[], recipes: Record<string, Recipe>): [Step, Call] {
  for (let attempt = 0; ; attempt++) {
    // A family may hold nothing that suits the element type.
    const name = draft.random.pick(attempt < 20 ? names : Object.keys(recipes));
    const call = recipes[name](draft);
    if (!call || (call.length ?? 0) > MAX_LENGTH) continue;
    const { parameters = {}, staticType } = call;
    return [staticType ? [name, parameters, staticType] : [name, parameters], call];
  }
}

function extend(draft: Draft, names: string[], recipes: Record<string, Recipe>): void {
  const [step, { type = draft.type, length = draft.length }] = propose(draft, names, recipes);
  draft.steps.push(step);
  Object.assign(draft, { type, length });
}

function finish(testCase: Case, draft: Draft, names: string[]): void {
  const [step, { probe }] = propose(draft, names, terminals);
  testCase.terminal = step;
  if (probe && isLiteral(probe)) testCase.probes = draft.values.many(probe, 3);
}

/** Passes null for a lambda or a second sequence, which must fail at the call. */
function dropArgument(random: Random, testCase: Case): void {
  const step = random.pick(callsOf(testCase));
  const [, parameters] = step;
  const names = Object.keys(parameters).filter(
    (name) => (isLambdaParameter(name) || SEQUENCE_PARAMETERS.has(name)) && !isShared(step, name),
  );
  if (names.length > 0) parameters[random.pick(names)] = null;
}

/**
 * Whether null in this slot spells a call of another overload, as in `min(null)`. Without static
 * types the two are one call, and the other overload's cases make it.
 */
function isShared([method, parameters]: Step, name: string): boolean {
  if (name === "seedSelector" || name === "third") return true;
  if (name !== Object.keys(parameters).at(-1)) return false;
  if (/^(GroupBy|ToLookup)$/.test(method)) return name !== "keySelector";
  return /^(Min|Max|ToDictionary)$|Join$|OrDefault$/.test(method);
}

/** How many sources, callbacks and comparers a trace will number. */
function countParts(query: Case): number {
  let parts = query.array || query.lazy ? 1 : 0;
  for (const [method, parameters] of callsOf(query)) {
    if (method === "SelectMany") parts++;
    for (const [name, value] of Object.entries(parameters)) {
      if (SEQUENCE_PARAMETERS.has(name)) parts += countParts(value as Query);
      else if (isLambdaParameter(name) || String(value).startsWith("byBucket")) parts++;
    }
  }
  return parts;
}
