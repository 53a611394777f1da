import type { Type } from "../../bound/symbols.js";
import { bare, type Code, method } from "../../tree/build.js";
import type { Expression } from "../../tree/nodes.js";
import type { Call, Context, Emit, Members } from "../contract.js";
import { camelCase, each } from "../entries.js";
import { equalityFor, orderFor } from "../values/comparison.js";

export const SOURCE = "this IEnumerable<T> source";

/** The method of the same name, with these arguments. */
export function operator(call: Call, name: string, ...args: (Code | undefined)[]): Code {
  return method(call.context.query(call.receiver), camelCase(name), ...args);
}

function nameIn(signature: string): string {
  return /(\w+)<[\w, ]+>\(this /.exec(signature)![1];
}

/** Operators that keep their name and their arguments. */
export function unchanged(signatures: readonly string[]): Members {
  return each(signatures, (signature) => ({
    [signature]: `$query.${camelCase(nameIn(signature))}($args)`,
  }));
}

/** How an operator is written, given its arguments and then its comparer, if it needs one. */
export type Keyed = (call: Call, name: string, args: (Code | undefined)[]) => Code;

const asGiven: Keyed = (call, name, args) => operator(call, name, ...args);

type FindComparer = (context: Context, type: Type) => Code | undefined;

/** Adds the overload with a comparer, and gives the one without it .NET's default for the key. */
function withComparer(
  type: string,
  find: FindComparer,
  signatures: readonly string[],
  write: Keyed,
): Members {
  return each(signatures, (signature) => {
    const name = nameIn(signature);
    const key = /<[\w, ]*\bK\b[\w, ]*>\(/.test(signature) ? "K" : "T";
    const byDefault: Emit = (call) =>
      write(call, name, [...call.args, find(call.context, call.types[key])]);
    const parameter = /^(?:Count|Aggregate)By$/.test(name) ? "keyComparer" : "comparer";
    return {
      [signature]: byDefault,
      [signature.replace(/\)$/, `, ${type}<${key}>? ${parameter})`)]: (call) =>
        write(call, name, [...call.args]),
    };
  });
}

/** Operators that match keys: of the type `K` if they have one, and else their elements. */
export function matching(signatures: readonly string[], write = asGiven): Members {
  return withComparer("IEqualityComparer", equalityFor, signatures, write);
}

/** Whether it is like `(word) => word[0]`. */
function readsPosition(key: Expression): boolean {
  return key.kind === "lambda" && key.body.kind === "index" && key.body.index.kind === "literal";
}

/** Operators that order keys: of the type `K` if they have one, and else their elements. */
export function ordering(signatures: readonly string[], write = asGiven): Members {
  return withComparer("IComparer", orderFor, signatures, (call, name, args) => {
    const [key, comparer] = args;
    if (!comparer && call.types.K?.kind === "unknown" && readsPosition(bare(key!))) {
      call.context.warn(
        "The type of this key is not known. If it is a char, pass StringComparer.ordinal, as .NET puts 'Z' before 'a'. Paste its declaration to be sure.",
      );
    }
    return write(call, name, args);
  });
}
