import { expect } from "chai";
import { ArgumentError, from, StringComparer } from "truelinq";
import { callsDuring, expectElements, expectRefusal, expectRising } from "../support/assertions.js";
import { scrambled } from "../support/data.js";

const { ordinal, ordinalIgnoreCase, invariantCulture, invariantCultureIgnoreCase } = StringComparer;
const { currentCulture, currentCultureIgnoreCase } = StringComparer;

function expectEquality(comparer: StringComparer, equal: boolean, ...pairs: string[][]): void {
  for (const [left, right] of pairs) {
    const note = `${left} and ${right}`;
    expect(comparer.equals(left, right), note).to.equal(equal);
    expect(comparer.compare(left, right) === 0, note).to.equal(equal);
    expect(from([left, right]).distinct(comparer).count(), note).to.equal(equal ? 1 : 2);
  }
}

describe("StringComparer", () => {
  it("orders by code unit when it is ordinal", () => {
    expectRising(ordinal.compare, [null, "", "B", "_", "a", "é", "😀", "\uffff"]);
    expectEquality(ordinal, false, ["a", "A"], ["\u00e9", "e\u0301"]);
  });

  it("compares upper cases when it ignores case, so that _ follows the letters", () => {
    expectRising(ordinalIgnoreCase.compare, [null, "", "a", "B", "z", "_", "é"]);
    expectRising(ordinalIgnoreCase.compare, ["éa", "ÉB", "é_"]);
  });

  it("puts a surrogate pair above every single unit when it ignores case, as .NET does", () => {
    expectRising(ordinalIgnoreCase.compare, ["a", "é", "\uffe5", "\uffff", "😀", "😁"]);
    expectRising(ordinalIgnoreCase.compare, ["aé", "b", "ß", "ÿ"]);
  });

  it("folds one character at a time, as .NET does", () => {
    expectEquality(
      ordinalIgnoreCase,
      true,
      ["é", "É"],
      ["ς", "Σ"],
      ["aß", "Aß"],
      ["𐐨", "𐐀"],
      ["ᾳ", "ᾼ"],
    );
    expectEquality(
      ordinalIgnoreCase,
      false,
      ["ß", "SS"],
      ["ı", "I"],
      ["ſ", "S"],
      ["İ", "i"],
      ["\u212a", "k"],
    );
  });

  it("orders as a dictionary does in the invariant culture", () => {
    expectRising(invariantCulture.compare, [null, "", "a", "A", "å", "b", "z"]);
    expectEquality(invariantCulture, true, ["\u00e9", "e\u0301"]);
  });

  it("can ignore case and still heed accents", () => {
    for (const comparer of [invariantCultureIgnoreCase, currentCultureIgnoreCase]) {
      expectEquality(comparer, true, ["a", "A"], ["é", "É"]);
      expectEquality(comparer, false, ["e", "é"]);
    }
    expectEquality(currentCulture, false, ["a", "A"]);
    expectRising(currentCulture.compare, ["a", "B", "c"]);
  });

  it("takes null to equal only null", () => {
    for (const comparer of [ordinal, ordinalIgnoreCase, invariantCulture, currentCulture]) {
      expectElements(from([null, "", undefined, "null"]).distinct(comparer), [null, "", "null"]);
    }
  });

  it("finds a key among n with O(log n) collations, though it has no hash", () => {
    const words = scrambled(300).map(String);
    const distinct = from(words).distinct(invariantCulture);
    const collations = callsDuring(String.prototype, "localeCompare", () => distinct.count());
    expect(collations).to.be.within(300, 300 * 12);
  });

  it("has a hash only when it is ordinal", () => {
    expect(ordinalIgnoreCase.getHashCode("é")).to.equal(ordinalIgnoreCase.getHashCode("É"));
    expect(ordinal.getHashCode("a")).not.to.equal(ordinal.getHashCode("A"));
    expect(invariantCulture.getHashCode).to.equal(undefined);
  });

  it("is made for a language, with Intl's options", () => {
    expectRising(StringComparer.create("sv").compare, ["z", "å", "ä"]);
    expectRising(StringComparer.create("en", { numeric: true }).compare, ["a9", "a10"]);
    expectEquality(StringComparer.create("en", { sensitivity: "base" }), true, ["e", "É"]);
  });

  it("refuses a locale or options that Intl refuses", () => {
    expectRefusal(() => StringComparer.create(), "locale");
    expect(() => StringComparer.create("not a locale")).to.throw(
      ArgumentError,
      `No collation for "not a locale". (Parameter 'locale') `,
    );
    expect(() => StringComparer.create("en", { sensitivity: "some" }))
      .to.throw(ArgumentError, "sensitivity")
      .with.property("paramName", undefined);
  });

  it("refuses what is no string", () => {
    expectRefusal(() => ordinal.compare(1, "a"), "left");
    expectRefusal(() => invariantCulture.equals("a", 1), "right");
    expectRefusal(() => ordinal.getHashCode(1), "value");
  });
});
