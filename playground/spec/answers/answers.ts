// Answers that learners might give to each exercise, besides the course's own.
import { FIRST_STEPS } from "./first-steps.js";
import { GOING_FURTHER } from "./going-further.js";
import { GROUPS_AND_JOINS } from "./groups-and-joins.js";
import { HOW_A_QUERY_RUNS } from "./how-a-query-runs.js";

export interface Answer {
  readonly address: string;
  readonly language: "typescript" | "csharp";
  readonly isRight: boolean;
  readonly code: string;
}

/**
 * In the lists, a line with an exercise's address is followed by its answers, one to a line. Each
 * starts with `ts` or `cs`, and then + if it is right or - if it is wrong.
 */
export const ANSWERS: readonly Answer[] = [
  FIRST_STEPS,
  GROUPS_AND_JOINS,
  HOW_A_QUERY_RUNS,
  GOING_FURTHER,
]
  .flatMap((list) => list.trim().split("\n\n"))
  .flatMap((block) => {
    const [address, ...lines] = block.split("\n");
    return lines.map((line) => ({
      address,
      language: line.startsWith("cs") ? "csharp" : "typescript",
      isRight: line[2] === "+",
      code: line.slice(4),
    }));
  });
