// What is saved of one pane. Each tab has a draft of its own over the same storage, and a text
// that one tab would overwrite is kept beside the other's.
import * as v from "valibot";
import type { Store } from "./storage.js";

export class Draft {
  readonly #store: Store;
  readonly #key: string;
  readonly #original: string;
  /** As this tab last loaded or saved it. */
  #text: string;
  /** Whether it was typed here, and has not been set aside since. */
  #needsGuarding = false;

  constructor(store: Store, key: string, original: string) {
    this.#store = store;
    this.#key = key;
    this.#original = original;
    this.#text = this.#latest;
  }

  get text(): string {
    return this.#text;
  }

  get isEdited(): boolean {
    return this.#text !== this.#original;
  }

  get isUnsaved(): boolean {
    return this.#store.isUnsaved(this.#key);
  }

  /** What Reset took away, until the next edit. */
  get beforeReset(): string | undefined {
    return this.isEdited ? undefined : this.#store.recall(`${this.#key}/before-reset`);
  }

  /** What other tabs have saved. */
  get otherVersions(): string[] {
    return this.#worthKeeping([this.#latest, ...this.#setAside], this.#text);
  }

  save(text: string): void {
    if (text === this.#text) return;
    this.#write(text, this.otherVersions);
    this.#store.remember(`${this.#key}/before-reset`, undefined);
  }

  reset(): void {
    const before = this.#text;
    this.save(this.#original);
    this.#store.remember(`${this.#key}/before-reset`, before);
  }

  /** Takes up the next of the other versions, and sets this one aside. */
  switchVersion(): void {
    const [next = this.#text, ...rest] = this.otherVersions;
    this.#write(next, [...rest, this.#text]);
  }

  discardOtherVersion(): void {
    this.#write(this.#text, this.otherVersions.slice(1));
  }

  /** For when another tab has saved, perhaps over what was typed here. */
  guard(): void {
    if (!this.#needsGuarding || this.#latest === this.#text) return;
    this.#needsGuarding = false;
    this.#putAside(this.#worthKeeping([...this.#setAside, this.#text], this.#latest));
  }

  get #latest(): string {
    return this.#store.recall(this.#key) ?? this.#original;
  }

  get #setAside(): string[] {
    try {
      return v.parse(v.array(v.string()), JSON.parse(this.#store.recall(this.#asideKey) ?? "[]"));
    } catch {
      return [];
    }
  }

  get #asideKey(): string {
    return `${this.#key}/others`;
  }

  #worthKeeping(texts: readonly string[], beside: string): string[] {
    return [...new Set(texts)].filter((text) => text !== beside && text !== this.#original);
  }

  #putAside(texts: readonly string[]): void {
    this.#store.remember(this.#asideKey, texts.length > 0 ? JSON.stringify(texts) : undefined);
  }

  #write(text: string, others: readonly string[]): void {
    this.#putAside(this.#worthKeeping(others, text));
    const value = text === this.#original ? undefined : text;
    // With no room to set the other tab's text aside, it stays where it is.
    if (this.#store.isUnsaved(this.#asideKey)) this.#store.hold(this.#key, value);
    else this.#store.remember(this.#key, value);
    this.#text = text;
    this.#needsGuarding = true;
  }
}
