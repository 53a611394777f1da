import { expectTypeOf } from "expect-type";
import { from, StringComparer, type Enumerable } from "truelinq";
import * as op from "truelinq/operators";

interface Sale {
  city: string;
  size: "S" | "L";
  pay: number | null;
  price: string;
  cents: bigint;
  at?: Date;
}
declare const sales: Enumerable<Sale>;

expectTypeOf(
  sales.pipe(
    op.summarize({
      n: "count",
      pay: { sum: (s) => s.pay },
      price: { sum: (s) => s.price },
      cents: { sum: (s) => s.cents },
      mean: { average: (s) => s.pay },
      mid: { median: (s) => s.pay },
      first: { min: (s) => s.at },
      last: { max: (s) => s.city },
      cities: { countDistinct: (s) => s.city },
    }),
  ),
).toEqualTypeOf<{
  n: number;
  pay: number;
  price: number;
  cents: bigint | 0;
  mean: number | null;
  mid: number | null;
  first: Date | null;
  last: string | null;
  cities: number;
}>();
// @ts-expect-error there is no such total
sales.pipe(op.summarize({ n: "size" }));
// @ts-expect-error dates cannot be added
sales.pipe(op.summarize({ n: { sum: (s) => s.at } }));
// @ts-expect-error a field is a function here
sales.pipe(op.summarize({ n: { sum: "pay" } }));

expectTypeOf(
  sales
    .pipe(op.summarizeBy((s) => s.city, { pay: { sum: (s) => s.pay } }, StringComparer.ordinal))
    .first(),
).toEqualTypeOf<[string, { pay: number }]>();
expectTypeOf(sales.pipe(op.running({ n: "count" })).first()).toEqualTypeOf<[Sale, { n: number }]>();
expectTypeOf(sales.pipe(op.moving(3, { top: { max: (s) => s.pay } })).first()).toEqualTypeOf<
  [Sale, { top: number | null }]
>();
expectTypeOf(sales.pipe(op.median((s) => s.pay))).toEqualTypeOf<number | null>();
expectTypeOf(from([1, null]).pipe(op.percentile(0.5))).toEqualTypeOf<number | null>();
// @ts-expect-error a sale is no number
sales.pipe(op.median());

// Totals and operators that are kept for later
const shared = { n: "count", pay: { sum: (s) => s.pay } } satisfies op.Totals<Sale>;
expectTypeOf(sales.pipe(op.summarize(shared))).toEqualTypeOf<{ n: number; pay: number }>();
const payOf = op.summarize({ pay: { sum: (s: Sale) => s.pay } });
expectTypeOf(payOf(sales)).toEqualTypeOf<{ pay: number }>();

const [byCity] = sales.pipe(
  op.pivot(
    (s) => s.size,
    (s) => s.city,
    { average: (s) => s.pay },
  ),
);
expectTypeOf(byCity.key).toEqualTypeOf<"S" | "L">();
expectTypeOf(byCity.Lyon).toEqualTypeOf<number | null>();
const [bySize] = sales.pipe(
  op.pivot(
    (s) => s.city,
    (s) => s.size,
    { n: "count", top: { max: (s) => s.at } },
    { columns: ["S"], keyName: "city" },
  ),
);
expectTypeOf(bySize.city).toEqualTypeOf<string>();
expectTypeOf(bySize.S.top).toEqualTypeOf<Date | null>();
expectTypeOf(bySize.L?.n).toEqualTypeOf<number | undefined>();
expectTypeOf(
  sales.pipe(
    op.pivot(
      (s) => s.city,
      (s) => s.size,
      "count",
    ),
  )[0].S,
).toEqualTypeOf<number | undefined>();
sales.pipe(
  op.pivot(
    (s) => s.city,
    // @ts-expect-error a date cannot name a column
    (s) => s.at,
    "count",
  ),
);
