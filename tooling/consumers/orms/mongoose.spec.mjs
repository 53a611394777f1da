import { expect } from "chai";
import mongoose from "mongoose";
import {
  all,
  asJSON,
  expectNowhere,
  itKeepsTheRules,
  namesOf,
  NOTE,
  PASSWORD,
  Query,
} from "./library.mjs";

const { Schema } = mongoose;
const { ObjectId, Decimal128, UUID } = mongoose.Types;
const [ANN, BO, CY] = ["0a", "0b", "10"].map((end) => new ObjectId(end.padStart(24, "0")));
const TOKEN = "3b241101-e2bb-4255-8caf-4136c566a962";

const userSchema = new Schema({
  name: String,
  password: String,
  balance: Schema.Types.Decimal128,
  token: Schema.Types.UUID,
  photo: Buffer,
  blocked: [{ type: Schema.Types.ObjectId, ref: "OrmUser" }],
  manager: { type: Schema.Types.ObjectId, ref: "OrmUser" },
  teamIds: [Number],
  profile: { bio: String, phone: String, home: { city: String, door: String } },
  card: new Schema({ brand: String, number: String }),
  settings: { type: Map, of: String },
  devices: { type: Map, of: new Schema({ kind: String, key: String }) },
  books: [{ title: String, note: String }],
});
userSchema.virtual("login").get(function () {
  return `${this.name}:${this.password}`;
});
userSchema.virtual("posts", { ref: "OrmUser", localField: "_id", foreignField: "manager" });
userSchema.set("toJSON", { virtuals: true });
const User = mongoose.model("OrmUser", userSchema);

const stored = () => [
  {
    _id: ANN,
    name: "Ann",
    password: PASSWORD,
    balance: Decimal128.fromString("10.10"),
    token: new UUID(TOKEN),
    photo: Buffer.from("abc"),
    blocked: [CY],
    manager: BO,
    teamIds: [1, 3],
    profile: { bio: "Writes", phone: "555-0100", home: { city: "Oslo", door: "door-code" } },
    card: { _id: CY, brand: "Visa", number: "4111-1111" },
    settings: { theme: "dark", apiKey: "key-of-ann" },
    devices: { phone: { _id: CY, kind: "ios", key: "device-key" } },
    books: ["Dune", "Emma"].map((title) => ({ _id: new ObjectId(), title, note: NOTE })),
  },
  { _id: BO, name: "Bo", password: "other", balance: Decimal128.fromString("9.99"), books: [] },
];

const MAKERS = {
  "read from the database": (fields) => User.hydrate(fields),
  "made with new": (fields) => new User(fields),
};

for (const [kind, make] of Object.entries(MAKERS)) {
  describe(`A query over Mongoose documents ${kind}`, () => {
    const users = stored().map(make);
    itKeepsTheRules(() => users);

    it("compares ids with ids and with their text", () => {
      for (const id of [CY, CY.toHexString()]) {
        const scope = { not: { path: "blocked", op: "contains", value: id } };
        expect(namesOf(Query.of({ scope }), users)).to.eql(["Bo"]);
      }
      expect(namesOf(all.where("_id", "in", [BO, CY]), users)).to.eql(["Bo"]);
      expect(namesOf(all.where("_id", "!=", BO.toHexString().toUpperCase()), users)).to.eql([
        "Ann",
      ]);
      expect(namesOf(all.where("_id", ">", ANN), users)).to.eql(["Bo"]);
      expect(namesOf(all.where("token", "=", new UUID(TOKEN)), users)).to.eql(["Ann"]);
      expect(namesOf(Query.of({ defaultOrder: "-_id" }), users)).to.eql(["Bo", "Ann"]);
      expect(namesOf(all.orderBy("_id", { rank: [BO] }), users)).to.eql(["Bo", "Ann"]);
    });

    it("compares, sorts and adds Decimal128", () => {
      expect(namesOf(all.where("balance", ">", 10), users)).to.eql(["Ann"]);
      expect(namesOf(all.where("balance", "=", 10.1), users)).to.eql(["Ann"]);
      expect(namesOf(all.sortBy("balance"), users)).to.eql(["Bo", "Ann"]);
      const { sum } = all
        .groupBy([], { sum: { sum: "balance" } })
        .run(users)
        .single();
      expect(sum).to.eql(Decimal128.fromString("20.09"));
    });

    it("reads lists of numbers, nested objects and maps", () => {
      expect(namesOf(all.where("teamIds", "contains", 3), users)).to.eql(["Ann"]);
      expect(namesOf(all.where("profile.home.city", "=", null), users)).to.eql(["Bo"]);
      expect(namesOf(all.where("settings.theme", "!=", "dark"), users)).to.eql(["Bo"]);
      expect(namesOf(all.where("devices.phone.kind", "=", "ios"), users)).to.eql(["Ann"]);
    });

    it("keeps all else when it omits", () => {
      const { password, login, ...rest } = asJSON(users[0]);
      expect([password, login]).to.eql([PASSWORD, `Ann:${PASSWORD}`]);
      expect(asJSON(all.selectFields("-password").run(users).first())).to.eql(rest);
    });

    const secrets = {
      "profile.phone": "555-0100",
      "profile.home.door": "door-code",
      "card.number": "4111-1111",
      "settings.apiKey": "key-of-ann",
      "devices.phone.key": "device-key",
      "devices.key": "device-key",
    };
    for (const [path, secret] of Object.entries(secrets)) {
      it(`omits ${path}`, () => {
        const result = all.selectFields(`-${path}`).run(users).first();
        expectNowhere(result, secret);
        const { profile, card, settings, devices } = result;
        const kept = [profile.home.city, card.brand, settings.theme, devices.phone.kind];
        expect(kept).to.eql(["Oslo", "Visa", "dark", "ios"]);
      });
    }

    it("leads from an allowed part to neither its document nor the connection", () => {
      const parts = Query.of({ allow: ["profile", "card", "settings"] });
      const detours = [
        "profile._doc.password",
        "profile.$__parent.password",
        "profile.password",
        "card.$__parent.password",
        "card.$__.parent.password",
        "settings.$__parent.password",
      ];
      for (const path of detours) {
        expect(JSON.stringify(parts.select(path).run(users)), path).not.to.contain(PASSWORD);
      }
      expect(all.select("db", "collection", "schema").run(users).first()).to.eql({});
    });
  });
}

describe("A query over Mongoose's other shapes", () => {
  it("omits from a populated document, and from a spread one", () => {
    const [ann, bo] = stored().map((fields) => new User(fields));
    bo.manager = ann;
    expectNowhere(all.selectFields("-manager.password").run([bo]).first(), PASSWORD);
    expectNowhere(all.selectFields("-password").run([bo]).first(), PASSWORD);
    const spread = all
      .selectFields("-password")
      .run([{ ...ann, isMe: true }])
      .first();
    expectNowhere(spread, PASSWORD);
    expect(spread).to.include({ name: "Ann", isMe: true });
  });

  it("refuses to compare a populated document with an id, lean or not", () => {
    const [ann, bo] = stored().map((fields) => new User(fields));
    bo.manager = ann;
    for (const row of [bo, bo.toObject()]) {
      expect(() => all.where("manager", "!=", ANN).matches(row)).to.throw('"manager" holds');
      expect(all.where("manager._id", "=", ANN).matches(row)).to.equal(true);
    }
  });

  it("does not take what was not fetched for null", () => {
    const ann = User.hydrate(stored()[0], { name: 1, manager: 1, "profile.bio": 1 });
    for (const path of ["password", "profile.phone", "manager.name", "posts"]) {
      expect(() => all.where(path, "=", null).matches(ann), path).to.throw("is not loaded");
    }
    expect(all.where("profile.bio", "=", "Writes").matches(ann)).to.equal(true);
  });

  it("leaves a linked document as its own transform shows it", () => {
    const transform = (_, json) => ({ ...json, card: `****${json.card.slice(-4)}`, auth: {} });
    const authorSchema = new Schema(
      { bio: String, card: String, auth: { token: String } },
      { toJSON: { transform } },
    );
    const Author = mongoose.model("OrmAuthor", authorSchema);
    const Post = mongoose.model(
      "OrmPost",
      new Schema({ body: String, author: { type: Schema.Types.ObjectId, ref: "OrmAuthor" } }),
    );
    const author = new Author({
      _id: ANN,
      bio: "Writes",
      card: "4111-1234",
      auth: { token: TOKEN },
    });
    const shown = { _id: String(ANN), card: "****1234", auth: {} };
    for (const post of [{ body: "", author }, new Post({ body: "", author })]) {
      const authorAfter = (text) => asJSON(all.selectFields(text).run([post]).single()).author;
      expect(authorAfter("-body")).to.eql({ ...shown, bio: "Writes" });
      expect(authorAfter("author(-bio)")).to.eql(shown);
    }
  });

  it("does not show what the schema's toJSON hides", () => {
    const transform = (_, { name, city }) => ({ name, city });
    const schema = new Schema(
      { name: String, city: String, hash: String },
      { toJSON: { transform } },
    );
    const row = new (mongoose.model("OrmGuest", schema))({ name: "Cy", city: "Rome", hash: "x" });
    expect(all.selectFields("-city").run([row]).single()).to.eql({ name: "Cy" });
  });
});
