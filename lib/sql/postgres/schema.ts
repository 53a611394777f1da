// Reads columns and collations from PostgreSQL's catalog.
import { sql } from "kysely";
import type { Database, Sql } from "../dialect/sql.js";
import { ask, namesInRows, selectFromNulls, type StoredTable } from "../schema/catalog.js";
import type { Collations, Storage, TableSchema } from "../schema/storage.js";

/** A type, or one of those beneath it: a domain's base, an array's element. */
interface Layer {
  readonly name: string;
  /** Its name with its schema, as SQL spells it. */
  readonly fullName: string;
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

export async function readSchema(
  db: Database,
  table: string,
  stored: StoredTable,
): Promise<TableSchema> {
  const zones = await readZones(db);
  const attributes = stored.isCommon ? await ofCommonTable(db, table) : await ofTable(db, stored);
  if (attributes.length === 0) return { columns: [], uniqueKeys: [] };
  const given = attributes.map(({ name }) => name);
  const names = stored.isCommon ? given : await namesInRows(db, given);
  const columns = attributes.map(({ name, nullable, indexed, isLoose, layers }, place) => ({
    name: names[place],
    storedName: stored.isCommon ? undefined : name,
    storage: storageOf(layers, isLoose, zones),
    nullable,
    indexed,
  }));
  return { columns, uniqueKeys: stored.isCommon ? [] : await uniqueKeysOf(db, stored) };
}

export async function readCollations(db: Database): Promise<Collations> {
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

function identifierOf({ schema, name }: StoredTable): Sql {
  const parts = schema === undefined ? [name] : [schema, name];
  return sql`to_regclass(${parts.map((part) => `"${part.replaceAll('"', '""')}"`).join(".")})`;
}

function ofTable(db: Database, table: StoredTable): Promise<Attribute[]> {
  return askJson<Attribute>(
    db,
    sql`select json_build_object(
          'name', a.attname,
          'nullable', not a.attnotnull,
          'indexed', ${IS_INDEXED},
          'isLoose', exists (
            select from pg_catalog.pg_collation where oid = a.attcollation and not collisdeterministic),
          'layers', ${layersOf(sql`a.atttypid`, sql`a.atttypmod`)}) as answer
        from pg_catalog.pg_attribute a join pg_catalog.pg_class c on c.oid = a.attrelid
        where c.oid = ${identifierOf(table)} and a.attnum > 0 and not a.attisdropped
        order by a.attnum`,
  );
}

/** The indexes of a view and of a foreign table lie out of sight, so they are taken to have one. */
const IS_INDEXED = sql`exists (
  select from pg_catalog.pg_class part
  where (part.oid = c.oid or part.oid in (select relid from pg_partition_tree(c.oid)))
    and (part.relkind not in ('r', 'm', 'p') or exists (
      select from pg_catalog.pg_index i
      join pg_catalog.pg_class x on x.oid = i.indexrelid
      join pg_catalog.pg_am m on m.oid = x.relam
      join pg_catalog.pg_attribute own on own.attrelid = part.oid and own.attname = a.attname
      where i.indrelid = part.oid and m.amname = 'btree'
        and own.attnum = any (i.indkey[0:i.indnkeyatts - 1]))))`;

function uniqueKeysOf(db: Database, table: StoredTable): Promise<string[][]> {
  return askJson<string[]>(
    db,
    sql`select json_agg(a.attname order by array_position(i.indkey[0:], a.attnum)) as answer
        from pg_catalog.pg_index i join pg_catalog.pg_attribute a
          on a.attrelid = i.indrelid and a.attnum = any (i.indkey[0:i.indnkeyatts - 1])
        where i.indrelid = ${identifierOf(table)} and i.indisunique and i.indexprs is null
        group by i.indexrelid, i.indisprimary order by i.indisprimary desc, i.indexrelid`,
  );
}

async function ofCommonTable(db: Database, table: string): Promise<Attribute[]> {
  const names = Object.keys(await selectFromNulls(db, table));
  const terms = names.map(
    (name) => sql`cast(cast(pg_typeof(${sql.id("t", name)}) as oid) as text)`,
  );
  const types = Object.values(await selectFromNulls(db, table, terms));
  const attributes = await askJson<Attribute>(
    db,
    sql`select json_build_object('nullable', true, 'indexed', true, 'isLoose', false,
          'layers', ${layersOf(sql`cast(a.type as oid)`, sql`-1`)}) as answer
        from unnest(string_to_array(${types.join()}, ',')) with ordinality as a(type, place)
        order by a.place`,
  );
  return attributes.map((attribute, place) => ({ ...attribute, name: names[place] }));
}

/** As text, so that it does not matter how the driver was told to read JSON. */
async function askJson<Row>(db: Database, query: Sql): Promise<Row[]> {
  const texts = sql`select cast(answer as text) as text from (${query}) as answers`;
  const rows = await ask<{ text: string }>(db, texts);
  return rows.map(({ text }) => JSON.parse(text) as Row);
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
      'name', t.typname, 'fullName', format('%s.%I', cast(t.typnamespace as regnamespace), t.typname),
      'isDomain', t.typtype = 'd', 'isArray', t.typcategory = 'A',
      'modifier', modifier,
      'labels', (select json_agg(enumlabel) from pg_catalog.pg_enum where enumtypid = t.oid))
      order by depth)
    from layer join pg_catalog.pg_type t on t.oid = layer.type)`;
}

function storageOf([layer, ...beneath]: readonly Layer[], isLoose: boolean, zones: Zones): Storage {
  if (layer.isDomain) {
    const base = storageOf(beneath, isLoose, zones);
    return base.kind === "enum" ? { ...base, baseType: beneath.at(-1)!.fullName } : base;
  }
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
  // Under another `DateStyle` than ISO, `pg` gives null for what it would take for local time.
  const isLocal = (value: unknown): boolean =>
    value === null || (value instanceof Date && value.getHours() === 0 && value.getMinutes() === 0);
  return {
    day: samples.every(({ day }) => isLocal(day)),
    "wall time": samples.every(({ time }) => isLocal(time)),
  };
}
