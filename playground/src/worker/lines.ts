/** What the user's code is called in a stack trace. */
export const SCRIPT_NAME = "your-query.js";

/** The line of the user's code on which an error arose. */
export function lineOf(error: unknown): number | undefined {
  if (!(error instanceof Error)) return undefined;
  const { loc } = error as { loc?: { line: number } };
  const frame = parseInt(error.stack?.split(`${SCRIPT_NAME}:`)[1] ?? "", 10);
  return loc?.line ?? (frame || undefined);
}

/** The line of the user's code that is running, if any is. */
export function currentLine(): number | undefined {
  return lineOf(new Error());
}
