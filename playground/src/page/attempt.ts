// One run of what is in the editors, in either language.
import { checkFor, type Place } from "../course/places.js";
import { translation } from "../csharp/assistance.js";
import type { Translation } from "../csharp/translation.js";
import type { Outcome, Problem, Request } from "../running/protocol.js";
import { BARE_OBJECT, findBareObjects } from "../typescript/bare-objects.js";
import type { Workbench } from "./workbench.js";

export interface Attempt {
  /** Missing if there is nothing that can be run. */
  readonly request?: Request;
  /** What is wrong or doubtful, as far as can be told without running. */
  readonly problem?: Problem | undefined;
  readonly sourceLine?: Translation["sourceLine"];
}

const NO_TRANSLATOR: Problem = {
  title: "The C# could not be translated",
  advice: "The page could not load the translator. Check that its server is running, and reload.",
};

export async function prepare(workbench: Workbench, place: Place): Promise<Attempt> {
  const { value, problem } = workbench.data.read();
  if (problem) return { problem };
  const check = place.kind === "exercise" ? checkFor(place.step) : undefined;
  const { text } = workbench.editor;
  if (workbench.language === "typescript") {
    const [bare] = findBareObjects(text);
    const hint = bare && { ...BARE_OBJECT, line: text.slice(0, bare.from).split("\n").length };
    return { request: { code: text, data: value, check }, problem: hint };
  }

  const { data } = workbench.data.forCSharp();
  const translated = await translateCSharp(workbench);
  if (!translated) return { problem: NO_TRANSLATOR };
  const { code, diagnostics, sourceLine } = translated;
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error)
    return {
      problem: { title: "This C# cannot be translated", advice: error.message, line: error.line },
    };
  const [warning] = diagnostics;
  const doubt = warning && {
    title: ".NET may give another answer",
    advice: warning.message,
    line: warning.line,
  };
  return { request: { code, data, check, declaresResult: true }, problem: doubt, sourceLine };
}

/** Translates the C# pane, and shows the outcome beneath what it takes the data to be. */
export async function translateCSharp(workbench: Workbench): Promise<Translation | undefined> {
  const { declarations } = workbench.data.forCSharp();
  const translated = await translation(workbench.editors.csharp.text, declarations).catch(
    () => undefined,
  );
  const legend = `The data, in C#:\n${declarations.replaceAll("@", "")}`.replace(/^/gm, "// ");
  workbench.showTranslation(`${translated?.code ?? ""}${declarations && `\n${legend}`}`);
  return translated;
}

/** The outcome in terms of the code that was typed. */
export function explained(outcome: Outcome, { problem, sourceLine }: Attempt): Outcome {
  if (!sourceLine) return { ...outcome, problem: problem ?? outcome.problem };
  const { recording, problem: thrown } = outcome;
  const steps = (recording?.steps ?? []).map((step) => {
    const stage = step.type === "log" ? undefined : recording!.stages[step.stage].name;
    return { ...step, line: sourceLine(step.line, stage) };
  });
  return {
    ...outcome,
    recording: recording && { ...recording, steps },
    problem: thrown ? { ...thrown, line: sourceLine(thrown.line) } : problem,
  };
}
