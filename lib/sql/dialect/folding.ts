// Memory's folding of text, turned round: which spellings fold to a given needle.
// A database's own `lower` depends on its locale, and in SQLite knows ASCII only.
import { foldCase, foldForSearch } from "../../query/model/folding.js";

export type Replacement = readonly [from: string, to: string];

/** Every character that some folding changes is among these, or has a decomposition. */
const CHANGEABLE = /[\p{Cased}\p{Changes_When_NFKC_Casefolded}]/gu;
const LAST_CHANGEABLE = 0x2fa1d;

/** The accents of Latin, Greek and Cyrillic, the voicing marks of kana, and Hangul's endings. */
const MARKS = [
  ...charactersFrom(0x300, 0x36f),
  "\u3099",
  "\u309a",
  ...charactersFrom(0x11a8, 0x11c2),
];

export class Folding {
  readonly fold: (text: string) => string;
  readonly dropsAccents: boolean;
  #byPart: Map<string, Replacement[]> | undefined;

  constructor(fold: (text: string) => string, dropsAccents = false) {
    this.fold = fold;
    this.dropsAccents = dropsAccents;
  }

  /** The characters whose folding has a part in one of the needles, each with that folding. */
  replacements(needles: readonly string[]): Replacement[] {
    const byPart = (this.#byPart ??= this.#index());
    const all = needles.join(" ");
    const parts = new Set([...all, ...all.normalize("NFD")]);
    return [...new Set([...parts].flatMap((part) => byPart.get(part) ?? []))];
  }

  /** A folded character, and the others that fold to it, alone or with more: `s`, `S`, `ß`. */
  variants(character: string): string[] {
    const sources = (this.#byPart ??= this.#index()).get(character) ?? [];
    return [character, ...sources.map(([from]) => from)];
  }

  #index(): Map<string, Replacement[]> {
    const byPart = new Map<string, Replacement[]>();
    for (const from of changeableCharacters()) {
      // Text is taken apart before its accents are dropped, so only the parts are met.
      if (this.dropsAccents && from !== from.normalize("NFD")) continue;
      const replacement = [from, this.fold(from)] as const;
      if (replacement[1] === from) continue;
      for (const part of new Set(replacement[1])) {
        byPart.set(part, [...(byPart.get(part) ?? []), replacement]);
      }
    }
    return byPart;
  }
}

export const IGNORING_CASE = new Folding(foldCase);
export const SEARCHING = new Folding((text) => foldForSearch(text, false));
export const IGNORING_ACCENTS = new Folding((text) => foldForSearch(text, true), true);

/** `İ` in its decomposed form, which folds to `i` alone. */
export const DOTTED_I = "i\u0307";

/** The ways to write a character as a letter and marks, the longest first. */
export function decompositions(character: string): string[] {
  const parts = [...character.normalize("NFD")];
  if (parts.length < 2) return [];
  const partial = parts.map(
    (mark, place) =>
      parts
        .filter((_, other) => other !== place)
        .join("")
        .normalize("NFC") + mark,
  );
  const spellings = [parts.join(""), ...partial];
  return [...new Set(spellings)].filter((spelling) => spelling.normalize("NFC") === character);
}

/** The marks that would make another letter of the last one of `needle`. */
export function changingMarks(needle: string, folding: Folding): string[] {
  const last = [...needle].at(-1) ?? "";
  return MARKS.filter((mark) => !folding.fold(last + mark).startsWith(last));
}

let changeable: string[] | undefined;

function changeableCharacters(): string[] {
  if (changeable) return changeable;
  const found: string[] = [];
  for (let first = 0; first <= LAST_CHANGEABLE; first += 0x400) {
    const codes = Array.from({ length: 0x400 }, (_, offset) => first + offset);
    found.push(...(String.fromCodePoint(...codes).match(CHANGEABLE) ?? []));
  }
  return (changeable = found);
}

function charactersFrom(first: number, last: number): string[] {
  return Array.from({ length: last - first + 1 }, (_, offset) =>
    String.fromCodePoint(first + offset),
  );
}
