// What ORMs keep in an entity besides its fields. Each is known by its marks, not by an import.
// TypeORM's entities have no mark, and need none: they are ordinary instances.
import { isFunction, isObject, type Members } from "../values.js";

/** The members by which an object stands for a row, in memory and on SQL. `$oid` is MongoDB's JSON. */
export const ID_NAMES: readonly string[] = ["_id", "id", "$oid"];

/** How to tell an entity's data from its ORM's workings. */
export interface Orm {
  /** Whether the ORM computes a name from the entity's other fields. */
  isVirtual(entity: Members, name: string): boolean;
  /** The field that the entity's JSON shows under another name. */
  fieldShownAs?(entity: Members, key: string): string | undefined;
  /** The object in which it keeps the fields, some of which may have no property of their own. */
  storeOf(entity: Members): unknown;
  /** Whether a name leads to the ORM itself, and so to other rows and to the connection. */
  isInternal(entity: Members, name: string): boolean;
  /** Whether a field that reads as undefined was merely not fetched. */
  isUnloaded(entity: Members, name: string): boolean;
}

const MONGOOSE_INTERNALS = /^(?:\$|__(?!v$)|(?:db|collection|schema|base|discriminators|errors)$)/;

const MONGOOSE: Orm = {
  isVirtual(document, name) {
    const virtual = virtualOf(document, name);
    return name !== "id" && virtual !== undefined && !isRelation(virtual);
  },
  // A nested object shares the workings of its whole document, `_doc` included.
  storeOf: (document) => at(document._doc, ...nestingOf(document)),
  isInternal(document, name) {
    if (name === "_doc") return nestingOf(document).length > 0;
    return MONGOOSE_INTERNALS.test(name) && !namesIn(MONGOOSE.storeOf(document)).includes(name);
  },
  isUnloaded(document, name) {
    const path = [...nestingOf(document), name].join(".");
    const isField = call(document.$__schema, "pathType", path) !== "adhocOrUndefined";
    if (isField && call(document, "isSelected", path) === false) return true;
    return isRelation(virtualOf(document, name));
  },
};

function virtualOf(document: Members, name: string): unknown {
  const path = [...nestingOf(document), name].join(".");
  return call(document.$__schema, "virtualpath", path) ?? undefined;
}

function isRelation(virtual: unknown): boolean {
  return at(virtual, "options", "localField") !== undefined;
}

/** The path of a nested object in its document, which keeps them all by their paths. */
function nestingOf(document: Members): string[] {
  if (!document.$__isNested) return [];
  const nested = at(document, "$__", "getters");
  return String(namesIn(nested).find((path) => at(nested, path) === document)).split(".");
}

const SEQUELIZE_INTERNALS = [
  "_previousDataValues",
  "_options",
  "_changed",
  "sequelize",
  "rawAttributes",
];

const SEQUELIZE: Orm = {
  isVirtual: (row, name) =>
    isFunction(at(row, "_customGetters", name)) && !at(row, "constructor", "tableAttributes", name),
  storeOf: (row) => row.dataValues,
  isInternal: (_, name) => SEQUELIZE_INTERNALS.includes(name),
  isUnloaded(row, name) {
    if (namesIn(at(row, "constructor", "associations")).includes(name)) return true;
    const wasFetched = Array.isArray(at(row, "_options", "attributes"));
    const isColumn = namesIn(at(row, "constructor", "tableAttributes")).includes(name);
    return wasFetched && isColumn && !namesIn(row.dataValues).includes(name);
  },
};

const MIKRO_ORM: Orm = {
  isVirtual(entity, name) {
    const property = at(entity, "__meta", "properties", name);
    return Boolean(at(property, "getter")) && !at(property, "setter");
  },
  fieldShownAs(entity, key) {
    const properties = (at(entity, "__meta", "props") ?? []) as Members[];
    return properties.find(({ serializedName }) => serializedName === key)?.name as
      string | undefined;
  },
  storeOf: () => undefined,
  isInternal: (entity, name) => name.startsWith("__") && !at(entity, "__meta", "properties", name),
  isUnloaded(entity, name) {
    const state = entity.__helper;
    if (!at(entity, "__meta", "properties", name)) return false;
    if (at(state, "__initialized") === false) return true;
    const loaded = at(state, "__loadedProperties");
    return Number(at(loaded, "size")) > 0 && call(loaded, "has", name) === false;
  },
};

const OBJECTION: Orm = {
  isVirtual(model, name) {
    const virtuals = at(model, "constructor", "virtualAttributes");
    return Array.isArray(virtuals) && virtuals.includes(name);
  },
  storeOf: () => undefined,
  isInternal: () => false,
  isUnloaded: () => false,
};

/** The ORM that `value` is an entity of. A copy made by spreading one counts too. */
export function entityOf(value: Members): Orm | undefined {
  // Rows that were made by spreading each have their own shape, on which a failed read is slow.
  const hasState = Object.hasOwn(value, "$__") || Object.hasOwn(value, "dataValues");
  if (!hasState && value.constructor === Object) return undefined;
  if (isObject(value.$__)) return MONGOOSE;
  if (isObject(value.dataValues) && isObject(value._previousDataValues)) return SEQUELIZE;
  if (isFunction(value.$formatJson)) return OBJECTION;
  return isObject(value.__meta) && "__helper" in value ? MIKRO_ORM : undefined;
}

/** Whether a name is that of the object in which an ORM keeps an entity's fields. */
export function isInnerCopy(name: string): boolean {
  return name === "_doc" || name === "dataValues";
}

/** MikroORM's `Collection`, whose own `items` and `owner` must not hide those of its elements. */
export function isOrmCollection(value: Members): boolean {
  return isFunction(value.getItems) && isFunction(value.isInitialized);
}

export function isUnloadedCollection(value: unknown): boolean {
  return isObject(value) && isOrmCollection(value) && call(value, "isInitialized") === false;
}

/** A part of a Mongoose document leads back to all of it, and what JSON shows of the part does not. */
export function detached(value: Members, json: Members): unknown {
  if (value.isMongooseBuffer) return Uint8Array.prototype.slice.call(value);
  if (value.isMongooseArray) return Array.from(value as unknown as unknown[]);
  return (value.$__parent ?? value.$__isNested) ? json : value;
}

/** The entity inside MikroORM's `Ref`, and any other value as it is. */
export function unwrap(value: unknown): unknown {
  return isReference(value) ? call(value, "unwrap") : value;
}

function isReference(value: unknown): boolean {
  if (!isObject(value) || value.constructor === Object) return false;
  return isFunction(value.unwrap) && isFunction(value.isInitialized);
}

function namesIn(value: unknown): string[] {
  return isObject(value) ? Object.keys(value) : [];
}

function at(value: unknown, ...names: string[]): unknown {
  return names.reduce((owner, name) => (owner as Members | undefined)?.[name], value);
}

function call(owner: unknown, method: string, ...args: unknown[]): unknown {
  const member = at(owner, method);
  return isFunction(member) ? Reflect.apply(member, owner, args) : undefined;
}
