// Case, accents and the order of text.
import { expect } from "chai";
import { ArgumentError } from "truelinq";
import { Query } from "truelinq/query";
import { kept, open, placesOf, sorted } from "./held.js";

const ignoreCase = { ignoreCase: true };

const SAME_BUT_FOR_CASE = [
  ["köln", "KO\u0308LN"],
  ["ko\u0308ln", "Köln"],
  ["izmir", "İzmir"],
  ["İZMİR", "izmir"],
  ["οδος", "ΟΔΟΣ"],
  ["οδοσ", "οδος"],
  ["STRASSE", "Straße"],
  ["GROẞ", "gross"],
  ["\u00b5m", "\u039cM"],
  ["한", "\u1112\u1161\u11ab"],
];

describe("ignoreCase", () => {
  for (const [value, held] of SAME_BUT_FOR_CASE) {
    it(`takes ${value} for ${held}, as a search does`, () => {
      expect(kept([held, "other"], "=", value, ignoreCase)).to.eql([0]);
      expect(placesOf(open.search(value, ["x"]), [`in ${held} now`, "other"])).to.eql([0]);
    });
  }

  it("works with every operator, and on lists", () => {
    const held = ["Ann", "BOB", null];
    expect(kept(held, "!=", "aNN", ignoreCase)).to.eql([1, 2]);
    expect(kept(held, "in", ["bob", null], ignoreCase)).to.eql([1, 2]);
    expect(kept(held, "not in", ["bob"], ignoreCase)).to.eql([0, 2]);
    expect(kept(held, "startsWith", "b", ignoreCase)).to.eql([1]);
    expect(kept(held, "endsWith", "N", ignoreCase)).to.eql([0]);
    expect(kept(held, "<=", "ann", ignoreCase)).to.eql([0]);
    expect(kept(["Admins", ["ADMIN"], ["admins"], 5], "contains", "Admin", ignoreCase)).to.eql([
      0, 1,
    ]);
  });

  it("minds accents, and keeps two logins with different letters apart", () => {
    expect(kept(["köln", "mıke"], "in", ["koln", "mike"], ignoreCase)).to.eql([]);
  });

  it("is refused for what is not text, and when misspelt", () => {
    expect(() => kept([], "=", 1, ignoreCase)).to.throw(ArgumentError, "ignoreCase is for text");
    expect(() => kept([], "=", "a", { ignorecase: true })).to.throw('Unknown key "ignorecase"');
    expect(() => kept([], "=", "a", { ignoreCase: "yes" })).to.throw("Expected a boolean");
  });
});

describe("the options of search", () => {
  const rows = [
    { name: "Ann Lee", city: "Köln" },
    { name: "Ann", city: "Łódź" },
    { name: "Lee", city: "Diyarbakır" },
  ];
  const found = (term: string, options?: object) =>
    [...Query.of<(typeof rows)[0]>().search(term, ["name", "city"], options).run(rows)].map((row) =>
      rows.indexOf(row),
    );

  it("let each word match another field, and need every word", () => {
    expect(found("köln lee")).to.eql([]);
    expect(found(" köln \t lee ", { words: true })).to.eql([0]);
    expect(found("ann", { words: true })).to.eql([0, 1]);
  });

  it("ignore accents only when asked, on either side", () => {
    expect([found("koln"), found("ko")]).to.eql([[], []]);
    expect(["koln", "lodz", "ÀNN"].map((term) => found(term, { ignoreAccents: true }))).to.eql([
      [0],
      [1],
      [0, 1],
    ]);
  });

  it("find a Turkish word by its capitals", () => {
    expect(found("DİYARBAKIR")).to.eql([2]);
  });

  it("are checked and limited", () => {
    expect(() => found("a", { word: true })).to.throw(ArgumentError, 'Unknown key "word"');
    expect(found("a ".repeat(32), { words: true })).to.have.length(3);
    expect(() => found("a ".repeat(33), { words: true })).to.throw("32 words");
    const fields = Array<string>(32).fill("name");
    expect(() => open.search("a ".repeat(32), fields, { words: true })).to.throw("1000 conditions");
  });
});

describe("the option locale", () => {
  const held = ["zebra", "äpple", null, "apa"];

  it("orders text as the language does", () => {
    expect(sorted(held, { locale: "de" })).to.eql([2, 3, 1, 0]);
    expect(sorted(held, { locale: "sv" })).to.eql([2, 3, 0, 1]);
    expect(sorted(held, { locale: "sv", direction: "desc", nulls: "first" })).to.eql([2, 1, 0, 3]);
    expect(sorted([["ä"], ["z", "a"], ["z"]], { locale: "sv" })).to.eql([2, 1, 0]);
    expect(sorted(["a10", "a9"], { locale: "en-u-kn" })).to.eql([1, 0]);
  });

  it("is refused where it could do nothing", () => {
    for (const locale of ["xx", "not a tag", ""]) {
      expect(() => sorted([], { locale })).to.throw(ArgumentError, "Unknown locale");
    }
    expect(() => sorted([], { locale: "a".repeat(101) })).to.throw("100 characters");
    expect(() => sorted([], { locale: "sv", rank: [] })).to.throw("not both");
    expect(() => Query.of({ types: { x: "date" } }).orderBy("x", { locale: "sv" })).to.throw(
      "only text",
    );
  });
});
