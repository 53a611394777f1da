/* global expect */
import * as core from "truelinq";
import * as sql from "./esm/sql.js";
import * as tour from "./esm/tour.js";
import expected from "./expected.json";
import testResults from "./results.cjs";

test.each(Object.entries({ tour, sql }))("%s", async (name, { report }) => {
  expect(await report()).toEqual(expected[name]);
});

testResults(core);
