// The orders that the OData specs ask about. Every field that can be null is null somewhere.
import { Query } from "truelinq/query";

const SHOPS = [
  { id: 1, city: "Oslo" },
  { id: 2, city: "Köln" },
  { id: 3, city: null },
];
export const TOKEN = "0f8fad5b-d9cb-469f-a165-70867728950e";
const OTHER_TOKEN = "7c9e6679-7425-40de-944b-e07fc1f90ae7";

// prettier-ignore
const TABLE = [
  // customer   total  qty   paid   placed                      token        shop  tags           lines
  ["Ann",       10.5,  1,    true,  "2024-01-31T23:30:00.000Z", TOKEN,       1,    ["new"],       [["tea", 2], ["jam", 1]]],
  ["ann",       200,   5,    false, "2024-02-01T00:00:00.000Z", OTHER_TOKEN, 2,    ["new", "vip"], []],
  ["Joanna",    null,  null, null,  null,                       null,        null, [],            [[null, null]]],
  [null,        0,     0,    true,  "2023-12-31T12:00:00.250Z", null,        3,    ["vip"],       [["tea", 7]]],
  ["O'Neil",    -3.25, 5,    false, "2024-02-29T08:15:00.000Z", TOKEN,       1,    ["renewed"],   [["jam", 3], ["oil", null]]],
  ["",          99.99, 12,   true,  "2025-07-04T18:00:00.000Z", null,        2,    [],            [["Tea", 1]]],
  ["50% & +_?", 10.5,  null, null,  "2024-02-01T23:59:59.999Z", null,        null, ["old"],       []],
  ["Émile",     7,     2,    false, "2024-02-02T00:00:00.000Z", null,        1,    ["new"],       [["oil", 9], ["tea", 9]]],
] as const;

export const ORDERS = TABLE.map(
  ([customer, total, qty, paid, placed, token, shop, tags, lines], index) => ({
    id: index + 1,
    customer: customer as string | null,
    total: total as number | null,
    qty: qty as number | null,
    paid: paid as boolean | null,
    placed: placed === null ? null : new Date(placed),
    token: token as string | null,
    serial: index === 0 ? 9007199254740993n : BigInt(index + 1),
    secret: `pin ${8 - index}`,
    shop: shop === null ? null : SHOPS[shop - 1],
    tags: [...tags] as string[],
    lines: lines.map(([sku, count], place) => ({
      id: (index + 1) * 10 + place,
      sku: sku as string | null,
      qty: count as number | null,
      cost: 1,
    })),
  }),
);

export type Order = (typeof ORDERS)[number];

export const ALLOWED = [
  ...["id", "customer", "total", "qty", "paid", "placed", "token", "serial", "tags"],
  ...["shop.city", "lines.sku", "lines.qty", "lines.length"],
];

/** It declares no types, as an endpoint over a table need not. */
export const apiWith = (rules = {}) =>
  Query.of({ allow: ALLOWED, defaultOrder: "id", allowTotals: true, ...rules });

export const api = apiWith();

/** A request as a client sends it. */
export const urlOf = (options: Record<string, string | number>) =>
  `/orders?${new URLSearchParams(options as Record<string, string>)}`;
