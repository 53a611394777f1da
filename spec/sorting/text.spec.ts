// Long sorts place strings by their characters' weights. They must agree with the collator on any text.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import fc from "fast-check";
import { from } from "truelinq";
import { check, identity, seededRandom, times } from "../support/data.js";

const { compare } = new Intl.Collator("en");

/** Positions are sorted, so that an unstable tie shows, and scattered, so that no run is in order. */
function expectCollated(strings: string[], descending = false): void {
  const positions = times(strings.length, identity);
  const key = (at: number) => strings[at];
  const query = descending ? from(positions).orderByDescending(key) : from(positions).orderBy(key);
  const expected = positions.toSorted((a, b) => compare(key(a), key(b)) * (descending ? -1 : 1));
  const actual = query.toArray();
  const wrong = actual.findIndex((at, index) => at !== expected[index]);
  assert.equal(wrong, -1, JSON.stringify([key(actual[wrong]), key(expected[wrong])]));
}

const span = (first: number, last: number) =>
  times(last - first + 1, (offset) => String.fromCodePoint(first + offset));

/** Pieces whose weight depends on what stands beside them, or that have none, or several. */
const AWKWARD = [
  ..."иИйЙіїеёгѓlLŀ·\u0387æÆœßẞĳǆ⑩½ﬃ…ъʻ’'‘\u00a0",
  ..."\u0300\u0301\u0306\u0308\u0323\u0334\u0345\u0363\u1dca\u2de0",
  ..."\0\x01\x7f\u00ad\u034f\u200b\u200d\ufeff\ufffe\uffff\udc00\u0640",
  ..."เกແກا\u0653\u0654\u0f71\u0f72\u0fb2\u1100\u1161가あアー山😀𝐚",
];
const PLAIN = [..."aAbeéEsoilиИкйαΆ 0-"];

describe("a long sort of text", () => {
  it("places every character up to U+2100 as the collator does, before and after others", () => {
    const characters = span(0, 0x2100);
    expectCollated(characters.flatMap((character) => [`${character}b`, `${character}y`]));
    expectCollated(
      characters.flatMap((character) => [`${character}\t`, `${character}\uffff`, character + "я"]),
    );
    expectCollated(characters.flatMap((character) => [`abcи${character}`, `abcl${character}z`]));
  });

  it("agrees on an awkward piece after any other, on each side of a word's end", () => {
    const pieces = [...AWKWARD, ...PLAIN];
    for (const prefix of ["", "aa", "aaa", "a".repeat(63)]) {
      expectCollated(pieces.flatMap((second) => pieces.map((first) => prefix + first + second)));
    }
  });

  it("agrees on a contraction that other marks interrupt, and on marks in either order", () => {
    const marks = ["", "\u0306", "\u0323", "\u0334", "\u0363", "\u1dca"];
    const endings = marks.flatMap((first) => marks.map((second) => first + second));
    for (const prefix of ["", "aa", "aaa"]) {
      expectCollated(
        [..."ийкa"].flatMap((base) =>
          endings.flatMap((ending) => [..."aя"].map((last) => prefix + base + ending + last)),
        ),
      );
    }
  });

  const anyCharacter = fc.oneof(
    fc.constantFrom(...PLAIN),
    fc.constantFrom(...PLAIN),
    fc.constantFrom(...AWKWARD),
    ...[0x24f, 0x52f, 0x2100, 0x10ffff].map((max) =>
      fc.integer({ min: 0, max }).map((codePoint) => String.fromCodePoint(codePoint)),
    ),
  );

  it("agrees on strings of any characters, in any normal form", () => {
    // A small alphabet for each case makes the strings share long beginnings.
    const alphabet = fc.array(anyCharacter, { minLength: 2, maxLength: 9 });
    check(
      fc.property(
        alphabet,
        fc.integer({ min: 1, max: 9999 }),
        fc.boolean(),
        (letters, seed, descending) => {
          const random = seededRandom(seed);
          const below = (limit: number) => Math.floor(random() * limit);
          const word = (longest: number) =>
            times(below(longest + 1), () => letters[below(letters.length)]).join("");
          const stems = times(6, () => times(below(9), () => PLAIN[below(3)]).join(""));
          const strings = times(150, () => stems[below(6)] + word(6));
          expectCollated(
            strings.map((text) => (below(4) ? text : text.normalize(below(2) ? "NFC" : "NFD"))),
            descending,
          );
        },
      ),
      250,
    );
  });

  it("agrees on the names of countries in many languages", () => {
    const countries = createRequire(import.meta.url)("world-countries");
    expectCollated(
      countries.flatMap(({ translations }) =>
        Object.values(translations).map(({ official }) => official),
      ),
    );
  });
});
