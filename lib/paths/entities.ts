// What ORMs keep in an entity besides its fields. Each is known by its marks, not by an import.
// TypeORM's entities have no mark, and need none: they are ordinary instances.
import { isFunction, isObject, type Members } from "../values.js";

/** How to tell an entity's data from its ORM's workings. */
export interface Orm {
  /** The fields that the entity would show as JSON, with no getter that computes from others. */
  fieldsOf(entity: Members): string[];
  /** Whether a name leads to the ORM itself, and so to other rows and to the connection. */
  isInternal(entity: Members, name: string): boolean;
  /** Whether a field that reads as undefined was merely not fetched. */
  isUnloaded(entity: Members, name: string): boolean;
}

const MONGOOSE_INTERNALS = /^(?:\$|__(?!v$)|(?:db|collection|schema|base|discriminators|errors)$)/;

const MONGOOSE: Orm = {
  fieldsOf(document) {
    const populated = namesIn(document.$$populatedVirtuals);
    return [...shownOf(document, namesIn(document._doc)), ...populated];
  },
  isInternal: (document, name) =>
    MONGOOSE_INTERNALS.test(name) && !namesIn(document._doc).includes(name),
  isUnloaded(document, name) {
    const isNested = document.$__isNested === true;
    const path = isNested ? `${String(at(document, "$__", "nestedPath"))}.${name}` : name;
    const owner = isNested ? (Object.getPrototypeOf(document) as Members) : document;
    const isField = call(owner.$__schema, "pathType", path) !== "adhocOrUndefined";
    return isField && call(owner, "isSelected", path) === false;
  },
};

const SEQUELIZE_INTERNALS = [
  "_previousDataValues",
  "_options",
  "_changed",
  "sequelize",
  "rawAttributes",
];

const SEQUELIZE: Orm = {
  fieldsOf: (row) => shownOf(row, namesIn(row.dataValues)),
  isInternal: (_, name) => SEQUELIZE_INTERNALS.includes(name),
  isUnloaded(row, name) {
    if (namesIn(at(row, "constructor", "associations")).includes(name)) return true;
    const wasFetched = Array.isArray(at(row, "_options", "attributes"));
    const isColumn = namesIn(at(row, "constructor", "tableAttributes")).includes(name);
    return wasFetched && isColumn && !namesIn(row.dataValues).includes(name);
  },
};

const MIKRO_ORM: Orm = {
  fieldsOf(entity) {
    const properties = (at(entity, "__meta", "props") ?? []) as Members[];
    return properties
      .filter(({ hidden, getter, setter }) => !hidden && (!getter || setter))
      .map(({ name }) => String(name))
      .filter((name) => call(entity[name], "isInitialized") !== false || isReference(entity[name]));
  },
  isInternal: (entity, name) => name.startsWith("__") && !at(entity, "__meta", "properties", name),
  isUnloaded(entity, name) {
    const state = entity.__helper;
    if (!at(entity, "__meta", "properties", name)) return false;
    if (at(state, "__initialized") === false) return true;
    const loaded = at(state, "__loadedProperties");
    return Number(at(loaded, "size")) > 0 && call(loaded, "has", name) === false;
  },
};

/** The ORM that `value` is an entity of. A copy made by spreading one counts too. */
export function entityOf(value: Members): Orm | undefined {
  if (isObject(value.$__)) return MONGOOSE;
  if (isObject(value.dataValues) && isObject(value._previousDataValues)) return SEQUELIZE;
  return value.__entity === true ? MIKRO_ORM : undefined;
}

/** Whether a name is that of the object in which an ORM keeps an entity's fields. */
export function isInnerCopy(name: string): boolean {
  return name === "_doc" || name === "dataValues";
}

/** MikroORM's `Collection`, whose own `items` and `owner` must not hide those of its elements. */
export function isOrmCollection(value: Members): boolean {
  return isFunction(value.getItems) && isFunction(value.isInitialized);
}

/** The entity inside MikroORM's `Ref`, and any other value as it is. */
export function unwrap(value: unknown): unknown {
  return isReference(value) ? call(value, "unwrap") : value;
}

function isReference(value: unknown): boolean {
  return isObject(value) && value.__reference === true;
}

/** An application hides a field by leaving it out of `toJSON`, and often renames the id there. */
function shownOf(entity: Members, names: string[]): string[] {
  const json = call(entity, "toJSON");
  if (!isObject(json)) return names;
  const renamedId = "id" in json && !names.includes("id") ? ["id"] : [];
  return [...names.filter((name) => name in json), ...renamedId];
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
