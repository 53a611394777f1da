// A recipe for each method that returns a value or a collection.
import type { Call, Draft, Recipe } from "./draft.js";
import { predicate } from "./lambdas.js";
import { canSort, orderingBy } from "./operators.js";
import { int, isEquatable, isLiteral, isNumber, staticType, type Type } from "./types.js";

const plain: Recipe = () => ({});
const maybePredicate = (draft: Draft) =>
  draft.maybe({ predicate: predicate(draft.random, draft.type) });
const searching: Recipe = (draft) => ({ parameters: maybePredicate(draft) });
const searchingOrDefault: Recipe = (draft) => ({
  parameters: {
    ...maybePredicate(draft),
    ...draft.maybe({ defaultValue: draft.value(draft.values.type()) }),
  },
});
const indexing: Recipe = (draft) => ({
  parameters: { index: draft.random.chance(0.6) ? draft.count() : draft.position() },
});

/** One of the ten numeric types. Whole numbers are exact in all five, so they go to any of them. */
function numericType({ random }: Draft, { kind, nullable }: Type): string {
  const name = kind === "int" ? random.pick(["int", "long", "float", "double", "decimal"]) : kind;
  return nullable || random.chance(0.4) ? `${name}?` : name;
}

const arithmetic: Recipe = (draft) => {
  if (isNumber(draft.type) && (draft.async || draft.random.chance(0.7))) {
    return { staticType: numericType(draft, draft.type) };
  }
  if (draft.async) return undefined;
  const { name, type } = draft.selector(isNumber);
  return { parameters: { selector: name }, staticType: numericType(draft, type) };
};

const extreme: Recipe = (draft) => {
  if (draft.random.chance(0.6)) return arithmetic(draft);
  if (!draft.async && draft.random.chance(0.3)) {
    const { name, type } = draft.orderedKey();
    return { parameters: { selector: name }, staticType: staticType(type) };
  }
  return (
    canSort(draft) && {
      parameters: draft.order(draft.type, false),
      staticType: staticType(draft.type),
    }
  );
};

function keyed(draft: Draft, key = draft.equatableKey()): Call {
  return {
    parameters: {
      keySelector: key.name,
      ...draft.maybe({ elementSelector: draft.selector().name }),
      ...draft.equality(key.type, false),
    },
    staticType: staticType(key.type),
    probe: key.type,
  };
}

export const terminals: Record<string, Recipe> = {
  Aggregate: (draft) => ({
    parameters: draft.random.pick([
      { func: draft.random.pick(["pair|weight", "left", "right"]) },
      { seed: draft.value(draft.values.type()), func: "pair|weight" },
      { seed: draft.value(int), func: "pair|weight", resultSelector: "inTuple" },
    ]),
  }),
  All: ({ random, type }) => ({ parameters: { predicate: predicate(random, type) } }),
  Any: searching,
  Average: arithmetic,
  Contains: (draft) =>
    isLiteral(draft.type) && {
      parameters: { value: draft.value(), ...draft.equality(draft.type) },
      staticType: staticType(draft.type),
    },
  Count: searching,
  ElementAt: indexing,
  ElementAtOrDefault: indexing,
  First: searching,
  FirstOrDefault: searchingOrDefault,
  Last: searching,
  LastOrDefault: searchingOrDefault,
  LongCount: searching,
  Max: extreme,
  MaxBy: orderingBy,
  // `min` stops at NaN as the overload for doubles does, and so cannot stand for that for objects.
  Min: (draft) => draft.type.kind !== "mixed" && extreme(draft),
  MinBy: orderingBy,
  SequenceEqual: (draft) =>
    isLiteral(draft.type) && {
      parameters: {
        second: draft.second(draft.type, Math.min(draft.length, 200)),
        ...draft.equality(draft.type),
      },
      staticType: staticType(draft.type),
    },
  Single: searching,
  SingleOrDefault: searchingOrDefault,
  Sum: arithmetic,
  ToArray: plain,
  ToDictionary(draft) {
    const { kind, nullable, items = [] } = draft.type;
    const overPairs = kind === "tuple" && !nullable && items.length === 2 && isEquatable(items[0]);
    const call = overPairs
      ? {
          parameters: draft.equality(items[0], false),
          staticType: draft.random.pick(["KeyValuePair", "ValueTuple"]),
          probe: items[0],
        }
      : keyed(draft);
    return { ...call, probe: { ...call.probe!, nullable: false } };
  },
  ToHashSet: (draft) =>
    isEquatable(draft.type) && {
      parameters: draft.equality(draft.type),
      staticType: staticType(draft.type),
      probe: draft.type,
    },
  ToList: plain,
  ToLookup: keyed,
  TryGetNonEnumeratedCount: (draft) => !draft.async && {},
};
