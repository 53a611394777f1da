import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { ENGINES } from "./engines.js";

const load = (name: string) => import(pathToFileURL(`examples/countries-server/${name}.ts`).href);

const originOf = (server: Server) => `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

/** The codes of a page, and of all that follow it. */
async function follow(server: Server, link?: string): Promise<string[]> {
  if (link === undefined) return [];
  const body = await (await fetch(originOf(server) + link)).json();
  return [
    ...body.value.map(({ code }) => code),
    ...(await follow(server, body["@odata.nextLink"])),
  ];
}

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
        const response = await fetch(originOf(server) + target, { method });
        return { status: response.status, text: await response.text() };
      });
      const [array, postgres] = await Promise.all(answers);
      expect(postgres, target).to.eql(array);
      return { status: array.status, ...JSON.parse(array.text) };
    }

    it("gives the largest countries first", async () => {
      const { value } = await get("/countries?$orderby=area desc&$select=name/common&$top=2");
      expect(value).to.eql([{ name: { common: "Russia" } }, { name: { common: "Canada" } }]);
    });

    it("links to every country once, in the same order from both stores", async () => {
      for (const order of ["capital desc", "Region,landlocked desc,name/official"]) {
        const first = `/countries?$orderby=${order}&$count=true`;
        const [array, postgres] = await Promise.all(servers.map((server) => follow(server, first)));
        expect(postgres).to.eql(array);
        const { "@odata.count": count } = await get(`${first}&$top=0`);
        expect([array.length, new Set(array).size]).to.eql([count, count]);
        expect(count).to.be.above(190);
      }
    });

    it("searches within its scope", async () => {
      expect((await get("/countries?$search=OSLO&$select=code")).value).to.eql([{ code: "NOR" }]);
      expect((await get("/countries?$search=greenland")).value).to.eql([]);
    });

    it("reports totals by the fields that the client names", async () => {
      const { value } = await get(
        "/countries?$apply=groupby((region),aggregate($count as countries))&$orderby=countries desc",
      );
      expect(value).to.have.length(5);
      expect(value[0]).to.eql({ region: "Africa", countries: 54 });
      expect(
        (await get("/countries?$apply=search(oslo)/aggregate(area with sum as area)")).value,
      ).to.eql([{ area: 323802 }]);
    });

    it("answers bad requests with their cause", async () => {
      for (const search of [
        "$orderby=independent",
        "$apply=groupby((independent))",
        "$select=name/",
        "$top=51",
        "$skiptoken=x",
      ]) {
        expect(await get(`/countries?${search}`)).to.include({ status: 400 });
      }
      expect((await get("/countries?$orderby=gdp")).error.message).to.contain(
        "Allowed fields: code, name.common",
      );
      expect(await get("/package.json")).to.include({ status: 404 });
      expect(await get("/countries", "POST")).to.include({ status: 405 });
    });
  });
}
