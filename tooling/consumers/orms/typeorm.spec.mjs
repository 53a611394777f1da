import { expect } from "chai";
import { DataSource, EntitySchema } from "typeorm";
import { all, expectNowhere, itKeepsTheRules, NOTE, PASSWORD } from "./library.mjs";

class User {
  get login() {
    return `${this.name}:${this.password}`;
  }
}
class Book {}

const id = { type: Number, primary: true };
const text = { type: String };
const entities = [
  new EntitySchema({
    name: "User",
    target: User,
    columns: { id, name: text, password: text },
    relations: { books: { type: "one-to-many", target: "Book", inverseSide: "author" } },
  }),
  new EntitySchema({
    name: "Book",
    target: Book,
    columns: { id, title: text, note: text },
    relations: {
      author: { type: "many-to-one", target: "User", inverseSide: "books" },
      editor: { type: "many-to-one", target: "User", lazy: true },
    },
  }),
];

describe("A query over TypeORM entities", () => {
  const source = new DataSource({ type: "sqljs", entities, synchronize: true });
  const find = (entity, relations) =>
    source.manager.find(entity, { relations, order: { id: "ASC" } });

  before(async () => {
    await source.initialize();
    await source.manager.insert(User, [
      { id: 1, name: "Ann", password: PASSWORD },
      { id: 2, name: "Bo", password: "other" },
    ]);
    const book = { note: NOTE, author: { id: 1 }, editor: { id: 2 } };
    await source.manager.insert(Book, [
      { id: 1, title: "Dune", ...book },
      { id: 2, title: "Emma", ...book },
    ]);
  });
  after(() => source.destroy());
  itKeepsTheRules(() => find(User, { books: { author: true } }));

  it("omits from a lazy relation that is loaded, and loads none", async () => {
    const [dune, emma] = await find(Book);
    await dune.editor;
    expectNowhere(all.selectFields("-editor.password").run([dune]).single(), "other");
    expect(all.selectFields("-note").run([emma]).single()).to.eql({ id: 2, title: "Emma" });
    expect(Object.keys(emma)).to.eql(["id", "title", "note"]);
  });

  it("does not take a lazy relation for null", async () => {
    const [dune] = await find(Book);
    await dune.editor;
    for (const path of ["editor", "editor.name"]) {
      expect(() => all.where(path, "!=", null).matches(dune)).to.throw("is not loaded");
    }
  });
});
