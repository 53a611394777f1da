// Makes an attempt of what is in the editors, in either language.
import { checkFor, type Place } from "../course/places.js";
import { translation } from "../csharp/assistance.js";
import type { Translation } from "../csharp/translation.js";
import { attemptOf, type Attempt } from "../running/attempt.js";
import type { Problem } from "../running/protocol.js";
import { BARE_OBJECT, findBareObjects } from "../typescript/bare-objects.js";
import type { Workbench } from "./workbench.js";

const NO_TRANSLATOR: Problem = {
  title: "The C# could not be translated",
  advice: "The page could not load the translator. Check that its server is running, and reload.",
};

export async function prepare(workbench: Workbench, place: Place): Promise<Attempt> {
  const { reading, problem } = workbench.data.read();
  if (problem) return { problem };
  const check = place.kind === "exercise" ? checkFor(place.step) : undefined;
  const { text } = workbench.editor;
  if (workbench.language === "typescript") {
    const [bare] = findBareObjects(text);
    const hint = bare && { ...BARE_OBJECT, line: text.slice(0, bare.from).split("\n").length };
    const columns = reading.table?.columns.map(({ name }) => name);
    return { request: { code: text, data: reading.value, columns, check }, problem: hint };
  }

  const { data } = workbench.data.forCSharp();
  const translated = await translateCSharp(workbench);
  if (!translated) return { problem: NO_TRANSLATOR };
  return attemptOf(translated, { data, check });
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
