// A recipe for each method that returns a sequence.
import type { Call, Draft, Recipe } from "./draft.js";
import { combiner, expander, indexedPredicate, selector } from "./lambdas.js";
import * as types from "./types.js";
import { int, isEquatable, isLiteral, listOf, nullable, staticType, tuple } from "./types.js";

const STEPS = [0.1, -0.1, 0.25, 1, -1, 0, 2.5, { number: "NaN" }, { number: "Infinity" }];

export const factories: Record<string, Recipe> = {
  Empty: () => ({ length: 0 }),
  Range(draft) {
    const count = draft.random.chance(0.05) ? -1 : draft.length;
    return { parameters: { start: draft.value(int), count }, type: int };
  },
  Repeat(draft) {
    const count = draft.random.chance(0.05) ? -1 : draft.length;
    return { parameters: { element: draft.value(), count } };
  },
  Sequence({ random }) {
    const type = random.pick([int, types.double]);
    const [start, endInclusive] = random.times(2, () =>
      type === int ? random.between(-4, 9) : random.pick([0, 0.3, 1, -0.5, { number: "-0" }]),
    );
    const step = type === int ? random.between(-2, 3) : random.pick(STEPS);
    const parameters: Call["parameters"] = { start, endInclusive, step };
    if (type !== int && random.chance(0.1)) {
      parameters[random.pick(["start", "endInclusive"])] = { number: "NaN" };
    }
    return { parameters, staticType: type.kind, type, length: 16 };
  },
  InfiniteSequence(draft) {
    const type = draft.random.pick([int, types.double]);
    const step = type === int ? draft.random.between(-2, 3) : draft.random.pick(STEPS);
    return { parameters: { start: draft.value(type), step }, staticType: type.kind, type };
  },
};

const plain: Recipe = () => ({});
const counted: Recipe = (draft) => ({ parameters: { count: draft.count() } });
const filtering: Recipe = ({ random, type }) => ({
  parameters: { predicate: indexedPredicate(random, type) },
});
const adding: Recipe = (draft) =>
  isLiteral(draft.type) && { parameters: { element: draft.value() }, length: draft.length + 1 };

const typeTest: Recipe = ({ random, type: input }) => {
  if (types.isValueClass(input)) return undefined;
  const { kind } = input;
  const own = { int: types.double, double: types.double, string: types.string }[kind as string];
  const any = random.pick([types.double, types.string, types.date, types.bool]);
  if (kind !== "mixed" && random.chance(0.6)) return undefined;
  const type = nullable(own && random.chance(0.8) ? own : any);
  return { staticType: staticType(type), type };
};

/** Mostly keys that have an order, now and then ones that cannot be compared. */
export function canSort(draft: Draft): boolean {
  return types.isOrdered(draft.type) || (draft.type.kind === "mixed" && draft.random.chance(0.3));
}

const ordering: Recipe = (draft) =>
  canSort(draft) && { parameters: draft.order(draft.type), staticType: staticType(draft.type) };

export const orderingBy = (draft: Draft): Call => {
  const key = draft.random.chance(0.01)
    ? { name: "inRecord", type: types.record(int, draft.type) }
    : draft.orderedKey();
  return {
    parameters: { keySelector: key.name, ...draft.order(key.type) },
    staticType: staticType(key.type),
  };
};

const setOperator: Recipe = (draft) => {
  if (!isLiteral(draft.type)) return undefined;
  const length = draft.similarLength();
  return {
    parameters: { second: draft.second(draft.type, length), ...draft.equality(draft.type) },
    staticType: staticType(draft.type),
    length: draft.length + length,
  };
};

const setOperatorOnKeys: Recipe = (draft) => {
  const key = draft.selector(isLiteral);
  const second = draft.second(key.type, draft.similarLength());
  return {
    parameters: { second, keySelector: key.name, ...draft.equality(key.type) },
    staticType: staticType(key.type),
  };
};

function joining(sides: (outer: types.Type, inner: types.Type) => types.Type[]): Recipe {
  return (draft) => {
    const { random, type } = draft;
    const alike = isLiteral(type) && random.chance(0.75);
    const innerType = alike ? type : draft.values.type();
    const key = alike
      ? draft.equatableKey()
      : { name: "weight|mod10|sometimesNull", type: nullable(int) };
    const length = draft.length < 10 && random.chance(0.01) ? 60 : draft.shortLength();
    const [left, right] = sides(type, innerType);
    const result = combiner(random, left, right);
    return {
      parameters: {
        inner: draft.second(innerType, length),
        outerKeySelector: key.name,
        innerKeySelector: key.name,
        resultSelector: result.name,
        ...draft.equality(key.type, false),
      },
      staticType: staticType(key.type),
      type: result.type,
      length: Math.max(1, draft.length) * Math.max(1, length),
    };
  };
}

export const operators: Record<string, Recipe> = {
  AggregateBy(draft) {
    const key = draft.equatableKey();
    const seed = draft.random.chance(0.5) ? { seed: draft.value(int) } : { seedSelector: "weight" };
    const comparer = draft.equality(key.type, true, "keyComparer");
    return {
      parameters: { keySelector: key.name, ...seed, func: "pair|weight", ...comparer },
      staticType: staticType(key.type),
      type: tuple(key.type, int),
    };
  },
  Append: adding,
  AsEnumerable: (draft) => !draft.async && {},
  Cast: typeTest,
  Chunk: (draft) => ({ parameters: { size: draft.count() }, type: listOf(draft.type) }),
  Concat(draft) {
    const length = draft.similarLength();
    return (
      isLiteral(draft.type) && {
        parameters: { second: draft.second(draft.type, length) },
        length: draft.length + length,
      }
    );
  },
  CountBy(draft) {
    const key = draft.equatableKey();
    return {
      parameters: { keySelector: key.name, ...draft.equality(key.type, true, "keyComparer") },
      staticType: staticType(key.type),
      type: tuple(key.type, int),
    };
  },
  DefaultIfEmpty: (draft) =>
    isLiteral(draft.type) && draft.random.chance(0.5)
      ? { parameters: { defaultValue: draft.value() } }
      : { type: nullable(draft.type) },
  Distinct: (draft) =>
    isEquatable(draft.type) && {
      parameters: draft.equality(draft.type),
      staticType: staticType(draft.type),
    },
  DistinctBy(draft) {
    const key = draft.equatableKey();
    return {
      parameters: { keySelector: key.name, ...draft.equality(key.type) },
      staticType: staticType(key.type),
    };
  },
  Except: setOperator,
  ExceptBy: setOperatorOnKeys,
  GroupBy(draft) {
    const { random } = draft;
    const key = draft.equatableKey();
    const element = random.chance(0.5) ? draft.selector() : undefined;
    const elementType = element?.type ?? draft.type;
    const result = random.chance(0.5) ? combiner(random, key.type, listOf(elementType)) : undefined;
    return {
      parameters: {
        keySelector: key.name,
        ...(element && { elementSelector: element.name }),
        ...(result && { resultSelector: result.name }),
        ...draft.equality(key.type, false),
      },
      staticType: staticType(key.type),
      type: result?.type ?? types.group(key.type, elementType),
    };
  },
  GroupJoin: joining((outer, inner) => [outer, listOf(inner)]),
  Index: ({ type }) => ({ type: tuple(int, type) }),
  Intersect: setOperator,
  IntersectBy: setOperatorOnKeys,
  Join: joining((outer, inner) => [outer, inner]),
  LeftJoin: joining((outer, inner) => [outer, nullable(inner)]),
  OfType: typeTest,
  Order: ordering,
  OrderBy: orderingBy,
  OrderByDescending: orderingBy,
  OrderDescending: ordering,
  Prepend: adding,
  Reverse: plain,
  RightJoin: joining((outer, inner) => [nullable(outer), inner]),
  Select({ random, type: input }) {
    const { name, type } = random.chance(0.25)
      ? combiner(random, input, int)
      : selector(random, input);
    return { parameters: { selector: name }, type };
  },
  SelectMany({ random, type, length }) {
    const many = expander(random, type);
    const result = random.chance(0.5) && combiner(random, type, many.type);
    return {
      parameters: result
        ? { collectionSelector: many.name, resultSelector: result.name }
        : { selector: many.name },
      type: (result || many).type,
      length: length * 3,
    };
  },
  Skip: counted,
  SkipLast: counted,
  SkipWhile: filtering,
  Take(draft) {
    if (draft.random.chance(0.6)) return counted(draft);
    const start = draft.random.chance(0.8) && { start: draft.position() };
    const end = draft.random.chance(0.8) && { end: draft.position() };
    return { parameters: { range: { ...start, ...end } } };
  },
  TakeLast: counted,
  TakeWhile: filtering,
  ThenBy: (draft) => draft.ordered && orderingBy(draft),
  ThenByDescending: (draft) => draft.ordered && orderingBy(draft),
  Union: setOperator,
  UnionBy(draft) {
    if (!isLiteral(draft.type)) return undefined;
    const key = draft.equatableKey();
    const length = draft.similarLength();
    const second = draft.second(draft.type, length);
    return {
      parameters: { second, keySelector: key.name, ...draft.equality(key.type) },
      staticType: staticType(key.type),
      length: draft.length + length,
    };
  },
  Where: filtering,
  Zip(draft) {
    const { random, values } = draft;
    const [secondType, thirdType] = [values.type(), values.type()];
    const second = draft.second(secondType, draft.similarLength());
    const result = combiner(random, draft.type, secondType);
    return random.pick<Call>([
      { parameters: { second }, type: tuple(draft.type, secondType) },
      { parameters: { second, resultSelector: result.name }, type: result.type },
      {
        parameters: { second, third: draft.second(thirdType, draft.similarLength()) },
        type: tuple(draft.type, secondType, thirdType),
      },
    ]);
  },
};
