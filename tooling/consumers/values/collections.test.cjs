/* global expect */
// Run by Jest and by Vitest, in an application that has installed the package.
const { Comparer, Dictionary, HashSet, StringComparer } = require("truelinq");

const COLLECTIONS = {
  "dictionaries, by a value": (word) => new Dictionary([["key", word]]),
  "dictionaries, by a key": (word) => new Dictionary([[[0, word], 1]]),
  "dictionaries with a comparer": (word) => new Dictionary([[word, 1]], StringComparer.ordinal),
  sets: (word) => new HashSet([word]),
  "sets of records": (word) => new HashSet([{ word }]),
  "collections in an object": (word) => ({ byKey: new Dictionary([[1, new HashSet([word])]]) }),
};

for (const matcher of ["toEqual", "toStrictEqual"]) {
  test.each(Object.entries(COLLECTIONS))(`${matcher} tells unequal %s apart`, (_, make) => {
    expect(make("ox"))[matcher](make("ox"));
    expect(make("ox")).not[matcher](make("yak"));
    let failure;
    try {
      expect(make("ox"))[matcher](make("yak"));
    } catch (error) {
      failure = error;
    }
    // Jest puts the difference in the message, and Vitest works it out from these two.
    const report =
      failure.matcherResult?.message ?? JSON.stringify([failure.actual, failure.expected]);
    expect(report).toMatch("ox");
    expect(report).toMatch("yak");
  });
}

test("the order of the entries plays no part", () => {
  const entries = [
    ["a", 1],
    [[2], 3],
  ];
  expect(new Dictionary(entries)).toEqual(new Dictionary([...entries].reverse()));
  expect(new HashSet(entries)).toEqual(new HashSet([...entries].reverse()));
});

test("different comparers are unequal", () => {
  expect(Comparer.by((row) => row.a)).not.toEqual(Comparer.by((row) => row.b));
  expect(StringComparer.ordinal).not.toEqual(StringComparer.ordinalIgnoreCase);
});
