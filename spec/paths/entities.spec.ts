// Small likenesses of what ORMs give. tooling/consumers/orms runs the same against the real ones.
import { expect } from "chai";
import { field, Query } from "truelinq/query";

const open = Query.of({ allow: "*" });
const omitted = (text: string, row: unknown) => open.selectFields(text).run([row]).single();
const isNull = (path: string, row: unknown) => () => open.where(path, "=", null).matches(row);

class MongooseDocument {
  $__ = { getters: {} as Record<string, object> };
  _doc = { name: "Ann", pin: "s3cret", hash: "x", tags: ["a"], home: { city: "Oslo" } };
  $__schema = {
    pathType: (path: string) => (path === "email" ? "real" : "adhocOrUndefined"),
    virtualpath: (path: string) => (path === "hint" ? {} : null),
  };
  isSelected = (path: string) => path in this._doc;
  toJSON = () => ({ ...this._doc, hash: undefined, hint: this.hint });
  get db() {
    return { password: "root" };
  }
  get hint() {
    return this._doc.pin[0];
  }
  get home() {
    const nested = { $__: this.$__, _doc: this._doc, $__isNested: true };
    return (this.$__.getters.home ??= nested);
  }
}

class SequelizeRow {
  static associations = { books: {} };
  static tableAttributes = { name: {}, pin: {}, email: {} };
  dataValues = { name: "Ann", pin: "new" };
  _previousDataValues = { name: "Ann", pin: "old" };
  _options = { attributes: ["name", "pin"] };
  _customGetters = { hint: () => "n" };
  toJSON = () => ({ ...this.dataValues, hint: "n" });
}

class MikroEntity {
  name = "Ann";
  pin = "s3cret";
  salt = "x";
  __helper = { __initialized: true, __loadedProperties: new Set(["name", "pin"]) };
  __meta = {
    props: [{ name: "name" }, { name: "pin", serializedName: "code" }],
    properties: { name: {}, email: {}, hint: { getter: true } },
  };
  toJSON = () => ({ name: this.name, code: this.pin, hint: "s" });
  constructor(readonly books?: object) {}
}

class ObjectionModel {
  static virtualAttributes = ["hint"];
  $formatJson = () => ({ name: "Ann", pin: "s3cret", hint: "s" });
  toJSON = this.$formatJson;
}

const collection = (items?: object[]) =>
  new (class {
    owner = "the parent";
    getItems = () => items;
    isInitialized = () => items !== undefined;
    [Symbol.iterator] = () => items![Symbol.iterator]();
  })();

describe("an ORM's entity", () => {
  it("gives its JSON, less an omitted field and its virtuals", () => {
    expect(omitted("-pin", new MongooseDocument())).to.eql({
      name: "Ann",
      tags: ["a"],
      home: { city: "Oslo" },
    });
    expect(omitted("-pin", new SequelizeRow())).to.eql({ name: "Ann" });
    expect(omitted("-pin", new MikroEntity(collection()))).to.eql({ name: "Ann" });
    expect(omitted("-pin", new ObjectionModel())).to.eql({ name: "Ann" });
    expect(omitted("hint,_doc(name,pin),-pin", new MongooseDocument())).to.eql({
      _doc: { name: "Ann" },
    });
  });

  it("shows no path the ORM's workings", () => {
    for (const path of ["db", "$__", "home._doc"])
      expect(field(path)(new MongooseDocument())).to.be.undefined;
    expect(field("_previousDataValues")(new SequelizeRow())).to.be.undefined;
    expect(field("__helper")(new MikroEntity())).to.be.undefined;
  });

  it("tells a field that was not fetched from one that does not exist", () => {
    for (const row of [new MongooseDocument(), new SequelizeRow(), new MikroEntity()]) {
      expect(isNull("email", row)).to.throw('"email" is not loaded');
      expect(isNull("other", row)()).to.be.true;
    }
    expect(isNull("books", new SequelizeRow())).to.throw("is not loaded");
    const unloaded = new MikroEntity(collection());
    for (const path of ["books", "books.title"])
      expect(isNull(path, unloaded)).to.throw("is not loaded");
    expect(isNull("list.books", { list: [unloaded] })).to.throw("is not loaded");
    expect(open.select("books.title").run([unloaded]).single()).to.eql({});
  });

  it("is read through its references and collections", () => {
    const reference = new (class {
      unwrap = () => new MikroEntity(collection([{ owner: "Bo" }]));
      isInitialized = () => true;
    })();
    expect(field("author.books.owner")({ author: reference })).to.eql(["Bo"]);
  });
});
