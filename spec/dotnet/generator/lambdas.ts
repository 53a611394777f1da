// Composes the catalogue's lambdas into well-typed selectors and predicates.
import type { Random } from "./random.js";
import * as types from "./types.js";
import { bool, date, double, int, listOf, nullable, string, type Type } from "./types.js";

export interface Typed {
  name: string;
  type: Type;
}

/** The lambdas that only one kind accepts, with their results. They all pass null through. */
function lifted({ kind, items: [first, second] = [] }: Type): Record<string, Type> {
  switch (kind) {
    case "int":
      return {
        ...{ mod3: int, mod10: int, negate: int, even: bool, positive: bool },
        ...{
          label: string,
          daysLater: date,
          price: types.decimal,
          page: types.uri,
          tenth: double,
          root: double,
        },
      };
    case "double":
      return { negate: double, inverse: double, tenth: double, root: double, positive: bool };
    case "string":
      return { length: int, initial: string };
    case "date":
      return { weekday: int };
    case "tuple":
      return { item1: first, item2: second };
    case "record":
      return { a: first, b: second };
    case "group":
      return { key: first, elements: listOf(second) };
    case "list":
      return { size: int, head: nullable(first) };
    default:
      return {};
  }
}

function next(random: Random, input: Type): Typed {
  const own = Object.entries(lifted(input));
  if (own.length > 0 && random.chance(0.75)) {
    const [name, type] = random.pick(own);
    return { name, type: input.nullable ? nullable(type) : type };
  }
  return random.pick<Typed>([
    { name: "weight", type: int },
    { name: "weight|mod3", type: int },
    { name: "text", type: string },
    { name: "sometimesNull", type: nullable(input) },
    { name: "inTuple", type: types.tuple(int, input) },
    { name: "inRecord", type: types.record(int, input) },
  ]);
}

function pipe(...names: string[]): string {
  return names.filter((name) => name !== "self").join("|") || "self";
}

/** A selector whose result is `wanted`. Any test must accept an int, which is the last resort. */
export function selector(
  random: Random,
  input: Type,
  wanted: (type: Type) => boolean = () => true,
): Typed {
  for (let attempt = 0; attempt < 12; attempt++) {
    let result: Typed = { name: "self", type: input };
    for (let links = random.pick([0, 1, 1, 1, 2]); links > 0; links--) {
      const { name, type } = next(random, result.type);
      result = { name: pipe(result.name, name), type };
    }
    if (wanted(result.type)) return result;
  }
  return { name: "weight|mod10", type: int };
}

/** A selector of two arguments. */
export function combiner(random: Random, left: Type, right: Type): Typed {
  return random.pick<Typed>([
    { name: "pair", type: types.tuple(left, right) },
    { name: "pair", type: types.tuple(left, right) },
    { name: "record", type: types.record(left, right) },
    { name: "pair|weight", type: int },
    { name: "left", type: left },
    { name: "right", type: right },
  ]);
}

export function predicate(random: Random, input: Type): string {
  if (random.chance(0.4)) {
    return random.pick(["often", "often", "often|not", "always", "never", "isNull", "isNull|not"]);
  }
  const { name, type } = selector(random, input, ({ kind }) => kind === "bool" || kind === "int");
  const test = type.kind === "int" ? random.pick(["even", "positive"]) : "self";
  return pipe(name, test, random.pick(["isTrue", "not"]));
}

/** A predicate that may take the index too. */
export function indexedPredicate(random: Random, input: Type): string {
  if (random.chance(0.65)) return predicate(random, input);
  const { name, type } = combiner(random, input, int);
  return pipe(name, predicate(random, type));
}

/** A selector that gives a sequence, and the type of that sequence's elements. */
export function expander(random: Random, input: Type): Typed {
  const start = random.chance(0.5) ? combiner(random, input, int) : { name: "self", type: input };
  const { kind, items = [] } = start.type;
  const { name, type } =
    kind === "group"
      ? { name: "elements|orEmpty", type: items[1] }
      : kind === "list"
        ? { name: "orEmpty", type: items[0] }
        : random.pick([
            { name: "twice", type: start.type },
            { name: "upToThree", type: int },
          ]);
  return { name: pipe(start.name, name), type };
}
