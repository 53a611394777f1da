// The main job on real data: npm start.
// The data is the world-countries package, by Mohammed Le Doze and others (Open Database License).
import { createRequire } from "node:module";
import { from } from "truelinq";
import type { Country } from "world-countries";

// A reader that stops early, as `head` does, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const countries = createRequire(import.meta.url)("world-countries") as Country[];

const largest = from(countries)
  .where((country) => country.unMember && country.area >= 1_000_000)
  .orderBy((country) => country.region)
  .thenByDescending((country) => country.area)
  .toArray();

console.log(`UN members of a million km² or more, among ${countries.length} countries\n`);
printRow("Region", "Country", "Capital", "Area (km²)");
printRow("------", "-------", "-------", "----------");
for (const { region, name, capital, area } of largest) {
  printRow(region, name.common, capital[0], area.toLocaleString("en"));
}

const names = countries.map((country) => country.name.common);
console.log("\nOrdered by name, each of these stands where a person would look for it:");
for (const name of ["Åland Islands", "Réunion"]) {
  console.log(`  truelinq    ${withNeighbours(name, from(names).order().toArray())}`);
  console.log(`  Array#sort  ${withNeighbours(name, [...names].sort())}\n`);
}
console.log("Data: world-countries, under the Open Database License.");

function printRow(region: string, country: string, capital: string, area: string): void {
  console.log(region.padEnd(10) + country.padEnd(16) + capital.padEnd(17) + area.padStart(10));
}

function withNeighbours(name: string, sorted: string[]): string {
  return from(sorted)
    .skip(sorted.indexOf(name) - 1)
    .take(3)
    .select((other) => (other === name ? `[${other}]` : other))
    .stringJoin(", ");
}
