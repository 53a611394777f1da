/* global expect */
const expected = require("./expected.json");

test.each(["tour", "sql"])("%s", async (name) => {
  expect(await require(`./cjs/${name}.js`).report()).toEqual(expected[name]);
});

require("./results.cjs")(require("truelinq"));
