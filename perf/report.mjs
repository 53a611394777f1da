// The results as Markdown tables, for the terminal and for the docs.
import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { rival, rounded, speedUp, verdicts } from "./ratios.mjs";

export function table(headings, rows) {
  return [headings, headings.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

const describe = ({ title, size }) => [`\`${title}\``, size.toLocaleString("en")];

function ratioTo({ times, ordinal }, against) {
  const name = rival(times, against);
  if (!(name in times)) return "";
  const note = name === against ? "" : ` ${name}${ordinal.includes(name) ? " (ordinal)" : ""}`;
  return `${rounded(speedUp(times, against))}×${note}`;
}

export function ratioTable(results, dotnet) {
  return table(
    [
      "Work",
      "Rows",
      "truelinq, ms",
      "Hand loop",
      "Array methods",
      "Fastest library",
      "System.Linq",
    ],
    results.map((result) => [
      ...describe(result),
      rounded(result.times.truelinq),
      ...["hand", "native", "peer"].map((against) => ratioTo(result, against)),
      result.size === dotnet.size && result.title in dotnet.times
        ? `${rounded(dotnet.times[result.title] / result.times.truelinq)}×`
        : "",
    ]),
  );
}

const RIVALS = {
  hand: "hand loop",
  native: "array methods",
  peer: "fastest library",
  "lazy peer": "fastest lazy library",
};

export function targetTable(results) {
  return table(
    ["Work", "Rows", "Against", "Target", "Measured"],
    results.flatMap((result) =>
      verdicts(result).map(({ against, wanted, got, met }) => [
        ...describe(result),
        RIVALS[against] ?? against,
        `${rounded(wanted)}×`,
        met ? `${rounded(got)}×` : `**${rounded(got)}×, missed**`,
      ]),
    ),
  );
}

/** Replaces what stands between `<!-- perf:name -->` and `<!-- /perf -->` for each named table. */
export async function writeTables(page, tables) {
  const filled = readFileSync(page, "utf8").replace(
    /(<!-- perf:(\w+) -->)[^]*?(<!-- \/perf -->)/g,
    (_, start, name, end) => `${start}\n\n${tables[name]}\n\n${end}`,
  );
  writeFileSync(page, await format(filled, { ...(await resolveConfig(page)), parser: "markdown" }));
}
