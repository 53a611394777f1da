import { SET_WITH_COMPARER, isHeldAsArray } from "../values/comparison.js";
import type { Code } from "../../output/code.js";
import type { Call, Emit, Members, Value } from "../../types/tables.js";
import { is, named, nullable } from "../../types/type.js";
import { each, orDefault, tried, typed } from "../entries.js";
import { matching, operator, SOURCE, unchanged } from "./operators.js";

const PREDICATE = "Func<T, bool> predicate";

/** Whether a lambda in the code reads a member of its parameter, which marks it as an object. */
function readsMembers(code: Code): boolean {
  return /\((\w+)\) => [^=]{0,80}?\b\1[!?]?\./.test(code.text);
}

/** `default(T)`, or `undefined` where that is null, which truelinq gives by itself. */
function defaultElement({ context, types: { T }, receiver, args }: Call): Value | undefined {
  if (T.kind === "unknown") {
    const isProjected = /\.select(?:Many)?\(/.test(receiver.text);
    const isObject = T.name || args.some(readsMembers) || (!isProjected && readsMembers(receiver));
    if (!isObject) {
      context.warn(
        "The type of these elements is not known. If it is a value type, .NET's default is 0 or false where the output has undefined. Paste its declaration, or pass the default.",
      );
    }
    return undefined;
  }
  const fallback = context.defaultOf(T);
  return fallback.text === "undefined" ? undefined : fallback;
}

function findOrDefault(name: string): Emit {
  return (call) => {
    const fallback = defaultElement(call);
    const code = operator(call, name, ...call.args, fallback);
    return typed(code, fallback ? call.types.T : nullable(call.types.T));
  };
}

/** The operators that give one element, or answer a question. */
export const elementOperators: Members = {
  ...each(["First", "Last", "Single"], (name) => ({
    ...unchanged([`T ${name}<T>(${SOURCE})`, `T ${name}<T>(${SOURCE}, ${PREDICATE})`]),
    [`T? ${name}OrDefault<T>(${SOURCE})`]: findOrDefault(`${name}OrDefault`),
    [`T? ${name}OrDefault<T>(${SOURCE}, ${PREDICATE})`]: findOrDefault(`${name}OrDefault`),
    ...unchanged([
      `T ${name}OrDefault<T>(${SOURCE}, T defaultValue)`,
      `T ${name}OrDefault<T>(${SOURCE}, ${PREDICATE}, T defaultValue)`,
    ]),
  })),
  ...each(["int", "Index"], (index) => ({
    [`T ElementAt<T>(${SOURCE}, ${index} index)`]: ({ context, receiver, fill }) => {
      // .NET asks a list's own indexer, whose exception has another message.
      const asksList = context.catches && index === "int" && isHeldAsArray(receiver.type);
      return fill(asksList ? "$this[@checkListIndex($this, $0)]" : "$query.elementAt($0)");
    },
    [`T? ElementAtOrDefault<T>(${SOURCE}, ${index} index)`]: (call) => {
      const found = call.fill("$query.elementAtOrDefault($0)");
      return defaultElement(call)
        ? orDefault(call.context, found, call.types.T)
        : typed(found, nullable(call.types.T));
    },
  })),
  [`Enumerable<T?> DefaultIfEmpty<T>(${SOURCE})`]: (call) => {
    const fallback = defaultElement(call);
    const element = fallback ? call.types.T : nullable(call.types.T);
    return typed(operator(call, "defaultIfEmpty", fallback), named("Enumerable", element));
  },
  ...unchanged([
    `bool Any<T>(${SOURCE})`,
    `bool Any<T>(${SOURCE}, ${PREDICATE})`,
    `bool All<T>(${SOURCE}, ${PREDICATE})`,
    `int Count<T>(${SOURCE})`,
    `int Count<T>(${SOURCE}, ${PREDICATE})`,
    `long LongCount<T>(${SOURCE})`,
    `long LongCount<T>(${SOURCE}, ${PREDICATE})`,
  ]),
  ...matching([`bool SequenceEqual<T>(${SOURCE}, IEnumerable<T> second)`]),
  ...matching([`bool Contains<T>(${SOURCE}, T value)`], (call, name, args) => {
    // With no comparer .NET asks the source, which may be a set with a comparer of its own.
    const asksSource =
      !args[1] &&
      is(call.receiver.type, "IEnumerable", "IReadOnlyCollection") &&
      call.context.noted(SET_WITH_COMPARER);
    return asksSource ? call.fill("@collection($this).has($0)") : operator(call, name, ...args);
  }),
  [`bool TryGetNonEnumeratedCount<T>(${SOURCE}, out int count)`]: tried((call) => {
    if (is(call.receiver.type, "Enumerable", "IEnumerable", "IOrderedEnumerable")) {
      call.context.warn(
        "Which queries know their count without running differs from .NET. Fall back on Count().",
      );
    }
    return call.fill("$query.tryGetNonEnumeratedCount()");
  }),
};
