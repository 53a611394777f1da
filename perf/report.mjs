// The results as Markdown tables, for the terminal and for the docs.
import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { rival, rounded, speedUp } from "./ratios.mjs";

export function table(headings, rows) {
  return [headings, headings.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

function describe({ title, data, size }) {
  return [`\`${title}\``, `${size.toLocaleString("en")} ${data ?? ""}`.trim()];
}

function ratioTo({ times, ordinal }, against, contender) {
  const name = rival(times, against);
  if (!(name in times)) return "";
  const note = name === against ? "" : ` ${name}${ordinal.includes(name) ? " (ordinal)" : ""}`;
  return `${rounded(speedUp(times, against, contender))}×${note}`;
}

/** The columns after the work and its size, each with what it shows of a result. */
const COLUMNS = {
  "truelinq, ms": ({ times }) => rounded(times.truelinq),
  "Hand loop": (result) => ratioTo(result, "hand"),
  "Array methods": (result) => ratioTo(result, "native"),
  "Fastest library": (result) => ratioTo(result, "peer"),
  "System.Linq": (result) => ratioTo(result, "System.Linq"),
};

const JIT_COLUMNS = {
  "jit, ms": ({ times }) => rounded(times.jit),
  "Plain `from`": (result) => ratioTo(result, "truelinq", "jit"),
  "Hand loop": (result) => ratioTo(result, "hand", "jit"),
  "Array methods": (result) => ratioTo(result, "native", "jit"),
};

const QUERY_COLUMNS = {
  "`Query`, ms": COLUMNS["truelinq, ms"],
  "The same work with a lambda": (result) => ratioTo(result, "lambda"),
};

/** A column that would be empty is left out. */
function resultTable(results, columns) {
  const shown = Object.entries(columns).filter(([, cell]) => results.some(cell));
  return table(
    ["Work", "Rows", ...shown.map(([heading]) => heading)],
    results.map((result) => [...describe(result), ...shown.map(([, cell]) => cell(result))]),
  );
}

export function resultTables(results) {
  const where = (test) => results.filter(test);
  return {
    real: resultTable(
      where(({ data }) => data),
      COLUMNS,
    ),
    synthetic: resultTable(
      where(({ data, times }) => !data && !times.lambda),
      COLUMNS,
    ),
    query: resultTable(
      where(({ times }) => times.lambda),
      QUERY_COLUMNS,
    ),
    jit: resultTable(
      where(({ times }) => times.jit),
      JIT_COLUMNS,
    ),
  };
}

/** Each row beside the same row on an earlier commit. */
export function earlierTable(results, commit) {
  return resultTable(results, {
    "truelinq, ms": COLUMNS["truelinq, ms"],
    [`Against ${commit}`]: (result) => ratioTo(result, "earlier") || "new",
    "With `jit`": (result) => ratioTo(result, "earlier jit", "jit"),
  });
}

/** One result for the terminal: every contender's time, and whether each target is met. */
export function summary({ name, size, times, ordinal, targets }) {
  const ranking = Object.entries(times)
    .sort(([, a], [, b]) => a - b)
    .map(([who, time]) => `${who}${ordinal.includes(who) ? " (ordinal)" : ""} ${rounded(time, 3)}`);
  const verdicts = targets.map(([, against, wanted, contender = "truelinq"]) => {
    const got = speedUp(times, against, contender);
    const verdict = got >= wanted ? "met   " : "MISSED";
    return `  ${verdict} ${contender} is ${rounded(got)}x ${against}, target ${wanted}x`;
  });
  const heading = `${name}, ${size.toLocaleString("en")} rows`;
  return [heading, `  ms: ${ranking.join(", ")}`, ...verdicts].join("\n");
}

/** Replaces what stands between `<!-- perf:name -->` and `<!-- /perf -->` for each named table. */
export async function writeTables(page, tables) {
  const filled = readFileSync(page, "utf8").replace(
    /(<!-- perf:(\w+) -->)[^]*?(<!-- \/perf -->)/g,
    (_, start, name, end) => `${start}\n\n${tables[name]}\n\n${end}`,
  );
  writeFileSync(page, await format(filled, { ...(await resolveConfig(page)), parser: "markdown" }));
}
