import { expect } from "chai";
import { ArgumentError, ArgumentNullError, InvalidOperationError } from "truelinq";
import { toRecord } from "truelinq/operators";

const byItself = toRecord(
  (key) => key,
  () => ({ admin: true }),
);

describe("toRecord", () => {
  it("keeps the names that every object inherits as properties of its own", () => {
    const names = ["__proto__", "constructor", "toString"];
    const record = byItself(names);
    expect(Object.keys(JSON.parse(JSON.stringify(record)))).to.deep.equal(names);
    expect(Object.getPrototypeOf(record)).to.equal(Object.prototype);
    expect(record.admin).to.equal(undefined);
  });

  it("takes a symbol as a key", () => {
    expect(Reflect.ownKeys(byItself([Symbol.iterator]))).to.deep.equal([Symbol.iterator]);
  });

  it("refuses a key that comes twice, also as a number and its text", () => {
    expect(() => byItself(["__proto__", "__proto__"])).to.throw(ArgumentError, "Key: __proto__");
    expect(() => byItself([1, "1"])).to.throw(ArgumentError, "Key: 1");
  });

  it("refuses a key that would turn into text unasked", () => {
    expect(() => byItself([null])).to.throw(ArgumentNullError);
    expect(() => byItself([[1, 2]])).to.throw(InvalidOperationError, "returned Array");
  });
});
