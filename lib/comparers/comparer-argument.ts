import { wrongArgument } from "../arguments.js";
import { ArgumentError } from "../errors.js";
import { isFunction, type Members } from "../values.js";

/**
 * Takes the function from a comparer given in either form: bare, or as the named `method`.
 * `byMethod` is what the caller probably meant if the function takes one parameter.
 */
export function comparerFunction(
  comparer: unknown,
  method: string,
  byMethod: string,
  name: string,
): (left: unknown, right: unknown) => unknown {
  if (isFunction(comparer)) {
    if (comparer.length === 1) {
      const hint = `To select a key, use ${byMethod}.`;
      throw new ArgumentError("A comparer takes two parameters, not one.", name, hint);
    }
    return comparer as (left: unknown, right: unknown) => unknown;
  }
  const member = (comparer as Members)[method];
  if (!isFunction(member)) {
    throw wrongArgument(comparer, name, `a function or an object with ${method}()`);
  }
  return member.bind(comparer) as (left: unknown, right: unknown) => unknown;
}
