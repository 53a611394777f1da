import { wrongArgument } from "../arguments.js";
import { ArgumentError } from "../errors.js";
import { isObject } from "../values.js";

/** A misspelt option, or an order given in place of the options, must not pass in silence. */
export function requireOptions<O extends object>(options: O, known: readonly string[]): O {
  const expected = `{ ${known.join(", ")} }`;
  if (!isObject(options)) throw wrongArgument(options, "options", expected);
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue;
    throw new ArgumentError(`There is no option "${name}".`, "options", `Expected ${expected}.`);
  }
  return options;
}
