// A table with an entry for every path of a row, which a new kind of path must not leave incomplete.
import { Query, type Criterion, type Path } from "truelinq/query";

interface Order {
  id: number;
  placed: Date;
}

export const widths: Record<Path<Order>, number> = { id: 40, placed: 120 };

export const allowing = (allow: Path<Order>[]) => Query.of<Order>({ allow });
export const missing = (path: Path<Order>) =>
  Query.of<Order>().where({ path, op: "=", value: null });

export function listing<T>(allow: Path<T>[]): Query<T> {
  return Query.of<T>({ allow }) as Query<T>;
}
export function isNull<T>(path: Path<T>): Criterion<T> {
  return { path, op: "=", value: null };
}
