// What is measured. A workload has:
//   title, and `data` if its rows are real
//   input       a function from a size to the rows
//   sizes       100,000, unless it says otherwise
//   contenders  functions of the input. "hand" is a loop and "native" is array methods, both written
//               out in place so that the engine can inline their callbacks
//   targets     the speed-ups that it should keep, as [size, rival, times, contender = "truelinq"].
//               A rival that is a commit counts only in a run against that commit
import { keyed } from "./keyed.mjs";
import { queries } from "./query.mjs";
import { sorting } from "./sorting.mjs";
import { streaming } from "./streaming.mjs";

export const workloads = [...sorting, ...streaming, ...keyed, ...queries].map((workload) => ({
  sizes: [100_000],
  targets: [],
  ...workload,
}));
