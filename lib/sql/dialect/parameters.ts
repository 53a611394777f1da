// Keeps a statement within the number of parameters that drivers can send.
import type { KyselyPlugin, OperationNode } from "kysely";
import { ArgumentError } from "../../errors.js";
import type { Members } from "../../values.js";
import type { Dialect } from "./dialect.js";

/** As the last plugin, it sees the whole statement, and ends it before anything is sent. */
export function parameterLimit({ name, mostParameters }: Dialect): KyselyPlugin {
  return {
    transformQuery({ node }) {
      if (countParameters(node) <= mostParameters) return node;
      throw new ArgumentError(
        `The query is too large for ${name}: it needs over ${mostParameters} parameters.`,
        undefined,
        "Ask for fewer values or conditions.",
      );
    },
    transformResult: ({ result }) => Promise.resolve(result),
  };
}

export function countParameters(node: OperationNode | readonly unknown[]): number {
  const members = node as unknown as Members;
  if (members.kind === "ValueNode") return members.immediate ? 0 : 1;
  if (members.kind === "PrimitiveValueListNode") return (members.values as unknown[]).length;
  let count = 0;
  for (const part of members.kind === "RawNode"
    ? (members.parameters as unknown[])
    : Object.values(members)) {
    if (typeof part === "object" && part !== null) count += countParameters(part as OperationNode);
  }
  return count;
}
