// The editors, and the saving of what is typed in them.
import { csharpAssistance } from "../csharp/assistance.js";
import { originalData, type Place } from "../course/places.js";
import { Editor } from "../editing/editor.js";
import { CSHARP, TYPESCRIPT } from "../editing/languages.js";
import { Draft } from "../saving/draft.js";
import type { Language } from "../saving/link.js";
import { toSaved } from "../saving/saved-data.js";
import { saved, Store } from "../saving/storage.js";
import { assistance } from "../typescript/assistance.js";
import { DataPane } from "./data-pane.js";
import { byId } from "./dom.js";
import { Pane } from "./pane.js";

type PaneName = Language | "data";

export class Workbench {
  readonly data: DataPane;
  readonly editors: Record<Language, Editor>;
  readonly #panes: Record<PaneName, Pane>;
  readonly #translated = new Editor(byId("translated"), "The C#, translated", TYPESCRIPT);
  #place: Place;
  #language: Language = "typescript";

  /** `onRestore` is for a change that a button makes, such as Reset. */
  constructor(place: Place, onEdit: () => void, onRestore: () => void) {
    const edited = (name: PaneName) => (): void => {
      if (!this.#panes[name].takeEdit()) return;
      if (name !== "data") this.workIn(name);
      onEdit();
    };
    const data = (this.data = new DataPane(edited("data")));
    const typescript = [TYPESCRIPT, assistance(() => data.typeScriptDeclarations())];
    const csharp = [CSHARP, csharpAssistance(() => data.forCSharp().declarations)];
    this.editors = {
      typescript: new Editor(byId("code"), "Query in TypeScript", typescript, edited("typescript")),
      csharp: new Editor(byId("csharp"), "Query in C#", csharp, edited("csharp")),
    };
    this.#panes = {
      typescript: new Pane("TypeScript", this.editors.typescript, "reset", onRestore),
      csharp: new Pane("C#", this.editors.csharp, "reset-csharp", onRestore),
      data: new Pane("data", data, "reset-data", onRestore),
    };
    this.#place = place;
    addEventListener("storage", () => {
      for (const pane of Object.values(this.#panes)) pane.hearOtherTab();
    });
  }

  /** The one that was edited or run last, whose trace and result are shown. */
  get language(): Language {
    return this.#language;
  }

  get editor(): Editor {
    return this.editors[this.#language];
  }

  /** The choice holds here, and wherever nothing has been written yet. */
  workIn(language: Language): void {
    this.#show(language);
    if (this.#place.kind === "link") return;
    for (const key of [`${this.#place.address}/language`, "language"]) {
      saved.remember(key, language === "csharp" ? language : undefined);
    }
  }

  open(place: Place): void {
    this.#place = place;
    const { kind, address, lesson, step } = place;
    // What came with a link is not saved, and an exercise's data is fixed.
    const store = kind === "link" ? new Store() : saved;
    const choices = kind === "link" ? place.shared.choices : {};
    const data = toSaved({ text: originalData(place), choices });
    this.#panes.typescript.open(new Draft(store, address, step.code));
    this.#panes.csharp.open(new Draft(store, `${address}/csharp`, step.csharp));
    this.#panes.data.open(
      new Draft(kind === "example" ? saved : new Store(), `${lesson.id}/data`, data),
      kind === "exercise",
    );

    this.#show(languageAt(place));
    const showsData = kind !== "example" && this.#language !== "csharp";
    byId<HTMLInputElement>(showsData ? "show-data" : "show-csharp").checked = true;
  }

  showTranslation(code: string): void {
    this.#translated.load(code, { isReadOnly: true });
  }

  /** Marks a line of the code that ran, and gives its text. */
  mark(line: number | undefined): string {
    this.editors[this.#language === "csharp" ? "typescript" : "csharp"].mark(undefined);
    return this.editor.mark(line);
  }

  #show(language: Language): void {
    this.#language = language;
    byId("main").dataset.language = language;
  }
}

function languageAt(place: Place): Language {
  if (place.kind === "link") return place.shared.language;
  const hasTypeScript = saved.recall(place.address) !== undefined;
  const language =
    saved.recall(`${place.address}/language`) ?? (hasTypeScript ? "" : saved.recall("language"));
  return language === "csharp" ? language : "typescript";
}
