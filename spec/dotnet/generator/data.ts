// Values for sources and arguments.
import type { Data } from "../case.js";
import type { Random } from "./random.js";
import * as types from "./types.js";
import type { Scalar, Type } from "./types.js";

type Draw = (random: Random) => Data;

const DOUBLES: Data[] = [
  ...[0, 1, -1, 0.1, 0.2, 0.3, 2.5, -2.5, 1e300, -1e300, 5e-324, 2 ** 31, 2 ** 53, 1 + 2 ** -52],
  ...(["NaN", "-0", "Infinity", "-Infinity"] as const).map((number) => ({ number })),
];
const ZEROS: Data[] = [0, { number: "-0" }, { number: "NaN" }, 1, -1];

// "é" stands in both of its spellings, which tie in a sort but are not equal.
const ACCENTED = [..."eEéÉèfaAäÅzñnøoßæÿŸσΣςжЖ中😀", "e\u0301", "ss", "ae"];
const WORDS = [
  ...["", " ", "a", "A", "b", "B", "ab", "aB", "Ab", "a-b", "a b", "a_b", "a,b", "_x", "10", "9"],
  ...["1", "null", "__proto__", "e", "é", "É", "e\u0301", "f", "Straße", "STRASSE", "côte", "coté"],
  ...["\uffe5", "😀"],
];
const PRINTABLE = [
  "\t",
  ...Array.from({ length: 95 }, (_, code) => String.fromCharCode(32 + code)),
];
const PREFIXES = ["", "id-", "ID-", "https://example.org/", "customer/".repeat(10)];

const text = (random: Random, alphabet: readonly string[], longest: number) =>
  random.times(random.between(0, longest), () => random.pick(alphabet)).join("");

// Several spellings of a few numbers, and numbers that no double can tell apart.
const DECIMALS = [
  ...["0", "0.00", "-0.0", "1.5", "1.50", "-1.5", "2", "2.000", "9.99", "10.1", "100", "100.0"],
  ...["0.1", "0.1000000000000000000000000001", "0.0000000000000000000000000001"],
  ...["79228162514264337593543950335", "79228162514264337593543950334"],
];
const PACKAGES = ["decimal.js", "big.js", "bignumber.js"] as const;

const decimals = (draw: (random: Random) => string): Draw[] => [
  ...PACKAGES.map((name) => (random: Random) => ({ decimal: draw(random), package: name })),
  (random) => ({ decimal: draw(random), package: random.pick(PACKAGES) }),
];

/** The digits vary at the start of each field, where a signed or little-endian order would show. */
const guids = (digits: string, places: number): Draw[] =>
  (["UUID", "Guid"] as const).map((name) => (random) => {
    const digit = (place: number) => (place < places ? random.pick([...digits]) : "0");
    const [a, b, c, d, e, f] = random.times(6, digit);
    return { guid: `${a}000000${c}-${b}000-${d}000-${e}000-00000000000${f}`, class: name };
  });

// No fragment and no user name: a Uri's equality ignores both, and a URL's does not.
const ORIGINS = ["https://example.net", "HTTPS://Example.NET:443", "http://example.net"];
const PATHS = ["", "/", "/a", "/A", "/b/../a", "/a/", "/a?x=1", "/a?X=1"];

/** Each kind has several palettes: some full of ties, some with hardly any. */
const PALETTES: Record<Scalar, { tied: Draw[]; spread: Draw[] }> = {
  int: {
    tied: [(random) => random.between(0, 3), (random) => random.between(-4, 9)],
    spread: [(random) => random.between(-100_000, 100_000), (random) => random.between(0, 300)],
  },
  double: {
    tied: [(random) => random.pick(DOUBLES), (random) => random.pick(ZEROS)],
    spread: [
      (random) => (random.chance(0.1) ? random.pick(DOUBLES) : (random.next() - 0.5) * 1000),
      (random) => random.pick([1, -1]) * (1 + random.between(0, 500) * 2 ** -52),
    ],
  },
  string: {
    tied: [
      (random) => random.pick(WORDS),
      (random) => random.pick(["a", "A", "b", "é", "É", "e\u0301"]),
      (random) => text(random, ACCENTED, 1),
    ],
    spread: [
      (random) => random.pick(PREFIXES) + text(random, [..."aAbB01-_ "], 7),
      (random) => PREFIXES[3] + text(random, PRINTABLE, 4),
      (random) => text(random, PRINTABLE, 12),
      (random) => text(random, [..."aAb-\u0001\u007f"], 6),
      (random) => text(random, ACCENTED, 4),
    ],
  },
  date: {
    tied: [(random) => ({ date: random.between(-2, 3) * 86_400_000 })],
    spread: [(random) => ({ date: random.between(-2e12, 4e12) })],
  },
  bool: { tied: [(random) => random.chance(0.5)], spread: [(random) => random.chance(0.9)] },
  decimal: {
    tied: decimals((random) => random.pick(DECIMALS)),
    spread: decimals((random) => `${random.between(-40, 120)}.${random.between(0, 20)}`),
  },
  guid: { tied: guids("7aA", 2), spread: guids("08fF", 6) },
  uri: {
    tied: [(random) => ({ uri: random.pick(ORIGINS) + random.pick(PATHS) })],
    spread: [(random) => ({ uri: `${random.pick(ORIGINS)}/${random.between(0, 300)}` })],
  },
};

const SCALARS = Object.keys(PALETTES) as Scalar[];
const MIXED = SCALARS.filter((kind) => !types.isValueClass({ kind }));

const { int, double, string, date, bool, mixed, decimal, guid, uri } = types;
const SCALAR_TYPES = [
  ...[int, int, int, double, double, string, string, string, date, bool, mixed],
  ...[decimal, guid, uri],
];

/** Draws the values of one case. It keeps to one palette a kind, so that sequences overlap. */
export class Values {
  readonly #random: Random;
  readonly #palettes = {} as Record<Scalar, Draw>;

  constructor(random: Random, spread: number) {
    this.#random = random;
    for (const kind of SCALARS) {
      this.#palettes[kind] = random.pick(PALETTES[kind][random.chance(spread) ? "spread" : "tied"]);
    }
  }

  type(depth = 0): Type {
    const random = this.#random;
    const type =
      depth < 2 && random.chance(0.3 - depth * 0.15)
        ? random.pick([types.tuple, types.record])(this.type(depth + 1), this.type(depth + 1))
        : random.pick(SCALAR_TYPES);
    return random.chance(0.3) ? types.nullable(type) : type;
  }

  one(type: Type): Data {
    const random = this.#random;
    if (type.nullable && random.chance(0.25)) return random.pick([null, { undefined: true }]);
    if (type.kind === "mixed") return this.#palettes[random.pick(MIXED)](random);
    if (!type.items) return this.#palettes[type.kind as Scalar](random);
    const items = type.items.map((item) => this.one(item));
    if (type.kind === "tuple") return items;
    const [a, b] = items;
    return random.chance(0.5) ? { a, b } : { b, a };
  }

  many(type: Type, count: number): Data[] {
    const random = this.#random;
    const values = random.times(count, () => this.one(type));
    if (type.kind !== "int" || type.nullable || random.chance(0.8)) return values;
    // Input that is already in order, or in reverse, has a path of its own.
    const direction = random.pick([1, -1]);
    return (values as number[]).sort((x, y) => (x - y) * direction);
  }
}
