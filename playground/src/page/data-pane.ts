import { toCSharpData, type CSharpData } from "../csharp/declarations.js";
import { carriedOver, type Choices, type Data } from "../data/choices.js";
import { gapsIn, type Gap } from "../data/gaps.js";
import { decode, NO_DATA, readData } from "../data/read.js";
import { DataError, TableError, type Reading } from "../data/reading.js";
import { Editor } from "../editing/editor.js";
import { DATA } from "../editing/languages.js";
import type { Problem } from "../running/protocol.js";
import { fromSaved, toSaved } from "../saving/saved-data.js";
import { declareData } from "../typescript/declarations.js";
import { byId, fill, prose } from "./dom.js";
import { showDoubts, showReading } from "./reading-panel.js";

const MAX_FILE_MEGABYTES = 50;

/** What has been worked out from some data. It may be megabytes, so each part is done once. */
interface Known {
  readonly data: Data;
  readonly reading: Reading;
  readonly problem?: Problem;
  typescript?: string;
  csharp?: CSharpData;
  gaps?: Gap[];
}

/** Its `text`, `load` and `replace` deal in the saved form, which holds the choices too. */
export class DataPane {
  readonly #editor: Editor;
  readonly #onEdit: () => void;
  #data: Data = { text: "", choices: {} };
  /** The last data whose choices went with an edit, in case that edit is undone. */
  #replaced: Data | undefined;
  #known: Known | undefined;

  constructor(onEdit: () => void) {
    this.#onEdit = onEdit;
    this.#editor = new Editor(byId("data"), "Data as JSON, NDJSON, CSV or TSV", DATA, () =>
      this.#follow(this.#editor.text),
    );
    const input = byId<HTMLInputElement>("file");
    byId("open-file").onclick = () => input.click();
    input.onchange = async () => {
      const [file] = input.files!;
      if (file) await this.#open(file);
      input.value = "";
    };
  }

  get data(): Data {
    return this.#data;
  }

  get text(): string {
    return toSaved(this.#data);
  }

  load(saved: string, options: { isReadOnly: boolean }): void {
    const { text, choices } = fromSaved(saved);
    this.#editor.load(text, options);
    this.#data = { text: this.#editor.text, choices };
    this.#replaced = undefined;
    this.read();
  }

  replace(saved: string): void {
    this.#replaced = this.#data;
    this.#data = fromSaved(saved);
    this.#editor.replace(this.#data.text);
    this.read();
  }

  /** The data, or why there is none. */
  read(): Pick<Known, "reading" | "problem"> {
    return this.#read();
  }

  typeScriptDeclarations(): string {
    const known = this.#read();
    return (known.typescript ??= declareData(known.reading.value));
  }

  forCSharp(): CSharpData {
    const known = this.#read();
    return (known.csharp ??= toCSharpData(known.reading));
  }

  gaps(): readonly Gap[] {
    const known = this.#read();
    return (known.gaps ??= gapsIn(known.reading.value));
  }

  #follow(text: string): void {
    const before = this.#data;
    if (text === before.text) return;
    const choices =
      text === this.#replaced?.text ? this.#replaced.choices : carriedOver(before, text);
    if (Object.keys(before.choices).length > 0) this.#replaced = before;
    this.#data = { text, choices };
    this.#onEdit();
  }

  #choose(choices: Choices): void {
    this.#data = { ...this.#data, choices };
    this.#onEdit();
    this.read();
  }

  #read(): Known {
    const data = this.#data;
    if (this.#known?.data === data) return this.#known;
    let isTable: boolean;
    try {
      this.#known = { data, reading: readData(data.text, data.choices) };
      isTable = this.#known.reading.table !== undefined;
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      const { title, message: advice, original } = error;
      this.#known = { data, reading: NO_DATA, problem: { title, advice, original } };
      isTable = error instanceof TableError;
    }
    const { notes, doubts, table } = this.#known.reading;
    const choose = (choices: Choices): void => this.#choose(choices);
    this.#note(notes.join(" "));
    showDoubts(doubts, choose);
    showReading(table, data.choices, choose);
    byId("reading").hidden = !isTable;
    return this.#known;
  }

  async #open(file: File): Promise<void> {
    if (file.size > MAX_FILE_MEGABYTES * 1e6) {
      return this.#note(`${file.name} was not opened: it is over ${MAX_FILE_MEGABYTES} MB.`);
    }
    this.#editor.replace(decode(new Uint8Array(await file.arrayBuffer())));
    this.read();
  }

  #note(text: string): void {
    fill(byId("data-notes"), ...(text ? prose(text) : []));
  }
}
