// Paths are checked against the types that the ORMs give their entities.
import type { Collection, Ref } from "@mikro-orm/core";
import type { HydratedDocument, Types } from "mongoose";
import type { InferAttributes, Model, NonAttribute } from "sequelize";
import { Query } from "truelinq/query";

interface Account {
  _id: Types.ObjectId;
  name: string;
  blocked: Types.ObjectId[];
  balance: Types.Decimal128;
}
declare const id: Types.ObjectId;

Query.of<HydratedDocument<Account>>({
  allow: "*",
  scope: { not: { path: "blocked", op: "contains", value: id } },
})
  .where("_id", "in", [id])
  .where("balance", ">", 10)
  .where("blocked", "contains", "65f0")
  .groupBy(["name"], { total: { sum: "balance" } });

interface Author {
  name: string;
  books: Collection<{ title: string; author: Author; editor: Ref<Author> }>;
}
const authors = Query.of<Author>({ allow: ["name", "books.title"] })
  .search("dune", ["books.title"])
  .where({ path: "books", any: { path: "title", op: "=", value: "Dune" } });
export const title: string = authors.select("books.title").run([]).first().books[0].title;
// @ts-expect-error a typo below a Collection
authors.select("books.titel");

declare class Order extends Model<InferAttributes<Order>> {
  total: number;
  lines?: NonAttribute<{ sku: string }[]>;
}
Query.of<Order>({ allow: ["total", "lines.sku"] }).where("total", ">", 1);
