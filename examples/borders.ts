// Trees and graphs on real data: npx tsx examples/borders.ts [FROM TO], with ISO codes such as PRT.
// The data is the world-countries package (Open Database License).
import { createRequire } from "node:module";
import { from } from "truelinq";
import { pairwise } from "truelinq/operators";
import { tree, treeFromRows } from "truelinq/tree";
import type { Country } from "world-countries";

const countries = from(createRequire(import.meta.url)("world-countries") as Country[]);
const byCode = countries.toDictionary((country) => country.cca3);

function countryOf(code: string): Country {
  const country = byCode.get(code.toUpperCase());
  if (country) return country;
  console.error(`No country has the code "${code}". Use three letters, such as PRT or CHN.`);
  process.exit(1);
}

const [start, goal] = [process.argv[2] ?? "PRT", process.argv[3] ?? "CHN"].map(countryOf);

// A hierarchy from flat rows, as a database would hold it. Children come before their parents here.
const rows = countries
  .selectMany(({ cca3, name, subregion, region }) => [
    { id: cca3, name: name.common, parentId: subregion || region },
    ...(subregion ? [{ id: subregion, name: subregion, parentId: region }] : []),
    { id: region, name: region, parentId: "World" },
    { id: "World", name: "World", parentId: null },
  ])
  .distinctBy((row) => row.id);
const [world] = treeFromRows(
  rows,
  (row) => row.id,
  (row) => row.parentId,
);

console.log("Countries and territories by region");
for (const region of world.children().orderBy((node) => node.value.name)) {
  console.log(`  ${region.value.name}: ${region.leaves().count()}`);
}
const place = world.leaves().first((node) => node.value.id === start.cca3);
console.log(
  place
    .ancestorsAndSelf()
    .reverse()
    .select((node) => node.value.name)
    .stringJoin(" > "),
);

// Borders lead both ways, so they form a graph full of cycles. Level order reaches each country by
// the fewest crossings, and a node's ancestors are the way that it was reached.
const overland = tree(start, (country) => country.borders.map(countryOf), {
  key: (country) => country.cca3,
});
const arrival = overland.descendantsAndSelf("level").firstOrDefault((node) => node.value === goal);

console.log(`\nOverland from ${start.name.common} to ${goal.name.common}`);
if (arrival) {
  const route = arrival
    .ancestorsAndSelf()
    .reverse()
    .select((node) => node.value.name.common);
  for (const [here, there] of route.pipe(pairwise())) console.log(`  ${here} -> ${there}`);
  console.log(`Border crossings: ${arrival.depth}`);
} else {
  console.log("There is no route.");
}
