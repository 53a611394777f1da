import { expect } from "chai";
import { from } from "truelinq";
import { field, Query } from "truelinq/query";

const books = [
  { title: "Dune", tags: new Set(["a", "b"]) },
  { title: "Emma", tags: new Set(["c"]) },
];
const read = (path: string, held: unknown) => field(`x.${path}`)({ x: held });
const open = Query.of({ allow: "*" });

class Shelf {
  label = "fiction";
  *[Symbol.iterator]() {
    yield* books;
  }
}

describe("a path through a collection", () => {
  for (const held of [new Set(books), new Shelf(), from(books)]) {
    it(`reads a ${held.constructor.name} as it reads an array`, () => {
      expect(["title", "tags", "length", "1.title"].map((path) => read(path, held))).to.eql([
        ["Dune", "Emma"],
        ["a", "b", "c"],
        2,
        "Emma",
      ]);
      const titles = [{ title: "Dune" }, { title: "Emma" }];
      expect(
        open
          .select("x.title")
          .run([{ x: held }])
          .single(),
      ).to.eql({ x: titles });
      const renamed = Query.of({ allow: { "y.name": "x.title" } });
      expect(renamed.run([{ x: held }]).single()).to.eql({
        y: [{ name: "Dune" }, { name: "Emma" }],
      });
    });
  }

  it("reads a member of the collection's own first", () => {
    expect([read("size", new Set(books)), read("label", new Shelf())]).to.eql([2, "fiction"]);
    expect(open.selectFields("label,-pin").run([new Shelf()]).single()).to.eql({
      label: "fiction",
    });
  });

  it("reads a Map by its keys, or else its values", () => {
    const map = new Map<unknown, unknown>([
      ["first", books[0]],
      [7, books[1]],
    ]);
    const paths = ["first.title", "7.title", "title", "size", "length", "other", "0"];
    expect(paths.map((path) => read(path, map))).to.eql([
      "Dune",
      "Emma",
      ["Dune", "Emma"],
      2,
      2,
      undefined,
      undefined,
    ]);
    for (const path of ["title", "1.title"]) {
      expect(open.where({ path: "x", any: { path, op: "=", value: "Emma" } }).matches({ x: map }))
        .to.be.true;
    }
  });

  it("takes bytes for one value", () => {
    expect([read("title", Uint8Array.of(1)), read("length", Uint8Array.of(1))]).to.eql([
      undefined,
      1,
    ]);
  });
});
