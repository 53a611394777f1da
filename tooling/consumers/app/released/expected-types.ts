// Type arguments that are inferred from where the result goes.
import { Comparer, Dictionary, Enumerable, from, HashSet } from "truelinq";
import type { Grouping, Lookup, OrderedEnumerable } from "truelinq";
import { fromAsync, type AsyncEnumerable } from "truelinq/async";

type Status = "open" | "paid";

interface Order {
  id: number;
  status: Status;
  total: number;
}

declare const orders: readonly Order[];

export const none: Enumerable<Order> = Enumerable.empty();
export const fromNothing: Enumerable<Order> = from([]);
export const statuses: Enumerable<Status> = from(["open", "paid"]);
export const literals: Enumerable<Order> = from([{ id: 1, status: "open", total: 5 }]);
export const pairs: Enumerable<[number, Status]> = from(orders).select((o) => [o.id, o.status]);
export const repeated: Enumerable<Status> = Enumerable.repeat("open", 3);
export const arriving: AsyncEnumerable<Status> = fromAsync(["open", "paid"]);

export const sorted: OrderedEnumerable<Order> = from(orders).orderBy((order) => order.total);
export const groups: Grouping<Status, Order>[] = from(orders)
  .groupBy((order) => order.status)
  .toArray();
export const lookup: Lookup<Status, Order> = from(orders).toLookup((order) => order.status);
export const byId: Map<number, Order> = from(orders).toDictionary((order) => order.id);
export const seen: Set<Status> = statuses.toHashSet();

export const index: Dictionary<number, Order> = new Dictionary();
export const tags: HashSet<string> = new HashSet();
export const byTotal: Comparer<Order> = Comparer.by((order) => order.total);

export function firstPage<T>(rows: Iterable<T>, size: number): T[] {
  return from(rows).take(size).toArray();
}
