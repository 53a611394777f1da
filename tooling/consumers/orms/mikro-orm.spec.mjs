import { EntitySchema, MikroORM } from "@mikro-orm/libsql";
import { expect } from "chai";
import {
  all,
  asJSON,
  expectNowhere,
  itKeepsTheRules,
  namesOf,
  NOTE,
  PASSWORD,
} from "./library.mjs";

class User {
  get login() {
    return `${this.name}:${this.password}`;
  }
}
class Book {}

const id = { type: "number", primary: true };
const text = { type: "string" };
const entities = [
  new EntitySchema({
    class: User,
    properties: {
      id,
      name: text,
      password: text,
      salt: { ...text, hidden: true },
      nickname: { ...text, nullable: true },
      login: { type: "method", persist: false, getter: true },
      books: { kind: "1:m", entity: () => Book, mappedBy: "author" },
    },
  }),
  new EntitySchema({
    class: Book,
    properties: {
      id,
      title: text,
      note: text,
      author: { kind: "m:1", entity: () => User },
      owner: { kind: "m:1", entity: () => User, ref: true },
    },
  }),
];

describe("A query over MikroORM entities", () => {
  let orm;
  const find = (entity, options) =>
    orm.em.fork().findAll(entity, { orderBy: { id: 1 }, ...options });

  before(async () => {
    orm = await MikroORM.init({ entities, dbName: ":memory:" });
    await orm.schema.createSchema();
    const em = orm.em.fork();
    const author = em.create(User, { id: 1, name: "Ann", password: PASSWORD, salt: "pepper" });
    const owner = em.create(User, { id: 2, name: "Bo", password: "other", salt: "pepper" });
    for (const title of ["Dune", "Emma"]) em.create(Book, { title, note: NOTE, author, owner });
    await em.flush();
  });
  after(() => orm.close());
  itKeepsTheRules(() => find(User, { populate: ["books.owner"] }));

  it("keeps all else when it omits, as the ORM writes it", async () => {
    const users = await find(User, { populate: ["books"], where: { id: 1 } });
    const book = { note: NOTE, author: 1, owner: 2 };
    expect(asJSON(all.selectFields("-password").run(users).single())).to.eql({
      id: 1,
      name: "Ann",
      nickname: null,
      books: [
        { id: 1, title: "Dune", ...book },
        { id: 2, title: "Emma", ...book },
      ],
    });
  });

  it("reads and omits through a Ref, and not the collection's own owner", async () => {
    const users = await find(User, { populate: ["books.owner"] });
    expect(namesOf(all.where("books.owner.name", "contains", "Bo"), users)).to.eql(["Ann"]);
    const [dune] = await find(Book, { populate: ["owner"] });
    const result = all.selectFields("-owner.password").run([dune]).single();
    expectNowhere(result, "other");
    expect(result.owner.name).to.equal("Bo");
  });

  it("does not take what was not fetched for null, or for empty", async () => {
    const books = await find(Book);
    expect(all.where("author.id", "=", 1).total(books)).to.equal(2);
    for (const path of ["author.name", "owner.name"]) {
      expect(() => all.where(path, "!=", "Ann").total(books)).to.throw("is not loaded");
    }
    const users = await find(User, { fields: ["name"] });
    for (const criterion of [
      { path: "password", op: "=", value: null },
      { path: "books.length", op: "=", value: 0 },
      { path: "books", all: { or: [] } },
    ]) {
      expect(() => all.where(criterion).total(users)).to.throw("is not loaded");
    }
    expect(all.select("name", "books.title").run(users).first()).to.eql({ name: "Ann" });
  });

  it("does not lead to the entity manager", async () => {
    expect(
      all
        .select("__helper", "__meta", "__em", "__config")
        .run(await find(User))
        .first(),
    ).to.eql({});
  });
});

describe("An omission from MikroORM entities that are linked many to many", () => {
  class Student {}
  class Course {}
  const courses = { kind: "m:n", entity: () => Course, inversedBy: "students", owner: true };
  const students = { kind: "m:n", entity: () => Student, mappedBy: "courses" };

  it("gives the ORM's own JSON, less the field", async () => {
    const entities = [
      new EntitySchema({ class: Student, properties: { id, email: text, courses } }),
      new EntitySchema({ class: Course, properties: { id, students } }),
    ];
    const orm = await MikroORM.init({ entities, dbName: ":memory:" });
    try {
      await orm.schema.createSchema();
      const em = orm.em.fork();
      const ids = Array.from({ length: 17 }, (_, index) => index + 1);
      const taught = ids.map((id) => em.create(Course, { id }));
      for (const id of ids) em.create(Student, { id, email: `${id}@example.org`, courses: taught });
      await em.flush();
      const student = await orm.em.fork().findOne(Student, 1, { populate: ["courses.students"] });
      const expected = JSON.stringify(student, (key, value) =>
        key === "email" ? undefined : value,
      );
      expect(JSON.stringify(all.selectFields("-email").run([student]).single())).to.equal(expected);
    } finally {
      await orm.close();
    }
  });
});
