// One run of some code, with its lines and problems in terms of the language that was typed.
import type { DiagnosticCode } from "../../../lib/csharp/codes.js";
import type { Translation } from "../csharp/translation.js";
import type { Outcome, Problem, Request } from "./protocol.js";

export interface Attempt {
  /** Missing if there is nothing that can be run. */
  readonly request?: Request;
  /** What is wrong or doubtful, as far as can be told without running. */
  readonly problem?: Problem | undefined;
  readonly sourceLine?: Translation["sourceLine"];
}

/** Any other error may be about sound C# that has no translation. */
const MISTAKES = new Set<string | undefined>([
  "syntax",
  "unknown-name",
  "unknown-member",
  "no-conversion",
  "no-operator",
  "invalid",
] satisfies DiagnosticCode[]);

export function attemptOf(
  translated: Translation,
  { data, check }: Pick<Request, "data" | "check">,
): Attempt {
  const { code, diagnostics, sourceLine } = translated;
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) {
    const title = `This C# ${MISTAKES.has(error.code) ? "does not compile" : "cannot be run"}`;
    return { problem: { title, advice: error.message, line: error.line } };
  }
  const [warning] = diagnostics;
  const doubt = warning && {
    title: ".NET may give another answer",
    advice: warning.message,
    line: warning.line,
  };
  return { request: { code, data, check, isCSharp: true }, problem: doubt, sourceLine };
}

/** The outcome in terms of the code that was typed. */
export function explained(outcome: Outcome, { problem, sourceLine }: Attempt): Outcome {
  if (!sourceLine) return { ...outcome, problem: problem ?? outcome.problem };
  const { recording, problem: thrown } = outcome;
  // A line of the translation may stand for several, of which the first stage to fail has one.
  const failure = recording?.steps.find(
    (step) => step.type === "error" && step.line === thrown?.line,
  );
  const failed = failure?.type === "error" ? recording!.stages[failure.stage].name : undefined;
  const steps = (recording?.steps ?? []).map((step) => {
    const stage = step.type === "log" ? undefined : recording!.stages[step.stage].name;
    return { ...step, line: sourceLine(step.line, stage) };
  });
  return {
    ...outcome,
    recording: recording && { ...recording, steps },
    problem: thrown ? { ...thrown, line: sourceLine(thrown.line, failed) } : problem,
  };
}
