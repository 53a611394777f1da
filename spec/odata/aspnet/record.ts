// Asks Microsoft.AspNetCore.OData, and writes the answers that replay.spec.ts reads. It needs the
// .NET 10 SDK and NuGet:  npx tsx spec/odata/aspnet/record.ts
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import fc from "fast-check";
import { filters as randomFilters, TESTS } from "../filters.js";
import { ORDERS, urlOf } from "../orders.js";

const FOLDER = "spec/odata/aspnet";

const REQUESTS = [
  ...["total", "qty", "paid", "placed", "serial", "shop/city"].flatMap((key) => [
    `$orderby=${key}`,
    `$orderby=${key} desc`,
  ]),
  "$orderby=paid desc,total&$skip=2&$top=4",
  "$orderby=month(placed) desc,lines/$count",
  "$top=3&$skip=6",
  "$top=0",
  "$filter=qty eq 5 or qty eq 1 and paid",
  "$filter=not paid and qty eq 5 or total lt 1",
  "$filter=qty gt 1 eq true",
  "$filter=qty eq @few or customer eq @none&@few=5",
  "$filter=serial eq 4L or total eq 10.5m",
  "$filter=qty in [1,12]",
  "$filter=1 eq 1 and placed lt now()",
  "$filter=$it/qty eq 5",
  "$apply=aggregate($count as n,total with sum as sum,qty with min as least,placed with max as last)",
  "$apply=aggregate(qty with average as mean)",
  "$apply=groupby((paid),aggregate($count as n,qty with sum as items))&$orderby=paid",
  "$apply=groupby((qty,paid))&$orderby=qty desc,paid&$top=4",
  "$apply=filter(total gt 1)/groupby((qty),aggregate(total with max as most))/filter(most gt 10m)&$orderby=most,qty",
  "$apply=groupby((paid),aggregate($count as n))&$filter=n gt 2&$orderby=paid desc",
];

const sampled = TESTS.filter((_, index) => index % 3 === 0);
const filters = [
  ...new Set([
    ...sampled.map(({ text }) => text),
    ...TESTS.filter((_, index) => index % 5 === 1).map(({ text }) => `not (${text})`),
    ...fc.sample(randomFilters, { seed: 25, numRuns: 200 }).map(({ text }) => text),
  ]),
];

const output = `${FOLDER}/oracle/bin`;
const build = [
  "build",
  `${FOLDER}/oracle`,
  "-c",
  "Release",
  "-o",
  output,
  "--disable-build-servers",
];
execFileSync("dotnet", build, { stdio: "inherit" });

const question = {
  orders: ORDERS,
  requests: REQUESTS,
  filters: filters.map(($filter) => urlOf({ $filter }).split("?")[1]),
};
const input = JSON.stringify(question, (_, value) =>
  typeof value === "bigint" ? String(value) : value,
);
const answers = JSON.parse(
  execFileSync("dotnet", [`${output}/ODataOracle.dll`], { input }).toString(),
);

const write = (name: string, lines: unknown[]) =>
  writeFileSync(
    `${FOLDER}/${name}.jsonl`,
    lines.map((line) => `${JSON.stringify(line)}\n`).join(""),
  );
write(
  "requests",
  REQUESTS.map((request, index) => [request, answers.requests[index]]),
);
write(
  "filters",
  filters.map((filter, index) => [filter, ...Object.values(answers.filters[index])]),
);
