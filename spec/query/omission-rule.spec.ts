import { expect } from "chai";
import fc from "fast-check";
import { from } from "truelinq";
import { open } from "./held.js";
import { copiesOf, expectRule, omissions, RUNS, selections, sketches } from "./omission-rule.js";
import type { Sketch } from "./omission-rule.js";

type Fields = Record<string, unknown>;

/** Hides its hash and masks its pin. It leaves what it links to for JSON.stringify. */
class Masking {
  kind = "Masking";
  toJSON(): Fields {
    const { pin } = this as Fields;
    return { ...this, hash: undefined, pin: `****${String(pin).slice(-4)}` };
  }
  get unread(): never {
    throw new Error("JSON does not read this.");
  }
}

/** Makes what it links to plain, as an ORM does. */
class Eager {
  kind = "Eager";
  toJSON(): Fields {
    const plain = (link: unknown): unknown =>
      Array.isArray(link) ? link.map(plain) : link instanceof Eager ? link.toJSON() : link;
    const shown = Object.entries(this).filter(([name]) => name !== "hash" && name !== "owner");
    return Object.fromEntries(shown.map(([name, member]) => [name, plain(member)]));
  }
}

class Backed {
  kind = "Backed";
  _pin: unknown;
  get pin() {
    return this._pin;
  }
  set pin(pin) {
    this._pin = pin;
  }
}

const CLASSES: Record<string, new () => object> = { plain: Object, Masking, Eager, Backed };

function build(sketch: Sketch, root = sketch, row?: object): object {
  const self = Object.assign(new CLASSES[sketch.kind](), sketch.fields, copiesOf(sketch, root));
  const link = (other: Sketch) => build(other, root, row ?? self);
  return Object.assign(self, {
    boss: sketch.boss && link(sketch.boss),
    parts: sketch.parts?.map(link),
    owner: sketch.linksBack ? (row ?? self) : undefined,
  });
}

const omitted = (text: string, row: unknown) =>
  open.selectFields(text).run([row]).single() as Fields;

describe("an omission only takes away", () => {
  for (const kinds of [["plain"], Object.keys(CLASSES)]) {
    it(`from rows that are ${kinds.join(", ")}`, () => {
      let compared = 0;
      const property = fc.property(
        sketches(kinds),
        omissions,
        selections,
        fc.boolean(),
        (sketch, omit, select, selects) => {
          const row = build(sketch);
          if (expectRule((text) => omitted(text, row), sketch, omit, selects ? select : []))
            compared++;
        },
      );
      fc.assert(property, RUNS);
      expect(compared).to.be.above(RUNS.numRuns / 2);
    });
  }

  it("from the row alone, though others share its id", () => {
    const lines = [
      { id: 1, qty: 5 },
      { id: 2, qty: 6 },
    ];
    expect(omitted("-id", { id: 1, lines }).lines).to.equal(lines);
    const company = { id: 1, name: "Acme" };
    expect(omitted("-id,-name", { id: 1, name: "Ann", company })).to.eql({ company });
  });

  it("from a copy of the row that has been through JSON", () => {
    const row = { id: 1, at: new Date(0), pin: "1234" };
    const copy = JSON.parse(JSON.stringify(row)) as Fields;
    const later = { ...copy, at: new Date(1).toJSON() };
    expect(omitted("-pin", { ...row, copy, later })).to.eql({
      id: 1,
      at: row.at,
      copy: { id: 1, at: "1970-01-01T00:00:00.000Z" },
      later,
    });
  });

  it("and leaves a boxed primitive as JSON shows it", () => {
    const row = { text: Object("ab"), flag: Object(true), size: Object(3) };
    const result = omitted("-text.0,-flag.valueOf,-size.x", row);
    expect(JSON.stringify(result)).to.equal('{"text":"ab","flag":true,"size":3}');
  });

  it("from a flat row, whose keys spell paths", () => {
    const row = { id: 1, "author.name": "Ann", "author.pin": "1234", "authors.pin": "x" };
    expect(Object.keys(omitted("-author.pin", row))).to.eql(["id", "author.name", "authors.pin"]);
    expect(Object.keys(omitted("-author", row))).to.eql(["id", "authors.pin"]);
    expect(omitted("author\\.pin,-author.pin", row)).to.eql({});
  });

  it("from a list, whose other elements keep their places in code", () => {
    for (const text of ["-items.0", "items(0,1),-items.0"]) {
      const result = omitted(text, { items: [1, 2] });
      expect(result).to.eql({ items: [undefined, 2] });
      expect(JSON.stringify(result)).to.equal('{"items":[2]}');
    }
  });

  it("and reads nothing that JSON would not", () => {
    let reads = 0;
    function* endless() {
      for (;;) yield ++reads;
    }
    class Money {
      get negated() {
        reads++;
        return new Money();
      }
    }
    const kept = { once: endless(), query: from(endless), money: new Money() };
    const result = omitted("-cost,-once.cost", { ...kept, cost: 1 });
    expect([result.query === kept.query, result.money === kept.money]).to.eql([true, true]);
    expect(JSON.stringify(omitted("-cost", Object.assign(new Money(), { cost: 1 })))).to.equal(
      "{}",
    );
    expect(reads).to.equal(0);
  });

  it("and leaves what has no JSON alone, unless a path leads into it", () => {
    const broken = { pin: 1, toJSON: () => expect.fail("no JSON") };
    expect(omitted("-pin", { broken }).broken).to.equal(broken);
    expect(() => omitted("-broken.pin", { broken })).to.throw("no JSON");
  });
});

describe("an omission from rows that share a cycle", () => {
  class Member {
    pin = "1234";
    teams: { id: number; members: Member[] }[] = [];
    constructor(readonly id: number) {}
  }
  const linked = (size: number, teamCount: number) => {
    const members = Array.from({ length: size }, (_, id) => new Member(id));
    const teams = Array.from({ length: teamCount }, (_, id) => ({ id, members }));
    for (const member of members) member.teams = teams;
    return members;
  };

  it("does not walk the whole graph for each row", () => {
    const members = linked(200, 1);
    let reads = 0;
    Object.defineProperty(members[199], "name", { enumerable: true, get: () => ++reads });
    expect(open.selectFields("-pin").run(members).toArray()).to.have.length(200);
    expect(reads).to.equal(1);
  });

  it("shows each object once, and then its id", () => {
    const text = JSON.stringify(omitted("-pin", linked(14, 14)[0]));
    expect(text).not.to.contain("1234");
    expect(text.match(/"teams"/g)!.length).to.be.within(1, 14);
    expect(omitted("-pin", linked(1, 1)[0])).to.eql({
      id: 0,
      teams: [{ id: 0, members: [{ id: 0 }] }],
    });
  });
});

describe("a grouping", () => {
  it("refuses an omitted field under any other spelling", () => {
    for (const path of ["pin", "_pin", "__pin__", "PIN", "boss._pin", "boss\\.pin"]) {
      expect(() => open.selectFields("-pin").groupBy([path]), path).to.throw("is not among those");
    }
    expect(open.selectFields("-pin").groupBy(["pins", "_id"]).total([{}])).to.equal(1);
  });
});
