export const SAMPLE_DATA = {
  numbers: [3, 8, 5, 6, 1, 4],
  people: [
    { name: "Ada", age: 36, city: "Oslo", team: "Web", skills: ["CSS", "SQL"] },
    { name: "Ben", age: 24, city: "Lima", team: "Data", skills: [] },
    { name: "Chi", age: 52, city: "Lima", team: "Data", skills: ["Go"] },
    { name: "Dev", age: 29, city: "Oslo", team: "Data", skills: ["SQL", "R"] },
    { name: "Eva", age: 31, city: "Oslo", team: "Web", skills: ["C#"] },
  ],
  pets: [
    { name: "Rex", owner: "Chi" },
    { name: "Tom", owner: "Ada" },
    { name: "Kit", owner: "Chi" },
  ],
  tags: ["LINQ", "sql", "linq", "Web", "css"],
  banned: ["SQL", "web"],
};

export type DataName = keyof typeof SAMPLE_DATA;

/** Some of the sample data as JSON, with a line for each row. */
export function sampleJson(names: readonly DataName[]): string {
  const inline = (value: unknown): string =>
    JSON.stringify(value, null, 1).replace(/\n */g, " ").replace(/\[ /g, "[").replace(/ ]/g, "]");
  const properties = names.map((name) => {
    const rows: readonly unknown[] = SAMPLE_DATA[name];
    const hasObjects = typeof rows[0] === "object";
    const text = hasObjects ? `[\n    ${rows.map(inline).join(",\n    ")}\n  ]` : inline(rows);
    return `  "${name}": ${text}`;
  });
  return `{\n${properties.join(",\n")}\n}`;
}
