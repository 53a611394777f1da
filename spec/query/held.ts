// Asks about rows that each hold one value, and answers with the values' places.
import { Query } from "truelinq/query";

export const open = Query.of({ allow: "*" });

/** The shape of bson's ObjectId. */
export class Id {
  readonly _bsontype = "ObjectId";
  constructor(readonly hex: string) {}
  toHexString() {
    return this.hex;
  }
}

export function placesOf(query: Query<unknown>, held: readonly unknown[]): number[] {
  const rows = held.map((x, place) => ({ x, place }));
  return [...query.run(rows)].map((row) => (row as { place: number }).place);
}

export function kept(held: readonly unknown[], op: string, value: unknown, options?: object) {
  return placesOf(open.where("x", op as "=", value as never, options), held);
}

export function sorted(held: readonly unknown[], how?: object) {
  return placesOf(open.orderBy("x", how), held);
}
