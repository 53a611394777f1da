// A query cannot name the element of a list of single values. It can ask what the list contains.
import type { CriterionJSON, ValueJSON } from "../../query/types/json.js";
import { unsupported, type Place } from "../request/place.js";
import type { Expression } from "../syntax/tree.js";
import { allOf, anyOf, NEVER } from "./criteria.js";

/** Whether an expression tests a lambda's variable itself, and not only the fields below it. */
export function testsItself(expression: Expression, variable: string): boolean {
  switch (expression.kind) {
    case "path":
      return expression.names.length === 1 && expression.names[0] === variable;
    case "binary":
      return testsItself(expression.left, variable) || testsItself(expression.right, variable);
    case "not":
      return testsItself(expression.operand, variable);
    default:
      return (
        "operands" in expression && expression.operands.some((each) => testsItself(each, variable))
      );
  }
}

/** Whether a list has an element that passes `test`, in which `path` stands for the element. */
export function hasValue(path: string, test: CriterionJSON, at: Place): CriterionJSON {
  const tests = ("or" in test ? test.or : [test]).flatMap((part) => {
    if (!("op" in part && (part.op === "=" || part.op === "in"))) {
      const hint = "Use any with eq or in, or all with ne.";
      throw unsupported(at, "This test of a list of single values", hint);
    }
    return [part.value]
      .flat()
      .map((value: ValueJSON) => ({ ...part, op: "contains" as const, value }));
  });
  const seeksText = tests.some(({ value }) => typeof value === "string");
  return anyOf(seeksText ? [refusingText(path), ...tests] : tests);
}

/** `contains` would also find a part of a text. This never holds, and throws for what is no list. */
function refusingText(path: string): CriterionJSON {
  return allOf([{ path, op: "contains", value: null }, NEVER]);
}
