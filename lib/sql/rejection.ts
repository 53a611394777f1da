// Tells a database's errors that a query's caller caused from those that are the server's.
import { ArgumentError } from "../errors.js";
import { mismatch } from "../query/model/reference.js";
import { isObject } from "../values.js";
import type { Use } from "./context.js";

const UNDEFINED_COLUMN = "42703";

/** PostgreSQL's codes for a value, an operator or an order that does not fit a column's type. */
const MISFITS = ["22003", "22007", "22008", "22009", "22P02", "42803", "42804", "42809", "42883"];

/** PostgreSQL cuts a name at 63 bytes, which this many characters never reach. */
const KEPT_LENGTH = 20;

/** An `ArgumentError` if a caller's field explains `error`, and otherwise `error` itself. */
export function explain(error: unknown, uses: readonly Use[]): unknown {
  if (!isObject(error)) return error;
  const [code, message] = [String(error.code), String(error.message)];
  const fault =
    code === UNDEFINED_COLUMN || message.includes("no such column")
      ? missingColumn(message, uses)
      : MISFITS.includes(code) && misfit(uses);
  // The database's words may show hidden names, so they stay out of the message.
  return fault ? Object.defineProperty(fault, "cause", { value: error }) : error;
}

function missingColumn(message: string, uses: readonly Use[]): Error | undefined {
  // A Kysely plugin may have changed the name's case, or made it snake_case.
  const fold = (text: string): string => `${text} `.toLowerCase().replaceAll("_", "");
  const said = fold(message);
  const named = uses.filter(
    ({ guess }) => guess && said.includes(fold(guess).slice(0, KEPT_LENGTH)),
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
