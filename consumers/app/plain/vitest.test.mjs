/* global expect */
import * as sql from "./esm/sql.js";
import * as tour from "./esm/tour.js";
import expected from "./expected.json";

test.each(Object.entries({ tour, sql }))("%s", async (name, { report }) => {
  expect(await report()).toEqual(expected[name]);
});
