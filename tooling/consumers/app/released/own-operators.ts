// Operators that are kept in variables, composed, called directly, or written by the user.
import { from, type Enumerable } from "truelinq";
import { fromAsync, type AsyncEnumerable } from "truelinq/async";
import { decimalSum, lag, pairwise, partition, rank, scan, tap } from "truelinq/operators";
import { toRecord, whereIf, window, type Operator } from "truelinq/operators";

interface Sale {
  shop: string;
  amount: number;
}

declare const sales: Sale[];

export const turnover: Operator<Sale, number> = decimalSum((sale) => sale.amount);
export const runningSum: Operator<number, Enumerable<number>> = scan((sum, n) => sum + n);
export const triples: <T>(source: Iterable<T>) => Enumerable<T[]> = window(3);

export const direct: Enumerable<[number, number]> = pairwise()([1, 2, 3]);
export const totals: number[] = [sales, sales].map(decimalSum((sale: Sale) => sale.amount));

const logged = tap<Sale>((sale) => void sale.shop);
export type Logged = ReturnType<typeof logged>;
export const asReturned: Enumerable<Sale> = null as unknown as Logged;

function both<A, B, C>(first: (input: A) => B, second: (input: B) => C): (input: A) => C {
  return (input) => second(first(input));
}
export const loggedTurnover: number = both(logged, turnover)(sales);

function everyOther<T>(): Operator<T, Enumerable<T>> {
  return (source) => from(source).where((_, index) => index % 2 === 0);
}

let step = whereIf<Sale>(true, (sale) => sale.amount > 0);
if (sales.length > 100) step = everyOther();

export const ranked: [Sale, number][] = from(sales)
  .pipe(step)
  .pipe(everyOther())
  .pipe(rank((sale) => sale.amount))
  .toArray();
export const changes: number[] = from(sales)
  .pipe(lag(1, (sale, earlier) => sale.amount - (earlier?.amount ?? 0)))
  .toArray();
export const [large, small]: [Sale[], Sale[]] = from(sales).pipe(partition((s) => s.amount > 9));
export const byShop: Sale | undefined = from(sales).pipe(toRecord((sale) => sale.shop))["north"];

function batches<T>(source: AsyncEnumerable<T>): AsyncEnumerable<T[]> {
  return source.chunk(100);
}
export const batched: AsyncEnumerable<Sale[]> = fromAsync(sales).pipe(batches);
export const counted: Promise<number> = fromAsync(sales).pipe((source) => source.count());
export const piped: AsyncEnumerable<string> = fromAsync(sales).pipe((source) =>
  source.selectConcurrent(async (sale) => sale.shop, 4),
);
