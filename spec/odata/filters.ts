// Random filters, each with its meaning as the OData specification gives it: true, false or null.
import fc from "fast-check";
import { TOKEN, type Order } from "./orders.js";

type Truth = boolean | null;

export interface Filter<Row = Order> {
  readonly text: string;
  readonly of: (row: Row) => Truth;
}

/** What can be compared: its text, how to read it, and some literals with their values. */
type Subject<Row> = readonly [
  string,
  (row: Row) => unknown,
  readonly (readonly [string, unknown])[],
];

const numbers = (...values: number[]) => values.map((value) => [String(value), value] as const);
const quoted = (text: string) => `'${text.replaceAll("'", "''")}'`;
const texts = (...values: string[]) => values.map((value) => [quoted(value), value] as const);
const BOOLEANS = [
  ["true", true],
  ["false", false],
] as const;
const DAYS = ["2024-01-31", "2024-02-01", "2024-02-29", "2023-12-31"].map(
  (day) => [day, day] as const,
);
const TIMES = ["2024-02-01T00:00:00Z", "2024-02-01T01:30:00+02:00", "2023-12-31T12:00:00.25Z"].map(
  (time) => [time, Date.parse(time)] as const,
);

const ORDERED: Subject<Order>[] = [
  ["total", (row) => row.total, numbers(10.5, 0, -3.25, 100)],
  ["qty", (row) => row.qty, numbers(5, 0, 2, 1.5)],
  [
    "serial",
    (row) => row.serial,
    [
      ["9007199254740993", 9007199254740993n],
      ["9007199254740992", 9007199254740992n],
      ["4", 4n],
    ],
  ],
  ["placed", (row) => row.placed?.getTime(), TIMES],
  ["placed", (row) => row.placed?.toISOString().slice(0, 10), DAYS],
  ["date(placed)", (row) => row.placed?.toISOString().slice(0, 10), DAYS],
  ["year(placed)", (row) => row.placed?.getUTCFullYear(), numbers(2023, 2024)],
  ["month(placed)", (row) => row.placed && row.placed.getUTCMonth() + 1, numbers(1, 2, 12)],
  ["day(placed)", (row) => row.placed?.getUTCDate(), numbers(1, 31)],
  ["hour(placed)", (row) => row.placed?.getUTCHours(), numbers(0, 23)],
  ["lines/$count", (row) => row.lines.length, numbers(0, 2)],
  ["tags/$count", (row) => row.tags.length, numbers(0, 1)],
];

const TEXTS: Subject<Order>[] = [
  ["customer", (row) => row.customer, texts("Ann", "ann", "", "O'Neil", "% &", "_", "nn")],
  ["tolower(customer)", (row) => row.customer?.toLowerCase(), texts("ann", "Ann", "émile", "an")],
  ["toupper(customer)", (row) => row.customer?.toUpperCase(), texts("ANN", "ann", "É")],
  ["shop/city", (row) => row.shop?.city, texts("Oslo", "ö", "o")],
];

const UNORDERED: Subject<Order>[] = [
  ["paid", (row) => row.paid, BOOLEANS],
  [
    "token",
    (row) => row.token,
    [
      [TOKEN, TOKEN],
      [TOKEN.toUpperCase(), TOKEN],
    ],
  ],
];

type Line = Order["lines"][number];
const LINE_QTY: Subject<Line> = ["l/qty", (line) => line.qty, numbers(1, 3, 9)];
const LINE_SKU: Subject<Line> = ["l/sku", (line) => line.sku, texts("tea", "a")];

const OPERATORS = {
  eq: (left, right) => left === right,
  ne: (left, right) => left !== right,
  lt: (left, right) => left !== null && right !== null && left < right,
  gt: (left, right) => left !== null && right !== null && left > right,
  le: (left, right) => left === right || OPERATORS.lt(left, right),
  ge: (left, right) => left === right || OPERATORS.gt(left, right),
};
const MIRRORED = { eq: "eq", ne: "ne", lt: "gt", gt: "lt", le: "ge", ge: "le" };

function comparisons<Row>(subjects: Subject<Row>[], operators: string[]): Filter<Row>[][] {
  return subjects.map(([name, read, literals]) =>
    [...literals, ["null", null] as const].flatMap(([literal, value]) => [
      ...operators.flatMap((operator) => {
        const of = (row: Row) => OPERATORS[operator](read(row) ?? null, value);
        return [
          { text: `${name} ${operator} ${literal}`, of },
          { text: `${literal} ${MIRRORED[operator]} ${name}`, of },
        ];
      }),
      {
        text: `${name} in (${literal},${literals[0][0]})`,
        of: (row: Row) => [value, literals[0][1]].includes(read(row) ?? null),
      },
    ]),
  );
}

function textTests<Row>(subjects: Subject<Row>[]): Filter<Row>[][] {
  const methods = { contains: "includes", startswith: "startsWith", endswith: "endsWith" };
  return subjects.map(([name, read, literals]) =>
    literals.flatMap(([literal, value]) => {
      const call = (row: Row, method: string) =>
        (read(row) as string | null)?.[method](value) ?? null;
      const indexes = [
        ["eq", -1],
        ["ne", -1],
        ["ge", 0],
        ["gt", -1],
        ["lt", 0],
        ["eq", 0],
        ["gt", 0],
        ["le", 0],
      ] as const;
      return [
        ...Object.entries(methods).map(([test, method]) => ({
          text: `${test}(${name},${literal})`,
          of: (row: Row) => call(row, method),
        })),
        ...indexes.map(([operator, index]) => ({
          text: `indexof(${name},${literal}) ${operator} ${index}`,
          of: (row: Row) => OPERATORS[operator](call(row, "indexOf"), index),
        })),
      ];
    }),
  );
}

const ALL_OPERATORS = Object.keys(OPERATORS);

const OF_LISTS: Filter[] = [
  { text: "lines/any()", of: (row) => row.lines.length > 0 },
  { text: "tags/any()", of: (row) => row.tags.length > 0 },
  { text: "tags/any(t:t eq 'new')", of: (row) => row.tags.includes("new") },
  {
    text: "tags/any(t:toupper(t) eq 'VIP' or t in ('old'))",
    of: (row) => row.tags.some((tag) => /^(vip|old)$/.test(tag)),
  },
  {
    text: "tags/all(t:t ne 'new' and t ne 'old')",
    of: (row) => row.tags.every((tag) => !/^(new|old)$/.test(tag)),
  },
  { text: "'vip' in tags", of: (row) => row.tags.includes("vip") },
];

const OF_BOOLEANS: Filter[] = [
  { text: "paid", of: (row) => row.paid },
  { text: "true", of: () => true },
  { text: "false", of: () => false },
];

const KINDS: Filter[][] = [
  ...comparisons(ORDERED, ALL_OPERATORS),
  ...comparisons([...TEXTS, ...UNORDERED], ["eq", "ne"]),
  ...textTests(TEXTS),
  OF_LISTS,
  OF_BOOLEANS,
];
const LINE_KINDS = [
  ...comparisons([LINE_QTY], ALL_OPERATORS),
  ...comparisons([LINE_SKU], ["eq", "ne"]),
  ...textTests([LINE_SKU]),
];

/** A SQL source refuses it. */
const LENGTH: Subject<Order> = ["length(customer)", (row) => row.customer?.length, numbers(0, 3)];

/** Every filter that is a single test. */
export const TESTS = [...KINDS, ...comparisons([LENGTH], ALL_OPERATORS)].flat();

const oneOf = <Row>(kinds: Filter<Row>[][]) =>
  fc.oneof(...kinds.map((kind) => fc.constantFrom(...kind)));

function combined<Row>(tests: fc.Arbitrary<Filter<Row>>, depth: number): fc.Arbitrary<Filter<Row>> {
  if (depth === 0) return tests;
  const part = combined(tests, depth - 1);
  const joined = (word: string, decisive: boolean) =>
    fc.tuple(part, part).map(([left, right]) => ({
      text: `(${left.text}) ${word} (${right.text})`,
      of(row: Row) {
        const both = [left.of(row), right.of(row)];
        return both.includes(decisive) ? decisive : both.includes(null) ? null : !decisive;
      },
    }));
  return fc.oneof(
    part,
    joined("and", false),
    joined("or", true),
    part.map(({ text, of }) => ({
      text: `not (${text})`,
      of: (row: Row) => (of(row) === null ? null : !of(row)),
    })),
    fc
      .tuple(part, fc.constantFrom("eq", "ne"), fc.constantFrom(true, false, null))
      .map(([{ text, of }, operator, value]) => ({
        text: `(${text}) ${operator} ${value}`,
        of: (row: Row) => OPERATORS[operator](of(row), value),
      })),
  );
}

const lambdas = fc
  .tuple(fc.constantFrom("any", "all"), combined(oneOf(LINE_KINDS), 1))
  .map(([kind, { text, of }]): Filter => ({
    text: `lines/${kind}(l:${text})`,
    of: (row) => row.lines[kind === "any" ? "some" : "every"]((line) => of(line) === true),
  }));

export const filters = combined(
  fc.oneof({ arbitrary: oneOf(KINDS), weight: 5 }, { arbitrary: lambdas, weight: 1 }),
  3,
);
