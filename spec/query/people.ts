// The rows that the specs of queries share, in memory and on SQL.
import type { Query } from "truelinq/query";

export interface Order {
  total: number | null;
  status: string;
  lines: { quantity: number }[];
}

export interface Person {
  id: number;
  name: string | null;
  age: number | null;
  active: boolean | null;
  born: Date | null;
  balance: bigint | null;
  address: { city: string | null; zip: string | null };
  orders: Order[];
}

const order = (total: number | null, status: string, ...quantities: number[]): Order => ({
  total,
  status,
  lines: quantities.map((quantity) => ({ quantity })),
});

// prettier-ignore
const table = [
  [1, "Ann", 41, true, "1985-03-01", 9007199254740993n, "Oslo", "0150", [order(50, "open", 1, 2), order(200, "paid", 9)]],
  [2, "bob", 17, false, "2009-07-15", -5n, "Rome", "00100", [order(20, "paid")]],
  [3, "Cy", null, null, null, null, null, null, []],
  [4, "Dana", 30, true, "1996-01-31", 0n, "Oslo", "0151", [order(null, "open", 3)]],
  [5, null, 30, false, "1996-01-31", 9007199254740992n, "Bern", null, [order(300, "paid", 1)]],
] as const;

export const people: Person[] = table.map(
  ([id, name, age, active, born, balance, city, zip, orders]) => ({
    id,
    name,
    age,
    active,
    born: born === null ? null : new Date(born),
    balance,
    address: { city, zip },
    orders: [...orders],
  }),
);

/** The ids of the people that a query gives. */
export function idsOf<R, F>(query: Query<Person, R, F>): unknown[] {
  return [...query.run(people)].map((row) => (row as Person).id);
}
