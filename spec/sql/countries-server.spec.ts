import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { ENGINES } from "./engines.js";

const load = (name: string) => import(pathToFileURL(`examples/countries-server/${name}.ts`).href);

for (const engine of ENGINES.filter(({ isPostgres }) => isPostgres)) {
  describe(`the countries server, over an array and over ${engine.name}`, () => {
    const servers: Server[] = [];

    before(async function () {
      this.timeout(120_000);
      const [{ serve }, { arrayStore, postgresStore }] = [await load("api"), await load("stores")];
      servers.push(await serve(arrayStore, 0));
      servers.push(await serve(await postgresStore(await engine.open()), 0));
    });

    after(() => {
      for (const server of servers) server.close().closeAllConnections();
    });

    /** The answer that both give, to the byte. */
    async function get(target: string, method = "GET") {
      const answers = servers.map(async (server) => {
        const { port } = server.address() as AddressInfo;
        const response = await fetch(`http://127.0.0.1:${port}${target}`, { method });
        return { status: response.status, text: await response.text() };
      });
      const [array, postgres] = await Promise.all(answers);
      expect(postgres, target).to.eql(array);
      return { status: array.status, ...JSON.parse(array.text) };
    }

    it("gives the largest countries first", async () => {
      const { rows } = await get("/countries?sort=-area&fields=name(common)");
      expect(rows.slice(0, 2)).to.eql([
        { name: { common: "Russia" } },
        { name: { common: "Canada" } },
      ]);
    });

    it("answers alike on every page of several orders", async () => {
      for (const search of [
        "sort=capital+desc",
        "sort=Region,-landlocked,name.official&fields=-area",
      ]) {
        const codes = new Set();
        const { total } = await get(`/countries?${search}`);
        for (let page = 1; page <= total / 10 + 2; page++) {
          for (const { code } of (await get(`/countries?${search}&page=${page}`)).rows)
            codes.add(code);
        }
        expect(codes.size).to.equal(total).and.be.above(190);
      }
    });

    it("searches within its scope", async () => {
      expect((await get("/countries?search=OSLO&fields=code")).rows).to.eql([{ code: "NOR" }]);
      expect((await get("/countries?search=greenland")).total).to.equal(0);
    });

    it("reports totals by the fields that the client names", async () => {
      const { total, rows } = await get(
        "/report?by=region&sort=-countries&fields=region,countries",
      );
      expect(total).to.equal(5);
      expect(rows[0]).to.eql({ region: "Africa", countries: 54 });
      expect((await get("/report?by=region,landlocked&sort=-totalArea")).rows).to.have.length(9);
      expect((await get("/report?search=oslo")).rows).to.eql([
        { countries: 1, totalArea: 323802, largestArea: 323802 },
      ]);
      expect(await get("/report?by=independent")).to.include({ status: 400 });
    });

    it("answers bad requests with their cause", async () => {
      for (const search of [
        "sort=independent",
        "fields=name(",
        "sort=code.length",
        "fields=area(x)",
        "page=0",
        "page=x",
      ]) {
        expect(await get(`/countries?${search}`)).to.include({ status: 400 });
      }
      expect((await get("/countries?sort=gdp")).error).to.contain(
        "Allowed fields: code, name.common",
      );
      expect(await get("/")).to.include({ status: 404 });
      expect(await get("/countries", "POST")).to.include({ status: 405 });
    });
  });
}
