import type { Demand } from "../running/protocol.js";
import type { DataName } from "./sample-data.js";

/** One query in both languages. The C# leaves its answer in `result`. */
export interface Twins {
  readonly code: string;
  readonly csharp: string;
}

/** One way to write a lesson's query. In prose, `backticks` mark code. */
export interface Example extends Twins {
  readonly label: string;
  /** What to look for in the trace. */
  readonly watch: string;
}

/** Its own `code` and `csharp` are what the learner starts from. */
export interface Exercise extends Twins {
  readonly id: string;
  readonly label: string;
  readonly task: string;
  readonly hint: Twins;
  readonly data: readonly DataName[];
  readonly answer: Twins;
  /** Only what the task says in words. */
  readonly demands?: readonly Demand[];
}

/** Edits are saved under the ids and the examples' numbers, so those must never change. */
export interface Lesson {
  readonly id: string;
  readonly title: string;
  readonly idea: string;
  readonly data: readonly DataName[];
  readonly examples: readonly Example[];
  readonly exercises: readonly Exercise[];
}

export const lines = (...text: string[]): string => text.join("\n");

/** The start of an exercise that begins with nothing but a source. */
export function startFrom(source: DataName, ...others: DataName[]): Twins & Pick<Exercise, "data"> {
  return {
    data: [source, ...others],
    code: lines(`from(${source})`, "  .toArray();"),
    csharp: lines(`var result = ${source}`, "    .ToArray();"),
  };
}
