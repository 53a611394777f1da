// Each query, the SQL that one would write for it by hand, and the greatest ratio that is wanted.
import { sql } from "kysely";
import { Query } from "truelinq/query";

const all = Query.of();

export const lateByDestination = all
  .where("delay", ">", 0)
  .groupBy(["dest"], { n: "count", late: { sum: "delay" }, worst: { max: "delay" } })
  .where("n", ">", 20)
  .orderBy("late", "desc")
  .take(10);

export function postgresCases(name) {
  const table = sql.table(name);
  return [
    {
      title: "The first page by primary key",
      query: all.orderBy("id").take(20),
      hand: sql`select * from ${table} order by id limit ${20}`,
      most: 2,
    },
    {
      title: "`!= null`, then an order on that column",
      query: all.where("delay", "!=", null).orderBy("delay").take(20),
      hand: sql`select * from ${table} where delay is not null order by delay limit ${20}`,
      most: 2,
    },
    {
      title: "`search`, with a trigram index",
      query: all.search("smithson", ["pilot"]),
      hand: sql`select * from ${table} where pilot ilike ${"%smithson%"}`,
      most: 2,
    },
    {
      title: "An integer column `< 10.5`",
      query: all.where("id", "<", 10.5),
      hand: sql`select * from ${table} where id <= ${10}`,
      most: 2,
    },
    {
      title: "`groupBy` with three totals",
      query: lateByDestination,
      hand: sql`select dest, count(*)::int as n, sum(delay)::int as late, max(delay) as worst
        from ${table} where delay > ${0} group by dest having count(*) > ${20}
        order by late desc, dest limit ${10}`,
      most: 1.2,
    },
  ];
}

export const SQLITE_CASES = [
  {
    title: "`startsWith` on SQLite",
    query: all.where("name", "startsWith", "abc"),
    hand: sql`select * from pilot where name glob ${"abc*"}`,
    most: 2,
  },
];
