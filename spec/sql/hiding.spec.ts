// What is hidden stays hidden on a database: rows outside a scope, omitted fields and near misses.
import Big from "big.js";
import { expect } from "chai";
import { Query } from "truelinq/query";
import { openSqlSource, type SqlSource } from "truelinq/sql";
import { ENGINES, execute, failureOf } from "./engines.js";

const all = Query.of({ allow: "*" });

for (const engine of ENGINES) {
  describe(`what a query hides on ${engine.name}`, () => {
    let source: SqlSource;
    const idsOf = async (query: Query<unknown>) =>
      (await source.run(query.thenBy("id").select("id"))).map((row) => (row as { id: number }).id);
    const scoped = (scope: object) => Query.of({ allow: "*", scope: scope as never });

    before(async function () {
      this.timeout(120_000);
      const db = await engine.open();
      const json = engine.isPostgres ? "jsonb" : "json";
      await execute(
        db,
        `create table clerk (id integer primary key, name text, pin text, boss_id integer,
          coach_id integer, bonus integer, hired timestamp, meta ${json})`,
        `insert into clerk values
          (1, 'Ann', 'p1', 1, 2, 5, null, '{"rank": 3, "tag": "A", "code": "3", "flag": true}'),
          (2, 'Bo', 'p2', 1, 3, null, null, '{"rank": "high", "tag": "b", "code": "4"}'),
          (3, 'Cy', 'p3', 2, 1, 7, null, '{"rank": 1, "list": [null]}')`,
        `create table memo (id integer primary key, clerk_id integer, body ${json})`,
        `insert into memo values (1, 2, '{"size": "big"}'), (2, 1, '{"size": 9}')`,
      );
      const coach = { table: "clerk", foreignKey: "coach_id" };
      source = await openSqlSource(db, "clerk", {
        references: {
          boss: { table: "clerk", foreignKey: "boss_id", references: { coach } },
          coach,
        },
        relations: { memos: { table: "memo", foreignKey: "clerk_id" } },
      });
    });

    it("lets no row outside the scope cause an error, even where the scope is the dearer test", async () => {
      const rankOver2 = { path: "meta.rank", op: ">", value: 2 } as const;
      expect(await failureOf(idsOf(all.where(rankOver2)))).to.match(/^ArgumentError/);
      const notBo = { not: { path: "memos", any: { path: "id", op: "=", value: 1 } } };
      expect(await idsOf(scoped(notBo).where(rankOver2))).to.eql([1]);
      expect(await idsOf(all.where({ or: [notBo.not, rankOver2] } as never))).to.eql([1, 2]);
    });

    it("lets no child of a hidden row cause an error", async () => {
      const large = { path: "memos", any: { path: "body.size", op: ">", value: 2 } } as const;
      expect(await idsOf(scoped({ path: "id", op: "!=", value: 2 }).where(large))).to.eql([1]);
    });

    it("tests each of two references to one table on its own row", async () => {
      const query = scoped({ path: "boss.name", op: "=", value: "Ann" });
      expect(await idsOf(query.where("coach.name", "=", "Cy"))).to.eql([2]);
    });

    it("omits a field from a row that is its own boss, and from no other boss", async () => {
      expect(await source.run(all.selectFields("boss(name,pin),-pin").orderBy("id"))).to.eql([
        { boss: { name: "Ann" } },
        { boss: { name: "Ann", pin: "p1" } },
        { boss: { name: "Bo", pin: "p2" } },
      ]);
    });

    it("omits a parent's parent, and keeps the parent", async () => {
      const query = all.selectFields("boss(name,coach.name),-boss.coach").where("id", "=", 3);
      expect(await source.run(query)).to.eql([{ boss: { name: "Bo" } }]);
    });

    const CASES: [scope: object, shown: number[]][] = [
      [{ path: "bonus", op: "not in", value: [null, 5] }, [3]],
      [{ path: "name", op: "!=", value: "ANN", ignoreCase: true }, [2, 3]],
      [{ path: "name", op: "not in", value: ["ANN", "cy"], ignoreCase: true }, [2]],
      [{ not: { path: "meta.list", op: "contains", value: null } }, [1, 2]],
      [{ path: "meta.tag", op: "=", value: "a", ignoreCase: true }, [1]],
      [{ path: "meta.tag", op: "!=", value: "A" }, [2, 3]],
      [{ path: "meta.tag", op: "in", value: ["A", null] }, [1, 3]],
      [{ path: "meta.code", op: "not in", value: [3, "3"] }, [2, 3]],
      [{ path: "meta.code", op: "!=", value: Big(3) }, [2, 3]],
      [{ path: "meta.flag", op: "!=", value: 0 }, [1, 2, 3]],
    ];
    it("shows just the rows of the scope", async () => {
      for (const [scope, shown] of CASES) {
        expect(await idsOf(scoped(scope)), JSON.stringify(scope)).to.eql(shown);
      }
    });

    it("refuses a scope that gives a value only in another type", async () => {
      for (const scope of [
        { path: "meta.flag", op: "!=", value: 1 },
        { path: "meta.flag", op: "!=", value: Big(1) },
        { path: "hired", op: "not in", value: [new Date(0), "2020-01-01"] },
      ]) {
        expect(await failureOf(idsOf(scoped(scope)))).to.match(/^InvalidOperationError/);
      }
    });

    it("keeps a null in its place under any filter that lets it through", async () => {
      const filters = [
        { path: "bonus", op: "!=", value: 0 },
        { path: "bonus", op: "not in", value: [0] },
        { path: "bonus", op: "in", value: [5, 7, null] },
        { not: { path: "bonus", op: "=", value: 0 } },
        { not: { path: "bonus", op: "<", value: 0 } },
        { not: { path: "bonus", op: "not in", value: [5, 7, null] } },
      ];
      for (const filter of filters) {
        const query = all.where(filter as never);
        expect(await idsOf(query.orderBy("bonus", { nulls: "last" }))).to.eql([1, 3, 2]);
        expect(await idsOf(query.orderBy("bonus", { nulls: "first" }))).to.eql([2, 1, 3]);
      }
    });

    it("totals only the scope's rows, where the sum of nothing is 0", async () => {
      const groups = scoped({ path: "id", op: "<", value: 3 }).groupBy(["name"], {
        paid: { sum: "bonus" },
      });
      expect(await source.run(groups.where("paid", "<", 1))).to.eql([{ name: "Bo", paid: 0 }]);
    });
  });
}
