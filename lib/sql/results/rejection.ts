// Tells a database's errors that a query caused from those that are the server's.
import { ArgumentError } from "../../errors.js";
import { mismatch } from "../../query/model/reference.js";
import { badCursor } from "../../query/paging/cursors.js";
import { isObject, type Members } from "../../values.js";
import { plainName } from "../mapping/table.js";
import type { Statement, Use } from "../operands/statement.js";

const UNDEFINED_COLUMN = "42703";

/** PostgreSQL's codes for a value that does not fit a type, and for an operator or an order. */
const VALUE_MISFITS = ["22003", "22007", "22008", "22009", "22P02"];
const OPERATOR_MISFITS = ["42803", "42804", "42809", "42883"];

/** PostgreSQL cuts a name at 63 bytes, which this many characters never reach. */
const KEPT_LENGTH = 20;

/** An error that names the field which explains `error`, and otherwise `error` itself. */
export function explain(error: unknown, statement: Statement): unknown {
  if (!isObject(error)) return error;
  const message = String(error.message);
  const fault = statement.faultIn(message) ?? tooDeep(message) ?? faultOfUse(error, statement);
  if (!fault) return error;
  // The database's words may show hidden names, so they stay out of the message.
  return fault.cause ? fault : Object.defineProperty(fault, "cause", { value: error });
}

function tooDeep(message: string): Error | undefined {
  if (!/parser stack overflow|Expression tree is too large/.test(message)) return undefined;
  return new ArgumentError("The query is nested too deeply for this release of SQLite.");
}

function faultOfUse(error: Members, { uses, hasCursor }: Statement): Error | undefined {
  const [code, message] = [String(error.code), String(error.message)];
  if (code === UNDEFINED_COLUMN || message.includes("no such column")) {
    return missingColumn(message, uses);
  }
  // The same codes come from a view's own casts and calls, but then with no place in the statement.
  const isOfParameter = VALUE_MISFITS.includes(code) && /\$\d/.test(String(error.where));
  const isOfOperator = OPERATOR_MISFITS.includes(code) && error.position !== undefined;
  // postgres.js converts a parameter to its column's type by itself.
  const isOfDriver = error instanceof RangeError && message === "Invalid time value";
  const isOfLiteral = code.startsWith("22") && error.position !== undefined;
  // The statement ran for the page before, so what no longer fits is the cursor.
  if (hasCursor && (isOfParameter || isOfOperator || isOfDriver || isOfLiteral)) return badCursor();
  return isOfParameter || isOfOperator || isOfDriver ? misfit(uses) : undefined;
}

function missingColumn(message: string, uses: readonly Use[]): Error | undefined {
  const said = plainName(`${message} `);
  const named = uses.filter(
    ({ guess }) => guess && said.includes(plainName(`${guess} `).slice(0, KEPT_LENGTH)),
  );
  if (named.length === 0 || named.some(({ field }) => field.label === undefined)) return undefined;
  return mismatch(named[0].field, "has no column");
}

/** PostgreSQL does not say which field it means. */
function misfit(uses: readonly Use[]): Error | undefined {
  const labels = [...new Set(uses.flatMap(({ field }) => field.label ?? []))];
  if (labels.length === 0) return undefined;
  return new ArgumentError(
    `The field ${labels.join(" or ")} has a type that does not fit its value, operator or order.`,
  );
}
