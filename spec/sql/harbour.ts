// Ships in four tables, with parent rows, child lists and an operator of their own.
import fc from "fast-check";
import { sql } from "kysely";
import type { SqlOptions } from "truelinq/sql";
import { execute, type Db } from "./engines.js";

// These are in the same order by code point as by Unicode's collation, so every engine agrees.
export const TEXTS = ["", "a", "ab", "b", "ba"];
export const NUMBERS = [-3, 0, 1, 2, 6];
export const PRICES = [0.1, 0.2, 19.99];

const lands = [
  { id: 1, name: "a" },
  { id: 2, name: null },
];
const ports = [
  { id: 1, code: "ab", landId: 1 },
  { id: 2, code: null, landId: 2 },
  { id: 3, code: "b", landId: null },
];

const orNull = <T>(values: T[]) => fc.constantFrom(...values, null);
const portId = orNull([1, 2, 3, 99]);
const ship = fc.record({
  name: orNull(TEXTS),
  crew: orNull(NUMBERS),
  price: orNull(PRICES),
  portId,
  pets: fc.array(fc.record({ name: orNull(TEXTS), homeId: portId }), { maxLength: 3 }),
});
const drawn = fc.sample(ship, { seed: 15, numRuns: 30 }).map((row, id) => ({ id, ...row }));

function portOf(id: number | null) {
  const port = ports.find((each) => each.id === id);
  return port ? { ...port, land: lands.find((land) => land.id === port.landId) ?? null } : null;
}

/** The ships as memory holds them. */
export const ships = drawn.map((row) => ({
  ...row,
  port: portOf(row.portId),
  pets: row.pets.map((pet) => ({ ...pet, home: portOf(pet.homeId) })),
}));

export type Ship = (typeof ships)[number];

const port = { table: "port", references: { land: { table: "land", foreignKey: "landId" } } };

/** For a database with Kysely's `CamelCasePlugin`. */
export const OPTIONS = {
  references: { port: { ...port, foreignKey: "portId" } },
  relations: {
    pets: {
      table: "shipPet",
      foreignKey: "shipId",
      references: { home: { ...port, foreignKey: "homeId" } },
    },
  },
  operators: {
    multipleOf: (column, value) => sql`${column} % ${value} = 0`,
    noneOf: (column, values) => sql`${column} not in (${values})`,
  },
} satisfies SqlOptions;

export const OPERATORS = {
  multipleOf: (held: number, value: number) => held % value === 0,
  noneOf: (held: unknown, values: unknown[]) => !values.includes(held),
};

export async function storeShips(db: Db): Promise<void> {
  await execute(
    db,
    "create table land (id integer primary key, name text)",
    "create table port (id integer primary key, code text, land_id integer)",
    "create table ship (id integer primary key, name text, crew integer, price numeric(8, 2), port_id integer)",
    "create table ship_pet (ship_id integer, name text, home_id integer)",
  );
  const tables = {
    land: lands,
    port: ports,
    ship: drawn.map((row) => ({ ...row, pets: undefined })),
    shipPet: drawn.flatMap(({ id, pets }) => pets.map((pet) => ({ ...pet, shipId: id }))),
  };
  for (const [name, rows] of Object.entries(tables))
    await db.insertInto(name).values(rows).execute();
}
