// One of the three things that can be edited, with its Reset and its notices.
import type { Draft } from "../saving/draft.js";
import { byId, element } from "./dom.js";

export interface Content {
  readonly text: string;
  /** Starts on another text, which is no edit. */
  load(text: string, options: { isReadOnly: boolean }): void;
  replace(text: string): void;
}

export class Pane {
  readonly #content: Content;
  readonly #reset: HTMLElement;
  readonly #conflict: HTMLElement;
  readonly #unsaved: HTMLElement;
  #draft!: Draft;
  /** Set while the draft is being put in the editor, which is no typing. */
  #isRestoring = false;

  /** `onRestore` is called when a button has changed the text. */
  constructor(name: string, content: Content, resetId: string, onRestore: () => void) {
    this.#content = content;
    const restoring = (change: (draft: Draft) => void) => (): void => {
      change(this.#draft);
      this.#isRestoring = true;
      content.replace(this.#draft.text);
      this.#isRestoring = false;
      this.#show();
      onRestore();
    };
    this.#reset = byId(resetId);
    this.#reset.onclick = restoring((draft) => {
      const { beforeReset } = draft;
      if (beforeReset === undefined) draft.reset();
      else draft.save(beforeReset);
    });
    const [onSwitch, onDiscard] = [
      restoring((draft) => draft.switchVersion()),
      restoring((draft) => draft.discardOtherVersion()),
    ];
    this.#conflict = element(
      "div",
      { className: "conflict", role: "status" },
      element("p", {}, `Another tab saved a different version of this ${name}. Both are kept.`),
      element("button", { onclick: onSwitch }, "Switch to the other"),
      element("button", { onclick: onDiscard }, "Discard the other"),
    );
    this.#unsaved = element(
      "p",
      { className: "unsaved", role: "alert" },
      `This ${name} is not saved: the browser's storage is full, or off.`,
    );
    byId("notices").append(this.#conflict, this.#unsaved);
  }

  open(draft: Draft, isReadOnly = false): void {
    this.#draft = draft;
    this.#content.load(draft.text, { isReadOnly });
    this.#show();
  }

  /** Saves what was typed, and says whether anything was. */
  takeEdit(): boolean {
    if (this.#isRestoring) return false;
    this.#draft.save(this.#content.text);
    this.#show();
    return true;
  }

  hearOtherTab(): void {
    this.#draft.guard();
    this.#show();
  }

  #show(): void {
    const { isEdited, beforeReset, otherVersions, isUnsaved } = this.#draft;
    this.#reset.hidden = !isEdited && beforeReset === undefined;
    this.#reset.textContent = isEdited ? "Reset" : "Undo";
    this.#reset.title = isEdited ? "Reset this pane" : "Undo the reset";
    this.#conflict.hidden = otherVersions.length === 0;
    this.#unsaved.hidden = !isUnsaved;
  }
}
