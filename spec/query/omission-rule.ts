// The rule of omissions, worked out on JSON alone. tooling/consumers/orms holds real entities to it.
import { expect } from "chai";
import fc from "fast-check";

type Json = Record<string, unknown>;

/** A row and what it links to. An instance shows its class in JSON, as `kind`. */
export interface Sketch {
  kind: string;
  fields: { id: number; name: string; pin: string; hash: string };
  boss?: Sketch;
  parts?: Sketch[];
  /** Whether it also holds a plain copy of the row's fields, and a plain object with the row's id. */
  hasCopies: boolean;
  /** Whether it has the row as its `owner`, which closes a cycle. */
  linksBack: boolean;
}

/** Ids and values are few, so that unrelated objects often share some. */
export function sketches(kinds: string[]): fc.Arbitrary<Sketch> {
  const at = (depth: number): fc.Arbitrary<Sketch> =>
    fc.record(
      {
        kind: fc.constantFrom(...kinds),
        fields: fc.record({
          id: fc.integer({ min: 1, max: 2 }),
          name: fc.constantFrom("Ann", "Bo"),
          pin: fc.constantFrom("1111-2222", "3333-4444"),
          hash: fc.constant("HIDDEN"),
        }),
        hasCopies: fc.boolean(),
        linksBack: fc.nat(11).map((n) => n === 7),
        ...(depth > 0 && { boss: at(depth - 1), parts: fc.array(at(depth - 1), { maxLength: 2 }) }),
      },
      { requiredKeys: ["kind", "fields", "hasCopies", "linksBack"] },
    ) as fc.Arbitrary<Sketch>;
  return at(2);
}

const STARTS = ["", "", "", "boss.", "parts.", "parts.0.", "boss.parts.", "parts.boss.", "copy."];
const ENDS = ["id", "name", "pin", "pin", "hash", "boss", "parts", "parts.1", "absent"];

export const omissions = fc.array(
  fc.tuple(fc.constantFrom(...STARTS), fc.constantFrom(...ENDS)).map((parts) => parts.join("")),
  { minLength: 1, maxLength: 3 },
);

export const selections = fc.subarray(["name", "pin", "boss", "parts", "copy"]);

export function copiesOf({ hasCopies }: Sketch, { fields: { id, name, pin } }: Sketch): Json {
  return hasCopies ? { copy: { id, name, pin }, other: { id, name, pin, size: 1 } } : {};
}

export const RUNS = { seed: 20, numRuns: Number(process.env.TRUELINQ_OMISSION_RUNS ?? 300) };

const isComposite = (value: unknown): value is Json => typeof value === "object" && value !== null;

interface Row {
  /** The row's JSON. */
  json: Json;
  fields: Json;
  omit: string[][];
}

function isRowAgain(part: Json, { json, fields }: Row): boolean {
  if (part.kind !== undefined) return part.kind === json.kind;
  const isAsInRow = (name: string) =>
    isComposite(part[name]) || part[name] === json[name] || part[name] === fields[name];
  return part.id !== undefined && Object.keys(part).every(isAsInRow);
}

function less(value: unknown, paths: string[][], row: Row): unknown {
  if (!isComposite(value)) return value;
  const under = (all: string[][], name: string) =>
    all.filter(([first]) => first === name).map((path) => path.slice(1));
  const stays = (below: string[][]) => below.every((path) => path.length > 0);
  if (Array.isArray(value)) {
    const ofEach = paths.filter(([first]) => !/^\d/.test(first));
    return value.flatMap((element, index) => {
      const below = [...ofEach, ...under(paths, String(index))];
      return stays(below) ? [less(element, below, row)] : [];
    });
  }
  const all = isRowAgain(value, row) ? [...paths, ...row.omit] : paths;
  // `virtual` is an ORM's virtual, and `_pin` the field behind `pin`.
  const entries = Object.entries(value).flatMap(([name, member]) => {
    const below = under(all, name.replace(/^_pin$/, "pin"));
    const isKept = stays(below) && !(name === "virtual" && all.length > 0);
    return isKept ? [[name, less(member, below, row)]] : [];
  });
  return Object.fromEntries(entries);
}

function jsonOf(read: () => unknown): string | undefined {
  try {
    return JSON.stringify(read());
  } catch {
    return undefined; // A cycle.
  }
}

/** `run` gives the result of some field text. True if the row had a JSON to compare it with. */
export function expectRule(
  run: (text: string) => unknown,
  sketch: Sketch,
  omit: string[],
  select: string[],
): boolean {
  const text = [...select, ...omit.map((path) => `-${path}`)].join();
  const whole = jsonOf(() => run(""));
  const result = jsonOf(() => run(text));
  if (whole === undefined) {
    for (const path of omit) expect(JSON.parse(result ?? "{}"), text).not.to.have.property(path);
    return false;
  }
  const before = jsonOf(() => run(select.join()))!;
  const paths = omit.map((path) => path.split("."));
  const row = { json: JSON.parse(whole) as Json, fields: sketch.fields, omit: paths };
  expect(result, text).to.equal(JSON.stringify(less(JSON.parse(before), paths, row)));
  expect(
    jsonOf(() => run("")),
    "the row is as it was",
  ).to.equal(whole);
  return true;
}
