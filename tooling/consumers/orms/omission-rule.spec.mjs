// The rule of omissions, over real entities that mask their pin, hide their hash and have a virtual.
import { EntitySchema as MikroSchema, MikroORM } from "@mikro-orm/libsql";
import { expect } from "chai";
import fc from "fast-check";
import Database from "libsql";
import mongoose from "mongoose";
import { Model } from "objection";
import { DataTypes, Model as SequelizeModel, Sequelize } from "sequelize";
import { tsImport } from "tsx/esm/api";
import { DataSource, EntitySchema } from "typeorm";
import { all } from "./library.mjs";

const { copiesOf, expectRule, omissions, RUNS, selections, sketches } = await tsImport(
  "../../../spec/query/omission-rule.ts",
  import.meta.url,
);

const KINDS = ["Person", "Firm"];
const mask = (pin) => `****${pin.slice(-4)}`;
const shown = (json) => ({ ...json, hash: undefined, pin: mask(json.pin) });
const byKind = (make) => Object.fromEntries(KINDS.map((kind) => [kind, make(kind)]));

/** A boss and an owner are people, and parts are firms, since a relation has one class. */
const RELATIONS = { boss: "Person", owner: "Person", parts: "Firm" };

/** Each gives `create(kind, fields)`, `link(entity, name, value)` and `close()`. */
const ORMS = {
  Mongoose() {
    const { ObjectId, Mixed } = mongoose.Schema.Types;
    const models = byKind((kind) => {
      const person = { type: ObjectId, ref: "RulePerson" };
      const schema = new mongoose.Schema(
        {
          id: Number,
          kind: String,
          name: String,
          pin: String,
          hash: String,
          copy: Mixed,
          other: Mixed,
          boss: person,
          owner: person,
          parts: [{ type: ObjectId, ref: "RuleFirm" }],
        },
        { toJSON: { virtuals: true, transform: (_, json) => shown(json) } },
      );
      schema.virtual("virtual").get(function () {
        return this.name;
      });
      return mongoose.model(`Rule${kind}`, schema);
    });
    return { create: (kind, fields) => new models[kind](fields) };
  },

  Sequelize() {
    const sequelize = new Sequelize({ dialect: "sqlite", dialectModule: Database });
    const { INTEGER, STRING, JSON, VIRTUAL } = DataTypes;
    const models = byKind((kind) => {
      const Entity = class extends SequelizeModel {
        toJSON() {
          return shown(super.toJSON());
        }
      };
      const virtual = {
        type: VIRTUAL,
        get() {
          return this.name;
        },
      };
      const id = { type: INTEGER, primaryKey: true };
      const columns = {
        id,
        kind: STRING,
        name: STRING,
        pin: STRING,
        hash: STRING,
        copy: JSON,
        other: JSON,
        virtual,
      };
      return Entity.init(columns, { sequelize, modelName: kind });
    });
    return {
      create: (kind, fields) => models[kind].build(fields),
      // Its own toJSON takes long to overflow the stack on one.
      refusesCycles: true,
      // As an `include` leaves it.
      link: (row, name, value) => (row[name] = row.dataValues[name] = value),
    };
  },

  async MikroORM() {
    const text = { type: "string" };
    const json = { type: "json", nullable: true };
    const person = { kind: "m:1", entity: "Person", nullable: true };
    const classes = byKind(
      (kind) =>
        ({
          [kind]: class {
            get virtual() {
              return this.name;
            }
          },
        })[kind],
    );
    const properties = () => ({
      key: { type: "number", primary: true },
      id: { type: "number" },
      kind: { ...text },
      name: { ...text },
      pin: { ...text, serializer: mask },
      hash: { ...text, hidden: true },
      virtual: { type: "method", persist: false, getter: true },
      copy: { ...json },
      other: { ...json },
      boss: { ...person },
      owner: { ...person },
      parts: { kind: "m:n", entity: "Firm", owner: true },
    });
    const entities = KINDS.map(
      (kind) => new MikroSchema({ class: classes[kind], properties: properties() }),
    );
    const orm = await MikroORM.init({ entities, dbName: ":memory:" });
    const em = orm.em.fork();
    let key = 0;
    return {
      create: (kind, fields) =>
        em.create(classes[kind], { key: ++key, ...fields }, { persist: false }),
      link: (entity, name, value) =>
        name === "parts" ? entity.parts.set(value) : (entity[name] = value),
      close: () => orm.close(),
    };
  },

  async TypeORM() {
    const classes = byKind(
      () =>
        class {
          toJSON() {
            return shown({ ...this });
          }
        },
    );
    const text = { type: String };
    const json = { type: "simple-json" };
    const columns = {
      id: { type: Number, primary: true },
      kind: text,
      name: text,
      pin: text,
      hash: text,
      copy: json,
      other: json,
    };
    const entities = KINDS.map(
      (name) => new EntitySchema({ name, tableName: name, target: classes[name], columns }),
    );
    const source = await new DataSource({ type: "sqljs", entities }).initialize();
    return {
      create: (kind, fields) => source.manager.create(classes[kind], fields),
      close: () => source.destroy(),
    };
  },

  Objection() {
    const models = byKind(
      (kind) =>
        class extends Model {
          static tableName = kind;
          static relationMappings = () => relationsOf(kind, models);
          static virtualAttributes = ["virtual"];
          get virtual() {
            return this.name;
          }
          $formatJson(json) {
            return shown(super.$formatJson(json));
          }
        },
    );
    return { create: (kind, fields) => models[kind].fromJson(fields) };
  },
};

function relationsOf(kind, models) {
  const mappings = Object.entries(RELATIONS).map(([name, target]) => {
    const relation = name === "parts" ? Model.HasManyRelation : Model.BelongsToOneRelation;
    const join = { from: `${kind}.${name}Id`, to: `${target}.id` };
    return [name, { relation, modelClass: models[target], join }];
  });
  return Object.fromEntries(mappings);
}

function build(orm, sketch) {
  const { create, link = (entity, name, value) => (entity[name] = value) } = orm;
  const make = (part, kind, row) => {
    const self = create(kind, { kind, ...part.fields, ...copiesOf(part, sketch) });
    if (part.boss) link(self, "boss", make(part.boss, RELATIONS.boss, row ?? self));
    if (part.parts)
      link(
        self,
        "parts",
        part.parts.map((each) => make(each, RELATIONS.parts, row ?? self)),
      );
    if (part.linksBack && !orm.refusesCycles && sketch.kind === RELATIONS.owner)
      link(self, "owner", row ?? self);
    return self;
  };
  return make(sketch, sketch.kind);
}

describe("An omission only takes away", () => {
  for (const [name, open] of Object.entries(ORMS)) {
    it(`from entities of ${name}`, async () => {
      const orm = await open();
      let compared = 0;
      const holds = (sketch, omit, select, selects) => {
        const row = build(orm, sketch);
        const run = (text) => all.selectFields(text).run([row]).single();
        if (expectRule(run, sketch, omit, selects ? select : [])) compared++;
      };
      try {
        fc.assert(fc.property(sketches(KINDS), omissions, selections, fc.boolean(), holds), RUNS);
      } finally {
        await orm.close?.();
      }
      expect(compared).to.be.above(RUNS.numRuns / 2);
    });
  }
});
