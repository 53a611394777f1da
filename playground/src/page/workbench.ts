// The editors, and the saving of what is typed in them.
import { csharpAssistance } from "../csharp/assistance.js";
import { originalData, type Place } from "../course/places.js";
import { Editor } from "../editing/editor.js";
import { CSHARP, TYPESCRIPT } from "../editing/languages.js";
import type { Shared } from "../saving/link.js";
import { isUnsaved, recall, remember } from "../saving/storage.js";
import { assistance } from "../typescript/assistance.js";
import { DataPane } from "./data-pane.js";
import { byId } from "./dom.js";

export type Language = Shared["language"];
type Pane = Language | "data";

interface Draft {
  /** Where it is saved. What came with a link is not, and an exercise's data is fixed. */
  readonly key: string | undefined;
  readonly original: string;
}

export class Workbench {
  readonly data: DataPane;
  readonly editors: Record<Pane, Editor>;
  readonly #translated = new Editor(byId("translated"), "The C#, translated", TYPESCRIPT);
  #place: Place;
  #language: Language = "typescript";

  constructor(place: Place, onEdit: () => void) {
    const edited = (pane: Pane) => (): void => {
      this.#save(pane);
      if (pane !== "data") this.language = pane;
      onEdit();
    };
    const data = (this.data = new DataPane(edited("data")));
    const typescript = [TYPESCRIPT, assistance(() => data.typeScriptDeclarations())];
    const csharp = [CSHARP, csharpAssistance(() => data.forCSharp().declarations)];
    this.editors = {
      typescript: new Editor(byId("code"), "Query in TypeScript", typescript, edited("typescript")),
      csharp: new Editor(byId("csharp"), "Query in C#", csharp, edited("csharp")),
      data: data.editor,
    };
    this.#place = place;
  }

  /** The one that was edited or run last, whose trace and result are shown. */
  get language(): Language {
    return this.#language;
  }

  set language(language: Language) {
    this.#language = language;
    byId("main").dataset.language = language;
    if (this.#place.kind === "link") return;
    remember(`${this.#place.address}/language`, language === "csharp" ? language : undefined);
  }

  get editor(): Editor {
    return this.editors[this.#language];
  }

  open(place: Place): void {
    this.#place = place;
    for (const [pane, { key, original }] of this.#drafts()) {
      const isReadOnly = pane === "data" && place.kind === "exercise";
      this.editors[pane].load((key && recall(key)) ?? original, { isReadOnly });
    }
    const saved = recall(`${place.address}/language`) === "csharp" ? "csharp" : "typescript";
    this.language = place.kind === "link" ? place.shared.language : saved;
    const showsData = place.kind === "link" || place.kind === "exercise";
    byId<HTMLInputElement>(
      showsData && this.#language !== "csharp" ? "show-data" : "show-csharp",
    ).checked = true;
    this.#markEdits();
  }

  reset(): void {
    const { language } = this;
    for (const [pane, { original }] of this.#drafts()) this.editors[pane].replace(original);
    this.language = language;
  }

  showTranslation(code: string): void {
    this.#translated.load(code, { isReadOnly: true });
  }

  /** Marks a line of the code that ran, and gives its text. */
  mark(line: number | undefined): string {
    this.editors[this.#language === "csharp" ? "typescript" : "csharp"].mark(undefined);
    return this.editor.mark(line);
  }

  #drafts(): Map<Pane, Draft> {
    const { kind, address, lesson, step } = this.#place;
    const saved = (key: string): string | undefined => (kind === "link" ? undefined : key);
    return new Map<Pane, Draft>([
      ["typescript", { key: saved(address), original: step.code }],
      ["csharp", { key: saved(`${address}/csharp`), original: step.csharp }],
      [
        "data",
        {
          key: kind === "example" ? `${lesson.id}/data` : undefined,
          original: originalData(this.#place),
        },
      ],
    ]);
  }

  #save(pane: Pane): void {
    const { key, original } = this.#drafts().get(pane)!;
    const { text } = this.editors[pane];
    if (key) remember(key, text === original ? undefined : text);
    this.#markEdits();
  }

  #markEdits(): void {
    const drafts = [...this.#drafts()];
    const isEdited = drafts.some(
      ([pane, { original }]) => this.editors[pane].text !== original.replace(/\r\n?/g, "\n"),
    );
    byId("main").classList.toggle("edited", isEdited);
    byId("unsaved").hidden = !drafts.some(([, { key }]) => key && isUnsaved(key));
  }
}
