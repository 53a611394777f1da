import { toCSharpData, type CSharpData } from "../csharp/declarations.js";
import { decode, readData } from "../data/read.js";
import { DataError } from "../data/reading.js";
import { Editor } from "../editing/editor.js";
import { DATA } from "../editing/languages.js";
import type { Problem } from "../running/protocol.js";
import { declareData } from "../typescript/declarations.js";
import { byId, fill, prose } from "./dom.js";

const MAX_FILE_MEGABYTES = 50;

/** What has been worked out from one text. It may be megabytes, so each part is done once. */
interface Known {
  readonly text: string;
  readonly value?: unknown;
  readonly problem?: Problem;
  typescript?: string;
  csharp?: CSharpData;
}

export class DataPane {
  readonly editor: Editor;
  #known: Known | undefined;

  constructor(onEdit: () => void) {
    this.editor = new Editor(byId("data"), "Data as JSON, NDJSON, CSV or TSV", DATA, onEdit);
    const input = byId<HTMLInputElement>("file");
    byId("open-file").onclick = () => input.click();
    input.onchange = async () => {
      const [file] = input.files!;
      if (file) await this.#open(file);
      input.value = "";
    };
  }

  /** The data, or why there is none. */
  read(): Pick<Known, "value" | "problem"> {
    return this.#read();
  }

  typeScriptDeclarations(): string {
    const known = this.#read();
    return (known.typescript ??= declareData(known.value));
  }

  forCSharp(): CSharpData {
    const known = this.#read();
    return (known.csharp ??= toCSharpData(known.value));
  }

  #read(): Known {
    const { text } = this.editor;
    if (this.#known?.text === text) return this.#known;
    try {
      const { value, notes } = readData(text);
      this.#known = { text, value };
      this.#note(notes.join(" "));
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      const { title, message: advice, original } = error;
      this.#known = { text, problem: { title, advice, original } };
      this.#note("");
    }
    return this.#known;
  }

  async #open(file: File): Promise<void> {
    if (file.size > MAX_FILE_MEGABYTES * 1e6) {
      return this.#note(`${file.name} was not opened: it is over ${MAX_FILE_MEGABYTES} MB.`);
    }
    this.editor.replace(decode(new Uint8Array(await file.arrayBuffer())));
  }

  #note(text: string): void {
    fill(byId("data-notes"), ...(text ? prose(text) : []));
  }
}
