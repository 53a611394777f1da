// A column of each type: what is stored in it, what that reads as, and values to compare it with.
// Times without a zone are those of New York, where these specs run.
import Big from "big.js";
import type { SqlColumn } from "truelinq/sql";

export interface ColumnCase {
  /** The declaration. */
  type: string;
  options?: SqlColumn;
  /** Pairs of SQL and its reading. A decimal that no number spells is given as a `Big`. */
  holds: [stored: string, read: unknown][];
  /** More values to compare it with, besides those that it holds. */
  probes?: unknown[];
  /** Whether its text has SQLite's own order, which is by code point. */
  hasOwnOrder?: boolean;
  /** Whether the source is opened before there is any row to tell how it counts time. */
  opensEmpty?: boolean;
}

const at = (text: string) => new Date(text);
const same = (...texts: string[]): [string, string][] => texts.map((text) => [`'${text}'`, text]);
const numbers = (...all: number[]): [string, number][] => all.map((each) => [String(each), each]);

const WORDS = same(
  ...["", "a", "B", "b%", "a_c", "Köln", "KO\u0308LNER", "kolner", "İzmir", "I\u0307ZMIR.", "ısı"],
  ...[
    "Straße",
    "STRASSE.",
    "ΟΔΟΣ",
    "οδοσ.",
    "Йод",
    "и\u0306од.",
    "Việt",
    "vie\u0323\u0302t.",
    "Łódź",
  ],
  ...["\u212aelvin", "[x]*?", "^-]\\", "한글", "\u1112\u1161\u11ab.", "😀 x"],
);
const WORD_PROBES = [
  "A",
  "ko",
  "köln",
  "ol",
  "izmir",
  "ISI",
  "ss",
  "s",
  "strasse",
  "ß",
  "οδος",
  "ЙО",
  "и",
].concat(["VIỆT", "vie", "lodz", "kelvin", "%", "_", "]", "\\", "*", "^", "한", "하", "😀", "x a"]);

const WHOLE_PROBES = [0.5, -1.5, 2 ** 40, 1e30, Infinity, -Infinity, Big("1.5"), Big("2")];
const BIGINTS = [-(2n ** 63n), 0n, 5n, 2n ** 53n, 2n ** 53n + 1n].map((n): [string, bigint] => [
  `'${n}'`,
  n,
]);
const NOT_FINITE: [string, number][] = [
  ["'NaN'", NaN],
  ["'Infinity'", Infinity],
  ["'-Infinity'", -Infinity],
];
const UUIDS = ["0e37df36-f698-11e6-8dd4-cb9ced3df976", "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11"];

export const POSTGRES_TYPES = [
  "create extension if not exists citext",
  "create type level as enum ('low', 'Mid', 'high')",
  "create domain grade as level check (value <> 'Mid')",
  "create domain cents as numeric(12, 2)",
];

export const POSTGRES_COLUMNS: Record<string, ColumnCase> = {
  text: { type: "text", holds: WORDS, probes: WORD_PROBES },
  padded: {
    type: "char(4)",
    holds: [
      ["'ab'", "ab"],
      ["'abcd'", "abcd"],
    ],
    probes: ["ab ", "ab  ", "b"],
  },
  caseless: { type: "citext", holds: same("Ann", "ann", "BO"), probes: ["ANN", "bo", "n"] },
  level: { type: "level", holds: same("low", "Mid", "high"), probes: ["gone", "mid", "i"] },
  uuid: { type: "uuid", holds: same(...UUIDS), probes: ["abc", "a0", "9"] },
  grade: { type: "grade", holds: same("low", "high"), probes: ["gone", "Mid"] },
  address: { type: "inet", holds: same("10.0.0.1", "9.0.0.0/8"), probes: ["x", "/"] },
  clock: { type: "time", holds: same("09:00:00", "18:30:00.5"), probes: ["9:00", "late"] },
  flag: {
    type: "boolean",
    holds: [
      ["true", true],
      ["false", false],
    ],
  },
  small: { type: "smallint", holds: numbers(-32768, 0, 1, 2, 32767), probes: WHOLE_PROBES },
  whole: { type: "integer", holds: numbers(-1, 0, 2, 10, 2147483647), probes: WHOLE_PROBES },
  big: { type: "bigint", holds: BIGINTS, probes: [1n, Big("9007199254740993"), Big("0.5")] },
  bigAsNumber: {
    type: "bigint",
    options: { type: "number" },
    holds: numbers(-1, 2 ** 40),
    probes: WHOLE_PROBES,
  },
  bigAsText: {
    type: "bigint",
    options: { type: "string" },
    holds: same("9", "10", "9007199254740993"),
    probes: ["09", "x"],
  },
  money: {
    type: "cents",
    holds: [
      ["1.90", 1.9],
      ["0.10", 0.1],
      ["0.2", 0.2],
      ["-100", -100],
    ],
    probes: [1.901, Big("1.90")],
  },
  cash: { type: "money", holds: numbers(1.5, -20), probes: [2] },
  exact: {
    type: "numeric",
    holds: [
      ...numbers(0.1, 3),
      ["0.10000000000000000001", Big("0.10000000000000000001")],
      ["12345678901234567890.12", Big("12345678901234567890.12")],
      ...NOT_FINITE,
    ],
    probes: [1e19, 0.2],
  },
  rounded: {
    type: "numeric",
    options: { type: "number" },
    holds: [
      ...numbers(0.1, -2),
      ["0.10000000000000000001", 0.1],
      ["0.333333333333333333333", 1 / 3],
    ],
    probes: [0, Big("0.10000000000000000001")],
  },
  single: {
    type: "real",
    holds: [...numbers(0.1, 0, -2.5, 16777216, 1.1), ...NOT_FINITE],
    probes: [Math.fround(0.1), 16777217],
  },
  double: {
    type: "double precision",
    holds: [...numbers(0.1, 0.1 + 0.2, 200, 1e15, 2 ** 53), ...NOT_FINITE],
    probes: [0.3, Big("0.1"), Big("0.10000000000000000001")],
  },
  digits: {
    type: "text",
    options: { type: "number" },
    holds: [
      ["'100'", 100],
      ["'99'", 99],
      ["'1.50'", 1.5],
    ],
  },
  wholeAsFlag: {
    type: "smallint",
    options: { type: "boolean" },
    holds: [
      ["1", true],
      ["0", false],
    ],
  },
  instant: {
    type: "timestamptz",
    holds: [
      ["'2026-03-05 18:00:00.123999+00'", at("2026-03-05T18:00:00.123Z")],
      ["'2026-03-05 18:00:00.123001+00'", at("2026-03-05T18:00:00.123Z")],
      ["'2026-03-05 13:00:00.124-05'", at("2026-03-05T18:00:00.124Z")],
      ["'1969-12-31 23:59:59.9995+00'", at("1969-12-31T23:59:59.999Z")],
      ["'1800-01-01 00:00:00+00'", at("1800-01-01T00:00:00Z")],
    ],
    probes: [at("9999-12-31T23:59:59.999Z"), at("0001-01-01T00:00:00Z")],
  },
  wall: {
    type: "timestamp",
    holds: [
      ["'2026-03-08 01:59:59.9999'", at("2026-03-08T06:59:59.999Z")],
      ["'2026-03-08 03:45'", at("2026-03-08T07:45:00Z")],
      ["'2026-11-01 01:30'", at("2026-11-01T05:30:00Z")],
      ["'2026-11-01 02:00'", at("2026-11-01T07:00:00Z")],
      ["'2026-07-01 12:00:00.000500'", at("2026-07-01T16:00:00Z")],
      ["'1800-01-01 00:00'", at("1800-01-01T04:56:02Z")],
    ],
    probes: [
      "2026-03-08T07:00Z",
      "2026-11-01T06:15Z",
      "2026-11-01T05:45Z",
      "0001-01-01T00:00Z",
    ].map(at),
  },
  dayAsText: {
    type: "date",
    options: { type: "string" },
    holds: same("2026-03-05", "2026-03-31"),
    probes: ["2026-02-30", "03"],
  },
  isoText: {
    type: "text",
    options: { type: "date" },
    holds: [
      ["'2026-03-05 18:00:00'", at("2026-03-05T18:00Z")],
      ["'2026-03-05T10:00:00-09:00'", at("2026-03-05T19:00Z")],
      ["'2026-03-05'", at("2026-03-05T00:00Z")],
    ],
  },
  epoch: {
    type: "bigint",
    options: { storedAs: "seconds" },
    holds: [
      ["1772733600", at("2026-03-05T18:00Z")],
      ["-1", at("1969-12-31T23:59:59Z")],
    ],
  },
  epochMilliseconds: {
    type: "bigint",
    options: { type: "date" },
    holds: [
      ["1772733600123", at("2026-03-05T18:00:00.123Z")],
      ["1", new Date(1)],
    ],
  },
};

/** postgres.js 4 reads a `timestamp` in UTC. */
export const WALL_IN_UTC: ColumnCase = {
  type: "timestamp",
  holds: [
    ["'2026-03-08 02:30:00.9999'", at("2026-03-08T02:30:00.999Z")],
    ["'2026-11-01 01:30'", at("2026-11-01T01:30Z")],
  ],
  probes: [at("0001-01-01T00:00Z")],
};

/** `pg` reads a `date` as local midnight, and PGlite as midnight in UTC. */
export function dayColumn(isLocal: boolean): ColumnCase {
  const midnight = (day: string) => at(`${day}T00:00${isLocal ? "" : "Z"}`);
  return {
    type: "date",
    holds: ["2021-01-01", "2021-01-02", "2026-03-08", "2026-03-09"].map((day) => [
      `'${day}'`,
      midnight(day),
    ]),
    probes: [
      "2021-01-02",
      "2021-01-02T00:00",
      "2021-01-02T12:00",
      "2021-01-01T23:00",
      "2026-03-08T07:00Z",
    ].map(at),
  };
}

const TEXT_TIMES: [string, Date][] = [
  ["'2026-03-05 18:00:00'", at("2026-03-05T18:00Z")],
  ["'2026-03-05T09:00:00.000Z'", at("2026-03-05T09:00Z")],
  ["'2026-03-05'", at("2026-03-05T00:00Z")],
  ["'2026-03-05 18:01'", at("2026-03-05T18:01Z")],
  ["'2026-03-06T02:00:00+09:00'", at("2026-03-05T17:00Z")],
  ["'2026-03-04 23:30:00.5 -12:00'", at("2026-03-05T11:30:00.500Z")],
  ["'2026-03-05 18:00:00.999999'", at("2026-03-05T18:00:00.999Z")],
  ["'2026-03-05 18:00:00.12+00'", at("2026-03-05T18:00:00.120Z")],
  ["'2026-03-05T18:00+0530'", at("2026-03-05T12:30Z")],
  ["'1969-12-31 23:59:59.999'", at("1969-12-31T23:59:59.999Z")],
];
const FAR_TIMES = ["0001-01-01T00:00Z", "1999-01-01T00:00Z", "9999-12-31T23:59:59.999Z"].map(at);

export const SQLITE_COLUMNS: Record<string, ColumnCase> = {
  text: { type: "text", holds: WORDS, probes: WORD_PROBES, hasOwnOrder: true },
  caseless: {
    type: "varchar(9) collate nocase",
    holds: same("Ann", "ann", "BO"),
    probes: ["ANN", "bo"],
    hasOwnOrder: true,
  },
  trimmed: {
    type: "text collate rtrim",
    holds: same("a", "a ", "b"),
    probes: ["b "],
    hasOwnOrder: true,
  },
  flag: {
    type: "boolean",
    holds: [
      ["1", true],
      ["0", false],
      ["'t'", true],
      ["'false'", false],
      ["-1", true],
    ],
  },
  whole: {
    type: "integer",
    holds: [...numbers(-1, 0, 2, 10, 2.5), ["9007199254740993", 2n ** 53n + 1n]],
    probes: WHOLE_PROBES,
  },
  big: {
    type: "bigint",
    holds: BIGINTS.slice(1),
    probes: [1n, Big("9007199254740993"), Big("0.5")],
  },
  wholeAsText: {
    type: "integer",
    options: { type: "string" },
    holds: same("9", "10"),
    probes: ["09", "1"],
  },
  money: {
    type: "decimal(10, 2)",
    holds: [["1.90", 1.9], ...numbers(0.1, 0.2, 200)],
    probes: [Big("1.90"), Big("0.10000000000000000001")],
  },
  double: { type: "real", holds: numbers(0.25, -1.5, 200), probes: WHOLE_PROBES },
  digits: {
    type: "text",
    options: { type: "number" },
    holds: [
      ["'100'", 100],
      ["'99'", 99],
      ["'1.50'", 1.5],
    ],
  },
  untypedNumber: { type: "", holds: numbers(1, 2.5, 200), probes: [0] },
  untypedText: { type: "", holds: same("1", "a", "b"), probes: ["2"] },
  textTime: { type: "text", options: { type: "date" }, holds: TEXT_TIMES, probes: FAR_TIMES },
  milliseconds: {
    type: "datetime",
    holds: [
      ["1772733600001", at("2026-03-05T18:00:00.001Z")],
      ["86400000", at("1970-01-02")],
      ["-1", new Date(-1)],
      ...TEXT_TIMES.slice(0, 2),
    ],
    probes: FAR_TIMES,
  },
  counts: {
    type: "timestamp",
    opensEmpty: true,
    holds: [
      ["1772733600002", at("2026-03-05T18:00:00.002Z")],
      ["1772733600", at("2026-03-05T18:00Z")],
      ["1772733600.25", at("2026-03-05T18:00:00.250Z")],
      ["-86400", at("1969-12-31")],
      ["julianday('2026-03-05 09:00:00.007')", at("2026-03-05T09:00:00.007Z")],
      ["-200000000000", new Date(-2e11)],
      ...TEXT_TIMES.slice(0, 3),
    ],
    probes: FAR_TIMES,
  },
  seconds: {
    type: "integer",
    options: { storedAs: "seconds" },
    holds: [
      ["1772733600", at("2026-03-05T18:00Z")],
      ["2461105", new Date(2461105000)],
    ],
    probes: FAR_TIMES,
  },
  isoText: {
    type: "date",
    options: { storedAs: "text" },
    holds: [
      ["'2026-03-05'", at("2026-03-05")],
      ["'2026-03-06'", at("2026-03-06")],
    ],
    probes: FAR_TIMES,
  },
};
