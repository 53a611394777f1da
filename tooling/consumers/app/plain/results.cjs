/* global expect */
// What a test runner's own deep equality makes of groups, lookups and queries.
module.exports = function testResults({ from }) {
  const length = (word) => word.length;
  const results = {
    groups: (word) => from(["a", word]).groupBy(length).toArray(),
    lookups: (word) => from(["a", word]).toLookup(length),
    queries: (word) => from(["a", word]).skip(1),
  };

  test.each(Object.entries(results))("tells unequal %s apart, and passes equal ones", (_, make) => {
    for (const matcher of ["toEqual", "toStrictEqual"]) {
      expect(make("ox"))[matcher](make("ox"));
      expect(make("ox")).not[matcher](make("ax"));
    }
  });

  test("tells groups with different keys apart", () => {
    const group = (key) => from([1]).groupBy(() => key);
    expect(group("a").first()).not.toEqual(group("b").first());
  });
};
