import { compile } from "./compiler.js";
import type { Example } from "./examples.js";
import { runtimeFaults } from "./run.js";
import { withPublicNames } from "./scope.js";

/** Compiles the examples together, and gives a function that finds all that is wrong with one. */
export function createChecker(examples: Example[]): (example: Example) => Promise<string[]> {
  const complete = new Map(
    examples.map((example) => [
      example,
      example.file.endsWith(".md") ? example : withPublicNames(example),
    ]),
  );
  const typeErrors = compile([...complete.values()]);
  return async (example) => [
    ...typeErrors(complete.get(example)!),
    ...(await runtimeFaults(complete.get(example)!)),
  ];
}
