// Reads columns and collations from PostgreSQL's catalog.
import { sql } from "kysely";
import type { Database, Sql } from "../dialects/sql.js";
import { ask, namesInRows, selectFromNulls, type StoredTable } from "./catalog.js";
import type { Collations, ColumnSchema, Storage } from "./storage.js";

/** A type, or one of those beneath it: a domain's base, an array's element. */
interface Layer {
  readonly name: string;
  readonly isArray: boolean;
  readonly isDomain: boolean;
  readonly modifier: number;
  readonly labels: string[] | null;
}

interface Attribute {
  readonly name: string;
  readonly nullable: boolean;
  readonly indexed: boolean;
  readonly isLoose: boolean;
  readonly layers: Layer[];
}

/** Whether the driver takes each type that has no zone for local time. */
interface Zones {
  readonly day: boolean;
  readonly "wall time": boolean;
}

const KINDS = new Map(
  Object.entries({
    text: "text",
    varchar: "text",
    bpchar: "loose text",
    citext: "loose text",
    uuid: "uuid",
    inet: "inet",
    int2: "integer",
    int4: "integer",
    int8: "bigint",
    float4: "real",
    float8: "double",
    money: "money",
    bool: "boolean",
    json: "json",
    jsonb: "jsonb",
    bytea: "binary",
    timestamptz: "instant",
  } as const),
);

/** A double spells every decimal of up to this many digits. */
const SHORT_DIGITS = 15;

export async function postgresColumns(
  db: Database,
  table: string,
  stored: StoredTable,
): Promise<ColumnSchema[]> {
  const zones = await readZones(db);
  const attributes = stored.isCommon ? await ofCommonTable(db, table) : await ofTable(db, stored);
  if (attributes.length === 0) return [];
  const given = attributes.map(({ name }) => name);
  const names = stored.isCommon ? given : await namesInRows(db, given);
  return attributes.map(({ name, nullable, indexed, isLoose, layers }, place) => ({
    name: names[place],
    storedName: stored.isCommon ? undefined : name,
    storage: storageOf(layers, isLoose, zones),
    nullable,
    indexed,
  }));
}

export async function postgresCollations(db: Database): Promise<Collations> {
  // The catalog's column for the locale has had three names.
  const rows = await ask<{ name: string; locale: string }>(
    db,
    sql`select collname as name, coalesce(to_jsonb(c) ->> 'colllocale',
          to_jsonb(c) ->> 'colliculocale', collcollate) as locale
        from pg_catalog.pg_collation c
        where collprovider = 'i' and collisdeterministic and pg_collation_is_visible(oid)
          and to_jsonb(c) ->> 'collicurules' is null
        order by oid desc`,
  );
  return new Map(rows.map(({ name, locale }) => [locale.toLowerCase().replaceAll("_", "-"), name]));
}

function ofTable(db: Database, { schema, name }: StoredTable): Promise<Attribute[]> {
  const parts = schema === undefined ? [name] : [schema, name];
  const path = parts.map((part) => `"${part.replaceAll('"', '""')}"`).join(".");
  // The indexes of a view, of a foreign table and of a partition lie out of sight.
  return askAttributes(
    db,
    sql`select json_build_object(
          'name', a.attname,
          'nullable', not a.attnotnull,
          'indexed', c.relkind not in ('r', 'm') or exists (
            select from pg_catalog.pg_index i
            join pg_catalog.pg_class x on x.oid = i.indexrelid
            join pg_catalog.pg_am m on m.oid = x.relam
            where i.indrelid = c.oid and m.amname = 'btree'
              and a.attnum = any (i.indkey[0:i.indnkeyatts - 1])),
          'isLoose', exists (
            select from pg_catalog.pg_collation where oid = a.attcollation and not collisdeterministic),
          'layers', ${layersOf(sql`a.atttypid`, sql`a.atttypmod`)}) as attribute
        from pg_catalog.pg_attribute a join pg_catalog.pg_class c on c.oid = a.attrelid
        where c.oid = to_regclass(${path}) and a.attnum > 0 and not a.attisdropped
        order by a.attnum`,
  );
}

async function ofCommonTable(db: Database, table: string): Promise<Attribute[]> {
  const names = Object.keys(await selectFromNulls(db, table));
  const terms = names.map(
    (name) => sql`cast(cast(pg_typeof(${sql.id("t", name)}) as oid) as text)`,
  );
  const types = Object.values(await selectFromNulls(db, table, terms));
  const attributes = await askAttributes(
    db,
    sql`select json_build_object('nullable', true, 'indexed', true, 'isLoose', false,
          'layers', ${layersOf(sql`cast(a.type as oid)`, sql`-1`)}) as attribute
        from unnest(string_to_array(${types.join()}, ',')) with ordinality as a(type, place)
        order by a.place`,
  );
  return attributes.map((attribute, place) => ({ ...attribute, name: names[place] }));
}

/** As text, so that it does not matter how the driver was told to read JSON. */
async function askAttributes(db: Database, query: Sql): Promise<Attribute[]> {
  const texts = sql`select cast(attribute as text) as text from (${query}) as attributes`;
  const rows = await ask<{ text: string }>(db, texts);
  return rows.map(({ text }) => JSON.parse(text) as Attribute);
}

function layersOf(type: Sql, modifier: Sql): Sql {
  return sql`(
    with recursive layer(depth, type, modifier) as (
      select 0, ${type}, ${modifier}
      union all
      select depth + 1, case t.typtype when 'd' then t.typbasetype else t.typelem end,
        greatest(modifier, t.typtypmod)
      from layer join pg_catalog.pg_type t on t.oid = layer.type
      where t.typtype = 'd' or t.typcategory = 'A')
    select json_agg(json_build_object(
      'name', t.typname, 'isDomain', t.typtype = 'd', 'isArray', t.typcategory = 'A',
      'modifier', modifier,
      'labels', (select json_agg(enumlabel) from pg_catalog.pg_enum where enumtypid = t.oid))
      order by depth)
    from layer join pg_catalog.pg_type t on t.oid = layer.type)`;
}

function storageOf([layer, ...beneath]: readonly Layer[], isLoose: boolean, zones: Zones): Storage {
  if (layer.isDomain) return storageOf(beneath, isLoose, zones);
  // The catalog's vectors count as arrays, but have a text of their own.
  if (layer.isArray && layer.name.startsWith("_")) {
    return { kind: "array", element: storageOf(beneath, isLoose, zones) };
  }
  if (layer.labels) return { kind: "enum", labels: layer.labels };
  if (isLoose) return { kind: "loose text" };
  if (layer.name === "numeric") {
    // The modifier holds the precision in its upper half, and is -1 if there is none.
    const precision = (layer.modifier - 4) >> 16;
    return { kind: "numeric", isShort: precision > 0 && precision <= SHORT_DIGITS };
  }
  if (layer.name === "date" || layer.name === "timestamp") {
    const kind = layer.name === "date" ? "day" : "wall time";
    return { kind, isLocal: zones[kind] };
  }
  return { kind: KINDS.get(layer.name) ?? "other" };
}

/** `pg` takes both types for local time, PGlite only a timestamp, and either can be told not to. */
async function readZones(db: Database): Promise<Zones> {
  const samples = await ask<{ day: unknown; time: unknown }>(
    db,
    sql`select day, cast(day as timestamp) as time
        from (values (date '2001-01-01'), (date '2001-07-01')) as days(day)`,
  );
  const isLocal = (value: unknown): boolean =>
    value instanceof Date && value.getHours() === 0 && value.getMinutes() === 0;
  return {
    day: samples.every(({ day }) => isLocal(day)),
    "wall time": samples.every(({ time }) => isLocal(time)),
  };
}
