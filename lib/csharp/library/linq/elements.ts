import type { Type } from "../../bound/symbols.js";
import { is, named, nonNull, partsOf } from "../../bound/types.js";
import { isUndefined } from "../../tree/effects.js";
import type { Expression } from "../../tree/nodes.js";
import { someNode } from "../../tree/walk.js";
import type { Call, Emit, Members, Value } from "../contract.js";
import { each, orDefault, orUndefined, tried, typed } from "../entries.js";
import { isHeldAsArray } from "../values/comparison.js";
import { matching, operator, SOURCE, unchanged } from "./operators.js";

const PREDICATE = "Func<T, bool> predicate";

/** Whether it is a lambda that reads a member of its parameter, which marks that as an object. */
function readsMembers(code: Expression): boolean {
  const target = code.kind === "lambda" ? code.parameters.at(0)?.target : undefined;
  return (
    target?.kind === "name" &&
    someNode(
      code,
      (node) =>
        node.kind === "access" && node.object.kind === "name" && node.object.name === target.name,
    )
  );
}

/** Whether an operator since the last projection shows the elements to be objects. */
function holdsObjects(query: Expression): boolean {
  if (query.kind !== "call" || query.callee.kind !== "access") return false;
  if (query.callee.key.startsWith("select")) return false;
  return query.args.some(readsMembers) || holdsObjects(query.callee.object);
}

/** `default(T)`, or `undefined` where that is null, which truelinq gives by itself. */
function defaultElement({ context, types: { T }, receiver, args }: Call): Value | undefined {
  if (T.kind === "unknown") {
    const isObject =
      T.name || args.some(({ code }) => readsMembers(code)) || holdsObjects(receiver.code);
    if (!isObject) {
      context.warn(
        "The type of these elements is not known. If it is a value type, .NET's default is 0 or false where the output has undefined. Paste its declaration, or pass the default.",
      );
    }
    return undefined;
  }
  const fallback = context.defaultOf(T);
  return isUndefined(fallback) ? undefined : fallback;
}

function isOpenCollection(type: Type): boolean {
  return (
    is(type, "IEnumerable", "IReadOnlyCollection") && !isHeldAsArray(nonNull(partsOf(type)[0]))
  );
}

function findOrDefault(name: string): Emit {
  return (call) => {
    const fallback = defaultElement(call);
    const code = operator(call, name, ...call.args, fallback);
    return typed(code, fallback ? call.types.T : orUndefined(call.types.T));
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
    [`T ElementAt<T>(${SOURCE}, ${index} index)`]: ({ receiver, fill }) => {
      // .NET asks a list's own indexer, whose exception has another message.
      const asksList = index === "int" && isHeldAsArray(receiver.type);
      return fill(asksList ? "@itemAt($this, $0)" : "$query.elementAt($0)");
    },
    [`T? ElementAtOrDefault<T>(${SOURCE}, ${index} index)`]: (call) => {
      const found = call.fill("$query.elementAtOrDefault($0)");
      return defaultElement(call)
        ? orDefault(call.context, found, call.types.T)
        : typed(found, orUndefined(call.types.T));
    },
  })),
  [`Enumerable<T?> DefaultIfEmpty<T>(${SOURCE})`]: (call) => {
    const fallback = defaultElement(call);
    const element = fallback ? call.types.T : orUndefined(call.types.T);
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
    const asksSource = !args[1] && isOpenCollection(call.receiver.type);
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
