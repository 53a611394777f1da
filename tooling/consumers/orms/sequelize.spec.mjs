import Database from "libsql";
import { expect } from "chai";
import { DataTypes, literal, Sequelize } from "sequelize";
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

describe("A query over Sequelize rows", () => {
  // Rows are built as a query builds them, so the driver is never called.
  const sequelize = new Sequelize({ dialect: "sqlite", dialectModule: Database });
  const User = sequelize.define("User", {
    name: DataTypes.STRING,
    password: DataTypes.STRING,
    balance: DataTypes.DECIMAL(10, 2),
    login: {
      type: DataTypes.VIRTUAL,
      get() {
        return `${this.name}:${this.getDataValue("password")}`;
      },
    },
  });
  const Book = sequelize.define("Book", { title: DataTypes.STRING, note: DataTypes.STRING });
  User.hasMany(Book, { as: "books", foreignKey: "authorId" });
  Book.belongsTo(User, { as: "author", foreignKey: "authorId" });

  const fetched = (values, options) =>
    User.bulkBuild(values, { isNewRecord: false, raw: true, ...options });
  const ann = { id: 1, name: "Ann", password: PASSWORD, balance: "100.00" };
  const books = ["Dune", "Emma"].map((title, id) => ({ id, title, note: NOTE, author: ann }));
  const users = fetched(
    [
      { ...ann, books },
      { id: 2, name: "Bo", password: "other", balance: "99.50", books: [] },
    ],
    { include: [{ association: "books", include: ["author"] }] },
  );
  itKeepsTheRules(() => users);

  it("keeps all else when it omits", () => {
    const result = asJSON(all.selectFields("-password,-books").run(users).first());
    expect(result).to.eql({ id: 1, name: "Ann", balance: "100.00" });
  });

  it("omits the value that a changed field had before", () => {
    const [changed] = fetched([{ ...ann }]);
    changed.password = "new";
    for (const row of [changed, { ...changed }]) {
      expectNowhere(all.selectFields("-password").run([row]).single(), PASSWORD);
    }
  });

  it("takes a DECIMAL's text as a number once it is declared", () => {
    const typed = Query.of({ allow: "*", types: { balance: "number" } });
    expect(namesOf(typed.sortBy("balance"), users)).to.eql(["Bo", "Ann"]);
    expect(
      typed
        .groupBy([], { sum: { sum: "balance" } })
        .run(users)
        .single(),
    ).to.eql({ sum: 199.5 });
  });

  it("reads a computed column, and does not take what was not fetched for null", () => {
    const rows = fetched([{ name: "Ann", rank: 3 }], {
      attributes: ["name", [literal("3"), "rank"]],
    });
    expect(namesOf(all.where("rank", "=", 3), rows)).to.eql(["Ann"]);
    expect(() => all.where("password", "=", null).total(rows)).to.throw("is not loaded");
    expect(() => all.where({ path: "books", all: { or: [] } }).total(rows)).to.throw(
      "is not loaded",
    );
  });

  it("does not lead to the connection", () => {
    expect(all.select("sequelize.config", "_options").run(users).first()).to.eql({});
  });
});
