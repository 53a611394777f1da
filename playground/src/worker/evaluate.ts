import { transform } from "sucrase";
import * as core from "../../../lib/index.js";
import * as operators from "../../../lib/operators/index.js";
import { isPromise } from "../../../lib/values.js";
import type { Outcome, Request } from "../protocol.js";
import { variablesOf } from "../variables.js";
import { explain, explainJson, PROMISED, SCRIPT_NAME, TOO_MANY_STEPS } from "./problems.js";
import { Tape } from "./tape.js";
import { toTable } from "./table.js";

type Scope = Record<string, unknown>;

const GENERATORS = ["empty", "range", "repeat", "sequence", "infiniteSequence"] as const;

/** Runs the user's code over the user's data. The value of its last statement is the result. */
export function evaluate({ code, json }: Request): Outcome {
  let variables: Scope;
  try {
    variables = variablesOf(json);
  } catch (error) {
    return { problem: explainJson(error), logs: [] };
  }

  const names = Object.keys(variables);
  let script: string;
  try {
    script = compile(code);
  } catch (error) {
    return { problem: explain(error, names), logs: [] };
  }

  const tape = new Tape(variables);
  const { result, error, truncated } = tape.recorder.run(() => {
    const value = execute(script, { ...variables, ...libraryFor(tape) });
    // A query that is left as the result has to be enumerated to be shown.
    const isQuery = value instanceof core.Enumerable && !(value instanceof core.Grouping);
    return { value: isQuery ? [...value] : value };
  });
  const outcome = { recording: tape.finish(), logs: tape.logs };
  if (truncated) return { ...outcome, problem: TOO_MANY_STEPS };
  if (!result) return { ...outcome, problem: explain(error, names) };
  try {
    if (isPromise(result.value)) return { ...outcome, problem: PROMISED };
    return { ...outcome, table: toTable(result.value) };
  } catch (failure) {
    return { ...outcome, problem: explain(failure, names) };
  }
}

/** Takes out the types, and turns imports into `require`. Lines keep their numbers. */
function compile(code: string): string {
  return transform(code, { transforms: ["typescript", "imports"], disableESTransforms: true }).code;
}

function execute(script: string, scope: Scope): unknown {
  // `eval` gives the value of the last statement. The `void 0` keeps that from being "use strict".
  const source = `${script.replace('"use strict";', '"use strict";void 0;')}\n//# sourceURL=${SCRIPT_NAME}`;
  const run = new Function(...Object.keys(scope), "return eval(arguments[arguments.length - 1])");
  return run(...Object.values(scope), source);
}

/** The library's names, with each way of starting a query leading to a traced one. */
function libraryFor(tape: Tape): Scope {
  const from = (source: Iterable<unknown>): unknown => tape.source(source);
  const statics: Scope = { from };
  for (const name of GENERATORS) {
    statics[name] = (...args: unknown[]): unknown =>
      tape.source(Reflect.apply(core.Enumerable[name], undefined, args), { name, args });
  }
  const Enumerable = new Proxy(core.Enumerable, {
    get: (target, key) =>
      Object.hasOwn(statics, key) ? statics[key as string] : Reflect.get(target, key),
  });
  const library = { ...core, from, Enumerable };
  const modules = new Map<string, object>([
    ["truelinq", library],
    ["truelinq/operators", operators],
  ]);
  const log = (...values: unknown[]): void => tape.log(values);
  return {
    ...library,
    console: { ...console, log, info: log, warn: log, error: log, debug: log, table: log },
    exports: {},
    require(name: string): object {
      if (modules.has(name)) return modules.get(name)!;
      throw new Error(`Only ${[...modules.keys()].join(" and ")} can be imported, not "${name}".`);
    },
  };
}
