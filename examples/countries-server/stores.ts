// The same countries in an array and in PostgreSQL.
// The data is the world-countries package (Open Database License).
import { createRequire } from "node:module";
import { sql, type Kysely } from "kysely";
import { openSqlSource, type SqlTableSource } from "truelinq/sql";
import type { Country as WorldCountry } from "world-countries";

export interface Country {
  code: string;
  name: { common: string; official: string };
  region: string;
  capital: string | null;
  area: number;
  landlocked: boolean;
  independent: boolean | null;
}

export type Store = readonly Country[] | SqlTableSource;

const world = createRequire(import.meta.url)("world-countries") as WorldCountry[];
const rows: Country[] = world.map((country) => ({
  code: country.cca3,
  name: { common: country.name.common, official: country.name.official },
  region: country.region,
  capital: country.capital[0] ?? null,
  area: country.area,
  landlocked: country.landlocked,
  independent: country.independent,
}));

export const arrayStore: Store = rows;

/** Creates and fills the table `country`. */
export async function postgresStore<DB>(db: Kysely<DB>): Promise<Store> {
  await sql`create table country (
    code text primary key, common_name text, official_name text, region text,
    capital text, area numeric, landlocked boolean, independent boolean
  )`.execute(db);
  const values = rows.map(
    ({ code, name, region, capital, area, landlocked, independent }) =>
      sql`(${sql.join([code, name.common, name.official, region, capital, area, landlocked, independent])})`,
  );
  await sql`insert into country values ${sql.join(values)}`.execute(db);

  return openSqlSource(db, "country", {
    columns: { "name.common": "common_name", "name.official": "official_name" },
  });
}
