import { expect } from "chai";
import { InvalidOperationError } from "truelinq";
import { Query } from "truelinq/query";

const shown = (scope: object, row: object, types = {}) =>
  Query.of({ allow: "*", scope, types } as never).matches(row);

const NOON = "2026-03-05T12:00:00.000Z";
const LOOK_ALIKES: [value: unknown, held: unknown][] = [
  [3, "3"],
  [3, 3n],
  ["3", 3],
  [3n, "3"],
  [1.5, "1.50"],
  [true, 1],
  [0, false],
  [new Date(NOON), "2026-03-05 12:00:00"],
  [NOON, new Date(NOON)],
];

/** A value of each type, which no row holds. */
const OTHERS = ["x", 99, 2n ** 60n, new Date(99), null];

describe("A scope that hides the rows that match", () => {
  for (const [value, held] of LOOK_ALIKES) {
    it(`throws on the ${typeof held} ${held}, where it gives a ${typeof value}`, () => {
      const equal = { path: "x", op: "=", value };
      const cases: [scope: object, row: object][] = [
        [{ not: equal }, { x: held }],
        [{ path: "x", op: "!=", value }, { x: held }],
        [{ path: "x", op: "not in", value: [value] }, { x: held }],
        [{ path: "x", op: "not in", value: [value, ...OTHERS] }, { x: held }],
        [{ not: { or: [{ and: [{ path: "x", op: "in", value: [value] }] }] } }, { x: held }],
        [{ not: { path: "x", op: "contains", value } }, { x: [held] }],
        [{ not: { path: "list", any: equal } }, { list: [{ x: held }] }],
        [{ path: "list", all: { not: equal } }, { list: [{ x: held }] }],
      ];
      for (const [scope, row] of cases) {
        expect(() => shown(scope, row)).to.throw(InvalidOperationError, "give it the same type");
      }
    });
  }

  it("shows a row that holds another value, of whatever type", () => {
    const rows = ["4", 4n, "three", "03x", true, null, new Date(3)].map((x) => ({ x }));
    for (const row of rows) expect(shown({ path: "x", op: "!=", value: 3 }, row)).to.equal(true);
    expect(shown({ path: "x", op: "!=", value: "1.0" }, { x: "1" })).to.equal(true);
  });

  it("hides the row if the field's type is declared, or the scope lists both types", () => {
    expect(shown({ path: "x", op: "!=", value: 3 }, { x: "3" }, { x: "number" })).to.equal(false);
    expect(shown({ path: "x", op: "not in", value: [3, "3"] }, { x: "3" })).to.equal(false);
  });

  it("throws on a flat row that spells the scope's path in one key", () => {
    const scope = { path: "author.blocked", op: "!=", value: true };
    const noBooks = { path: "books", all: { or: [] } };
    const row = { "author.blocked": true, "books.id": 1 };
    for (const each of [scope, noBooks]) {
      expect(() => shown(each, row)).to.throw(InvalidOperationError, "spelt with dots");
    }
    for (const author of [7, null]) {
      expect(() => shown(scope, { ...row, author })).to.throw("spelt with dots");
    }
    expect(shown({ ...scope, path: "author\\.blocked" }, row)).to.equal(false);
    expect(shown(scope, { authors: 1, "editor.blocked": true })).to.equal(true);
  });

  it("leaves a near miss alone where it hides the row, or is a caller's filter", () => {
    expect(shown({ path: "x", op: "=", value: 3 }, { x: "3" })).to.equal(false);
    expect(shown({ not: { path: "x", op: "!=", value: 3 } }, { x: "3" })).to.equal(false);
    expect(Query.of().where("x", "!=", 3).matches({ x: "3" })).to.equal(true);
  });
});
