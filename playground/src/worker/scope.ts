// The names that code can use without declaring them.
import { Decimal } from "decimal.js";
import * as async from "../../../lib/async/index.js";
import * as csharpRuntime from "../../../lib/csharp/runtime/index.js";
import * as core from "../../../lib/index.js";
import * as operators from "../../../lib/operators/index.js";
import * as tree from "../../../lib/tree/index.js";
import { isModule, refusedImport, type ModuleName } from "../running/modules.js";
import { extraModules, extraNames } from "./extras.js";
import type { Tape } from "./tape.js";

export type Scope = Record<string, unknown>;

const GENERATORS = ["empty", "range", "repeat", "sequence", "infiniteSequence"] as const;

/** The data's names hide those of the other entry points, but not the core's. */
export function scopeFor(variables: Scope, tape: Tape, isTraced: boolean): Scope {
  const library = isTraced ? tracedCore(tape) : core;
  const write = (text?: unknown): void => tape.write(String(text ?? ""));
  const writeLine = (text?: unknown): void => write(`${text ?? ""}\n`);
  const modules: Record<ModuleName, () => object> = {
    truelinq: () => library,
    "truelinq/operators": () => operators,
    "truelinq/async": () => async,
    "truelinq/tree": () => tree,
    ...extraModules,
    "truelinq/csharp/runtime": () => ({ ...csharpRuntime, write, writeLine }),
    "decimal.js": () => ({ Decimal, default: Decimal }),
  };
  const log = (...values: unknown[]): void => tape.log(values);
  return {
    ...operators,
    ...async,
    ...tree,
    ...extraNames,
    ...variables,
    ...library,
    console: { ...console, log, info: log, warn: log, error: log, debug: log, table: log },
    require(name: string): object {
      if (isModule(name)) return modules[name]();
      throw refusedImport(name);
    },
  };
}

/** The core's names, with each way of starting a query leading to a traced one. */
function tracedCore(tape: Tape): Scope {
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
  return { ...core, from, Enumerable };
}
