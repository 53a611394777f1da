import type { Statement } from "../../bound/tree.js";
import { is } from "../../bound/types.js";

/**
 * Whether the end of a statement is certain to be reachable, by C#'s rules. Where that takes more
 * than is known here, as for a `switch` over patterns, it says no.
 */
export function reachesEnd(statement: Statement): boolean {
  switch (statement.kind) {
    case "return":
    case "throw":
    case "break":
    case "continue":
    case "yieldBreak":
      return false;
    case "block":
      return statement.statements.every(reachesEnd);
    case "if": {
      const { condition, then, else: otherwise } = statement;
      const byThen = condition.constant !== false && reachesEnd(then);
      return byThen || (condition.constant !== true && (!otherwise || reachesEnd(otherwise)));
    }
    case "while":
    case "for":
      return statement.condition !== undefined && statement.condition.constant !== true;
    case "do":
      return statement.condition.constant !== true && reachesEnd(statement.body);
    case "switch": {
      const { value, sections } = statement;
      const labels = sections.flatMap((section) => section.labels);
      const areConstants = labels.every(
        ({ pattern }) => pattern?.kind === "comparePattern" && pattern.operator === "==",
      );
      return (
        areConstants &&
        value.constant === undefined &&
        (is(value.type, "int", "string", "char") || labels.length === 0)
      );
    }
    case "try": {
      const { body, catches, finally: last } = statement;
      return (
        [body, ...catches.map((each) => each.body)].some(reachesEnd) && (!last || reachesEnd(last))
      );
    }
    case "using":
    case "lock":
      return reachesEnd(statement.body);
    default:
      return true;
  }
}
