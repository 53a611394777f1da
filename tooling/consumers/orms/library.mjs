// The library's source, and the checks that every ORM's rows have to pass.
import { inspect } from "node:util";
import { expect } from "chai";
import { tsImport } from "tsx/esm/api";

export const { Query } = await tsImport("../../../lib/query/index.ts", import.meta.url);
export const all = Query.of({ allow: "*" });

export const PASSWORD = "ann-secret";
export const NOTE = "private-note";

export const namesOf = (query, rows) =>
  query
    .run(rows)
    .select((row) => row.name)
    .toArray();
export const asJSON = (value) => JSON.parse(JSON.stringify(value));

/** Whether any chain of own properties, entries or elements leads to text that holds `secret`. */
function reaches(start, secret) {
  const seen = new Set([start]);
  for (const value of seen) {
    if (typeof value === "string" && value.includes(secret)) return true;
    if (typeof value !== "object" || value === null) continue;
    for (const key of Reflect.ownKeys(value)) seen.add(value[key]);
    if (Symbol.iterator in value) for (const element of value) seen.add(element);
  }
  return false;
}

export function expectNowhere(result, secret, title) {
  expect(JSON.stringify(result), title).not.to.contain(secret);
  expect(inspect(result, { depth: 6, showHidden: true, getters: true }), title).not.to.contain(
    secret,
  );
  expect(reaches(result, secret), title).to.equal(false);
}

/** Every path of up to `depth` names that the properties of `row` spell, its ORM's included. */
function pathsIn(row, depth) {
  const value = row?.[Symbol.iterator] && typeof row === "object" ? itemOf(row) : row;
  if (depth === 0 || typeof value !== "object" || value === null) return [];
  const names = new Set();
  for (let link = value; link && link !== Object.prototype; link = Object.getPrototypeOf(link)) {
    for (const name of Object.getOwnPropertyNames(link)) names.add(name);
  }
  return [...names]
    .filter(
      (name) => /^[\w$]+$/.test(name) && !["constructor", "prototype", "__proto__"].includes(name),
    )
    .flatMap((name) => {
      const member = attempt(() => value[name]);
      if (member === undefined || typeof member === "function") return [];
      return [name, ...pathsIn(member, depth - 1).map((rest) => `${name}.${rest}`)];
    });
}

function itemOf(collection) {
  return attempt(() => [...collection][0]);
}

function attempt(read) {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/**
 * What holds of each ORM. `load` gives Ann, who wrote Dune and Emma, and Bo, who wrote nothing.
 * Each user has a password and a getter `login` that repeats it, and each book a note.
 */
export function itKeepsTheRules(load) {
  let users;
  before(async () => {
    users = await load();
  });

  it("filters, searches and sorts through a relation", () => {
    expect(namesOf(all.search("dune", ["books.title"]), users)).to.eql(["Ann"]);
    expect(namesOf(all.where("books.title", "contains", "Emma"), users)).to.eql(["Ann"]);
    expect(namesOf(all.where("books.length", "=", 0), users)).to.eql(["Bo"]);
    expect(namesOf(all.where("books.1.title", "=", "Emma"), users)).to.eql(["Ann"]);
    expect(namesOf(all.sortBy("books.length"), users)).to.eql(["Bo", "Ann"]);
    const isDune = { path: "title", op: "=", value: "Dune" };
    expect(namesOf(all.where({ not: { path: "books", any: isDune } }), users)).to.eql(["Bo"]);
  });

  it("selects and renames through a relation", () => {
    expect(all.select("name", "books.title").run(users).toArray()).to.eql([
      { name: "Ann", books: [{ title: "Dune" }, { title: "Emma" }] },
      { name: "Bo", books: [] },
    ]);
    const renamed = Query.of({ allow: { "works.called": "books.title" } });
    expect(renamed.run(users).first()).to.eql({ works: [{ called: "Dune" }, { called: "Emma" }] });
  });

  it("gives totals", () => {
    const query = all.groupBy([], {
      n: "count",
      books: { sum: "books.length" },
      last: { max: "name" },
    });
    expect(query.run(users).single()).to.eql({ n: 2, books: 2, last: "Bo" });
  });

  it("omits a field, and keeps the others", () => {
    expect(reaches(users[0], PASSWORD)).to.equal(true);
    const result = all.selectFields("-password").run(users).first();
    expectNowhere(result, PASSWORD);
    expect(result.name).to.equal("Ann");
    expect(asJSON(result).books.map((book) => book.note)).to.eql([NOTE, NOTE]);
  });

  it("omits a field of a relation", () => {
    const result = all.selectFields("-books.note").run(users).first();
    expectNowhere(result, NOTE);
    expect(result.books.map((book) => book.title)).to.eql(["Dune", "Emma"]);
  });

  it("omits a field under a list in allow", () => {
    const listed = Query.of({ allow: { who: "name", secret: "password", works: "books" } });
    const result = listed.selectFields("-secret").run(users).first();
    expectNowhere(result, PASSWORD);
    expect(Object.keys(result)).to.eql(["who", "works"]);
  });

  it("lets no path that a client selects bring back what the server omits", () => {
    const isLikely = (path) =>
      /^[^.]*$|(?:password|note|login|_doc|[dD]ataValues|[pP]arent|author|owner)$/.test(path);
    const paths = pathsIn(users[0], 3).filter(isLikely);
    expect(paths).to.include.members(["login", "books.note"]);
    for (const [omitted, secret] of [
      ["-password", PASSWORD],
      ["-books.note", NOTE],
    ]) {
      for (const path of paths) {
        const query = all.selectFields(omitted).withJSON({ version: 1, select: [path] });
        expectNowhere(query.run(users).first(), secret, `${omitted} and ${path}`);
      }
    }
  });
}
